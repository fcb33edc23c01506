#include "base/output/shown_text.h"

#include <algorithm>

#include "base/output/table.h"
#include "values/unicode.h"

namespace gridsettle::loaders {

std::string with_grouped_numbers(std::string_view formula) {
    constexpr std::string_view in_number = "0123456789.";
    std::string text;
    while (!formula.empty()) {
        const std::size_t first = std::min(formula.find_first_of(in_number), formula.size());
        const std::size_t end = std::min(formula.find_first_not_of(in_number, first), formula.size());
        text += formula.substr(0, first);
        text += with_thousands(formula.substr(first, end - first));
        formula.remove_prefix(end);
    }
    return text;
}

std::string without_controls(std::string_view text) {
    std::u32string letters = code_points(text);
    std::erase_if(letters, is_direction_mark);
    // XML cannot hold the last two code points of the first plane.
    std::ranges::replace_if(
        letters, [](char32_t letter) { return is_control(letter) || (letter | 1U) == 0xFFFF; }, U' ');
    return utf8(letters);
}

}  // namespace gridsettle::loaders
