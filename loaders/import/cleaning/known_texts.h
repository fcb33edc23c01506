// Codes, days and hours repeat endlessly, and are slow to read. So what each text gave is kept, up to a
// limit.
#pragma once

#include <unordered_map>

#include "values/codes.h"

namespace gridsettle::loaders {

template <typename Result>
class KnownTexts {
public:
    const Result* find(const std::string& text) const {
        const auto found = results_.find(text);
        return found == results_.end() ? nullptr : &found->second;
    }

    Result keep(const std::string& text, Result result) {
        constexpr std::size_t most_texts = 20'000;
        if (results_.size() < most_texts && text.size() <= longest_code) {
            results_.emplace(text, result);
        }
        return result;
    }

    Result recall(const std::string& text, const auto& read) {
        const Result* known = find(text);
        return known != nullptr ? *known : keep(text, read());
    }

private:
    std::unordered_map<std::string, Result> results_;
};

}  // namespace gridsettle::loaders
