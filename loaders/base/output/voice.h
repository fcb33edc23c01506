// Says things in the user's language.
#pragma once

#include <fmt/core.h>

#include "base/output/table.h"
#include "calendar/jalali.h"
#include "words/words.h"

namespace gridsettle::loaders {

// Lists of phrases stand between "clang-format off" and "on", since it miscounts the width of Persian text.
using Phrase = gridsettle::Words;

// For Voice::count.
inline constexpr Phrase hour_noun{"hour", "ساعت"};

class Voice {
public:
    explicit Voice(Language language) : language_(language) {}
    // From what --lang gave.
    explicit Voice(std::string_view code) : Voice(code == "fa" ? Language::persian : Language::english) {}

    Language language() const { return language_; }
    bool is_persian() const { return language_ == Language::persian; }

    // The arguments take the place of each {} as they are, so a code keeps its digits.
    template <class... Arguments>
    std::string operator()(const Phrase& phrase, const Arguments&... arguments) const {
        return fmt::format(fmt::runtime(in_language(phrase, language_)), arguments...);
    }

    std::string digits(std::string_view figures) const { return in_digits_of(language_, figures); }
    std::string month(Month month) const { return digits(month.text()); }
    std::string number(std::string_view decimal) const {
        return number_in(language_, with_thousands(decimal));
    }
    std::string number(std::int64_t whole) const { return number(std::to_string(whole)); }
    // "2 lines". A Persian noun stays singular after a number.
    std::string count(std::int64_t count, const Phrase& noun) const {
        return is_persian() ? number(count) + ' ' + std::string(noun.persian)
                            : counted(count, std::string(noun.english));
    }

private:
    Language language_;
};

}  // namespace gridsettle::loaders
