#include "import/layout/faults.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "values/unicode.h"

namespace gridsettle::loaders {

std::string in_quotes(const std::string& text) {
    constexpr std::size_t longest = 60;
    std::u32string letters = code_points(text);
    if (letters.size() > longest) {
        letters = letters.substr(0, longest) + U"…";
    }
    std::replace_if(letters.begin(), letters.end(), is_control, U' ');
    return '"' + utf8(letters) + '"';
}

std::string as_argument(const std::string& text) {
    const bool is_safe = is_ascii(text) && text.find_first_of(" ()[]<>|&;*?$#'\"") == std::string::npos;
    return is_safe ? text : in_quotes(text);
}

std::string bad_value_text(const std::string& column, const std::optional<std::string>& value,
                           const std::string& expected) {
    return fmt::format("{} is {}, expected {}", column,
                       value && !value->empty() ? in_quotes(*value) : "blank", expected);
}

std::string Faults::text() const {
    std::map<std::string, std::size_t> file_order;
    for (const Fault& fault : faults_) {
        file_order.try_emplace(fault.file, file_order.size());
    }
    std::vector<Fault> sorted = faults_;
    std::stable_sort(sorted.begin(), sorted.end(), [&](const Fault& one, const Fault& other) {
        return std::pair(file_order[one.file], one.line) < std::pair(file_order[other.file], other.line);
    });
    sorted.resize(std::min(sorted.size(), most_shown));
    std::string text;
    for (const Fault& fault : sorted) {
        text += fmt::format("{}{}: {}\n", fault.file,
                            fault.line > 0 ? fmt::format(", line {}", fault.line) : "", fault.problem);
    }
    return text;
}

}  // namespace gridsettle::loaders
