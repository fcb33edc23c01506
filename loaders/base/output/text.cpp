#include "base/output/text.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "values/unicode.h"

namespace gridsettle::loaders {

std::string counted(std::int64_t count, const std::string& noun) {
    return with_thousands(std::to_string(count)) + ' ' + noun + (count == 1 ? "" : "s");
}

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

std::string for_terminal(std::string_view text) {
    constexpr char32_t first_strong_isolate = 0x2068;
    constexpr char32_t pop_isolate = 0x2069;
    std::u32string letters = code_points(without_controls(text));
    if (std::any_of(letters.begin(), letters.end(), is_right_to_left)) {
        letters = first_strong_isolate + letters + pop_isolate;
    }
    return utf8(letters);
}

std::size_t terminal_width() {
    constexpr std::size_t usual_width = 100;
    if (const char* columns = std::getenv("COLUMNS");
        columns != nullptr && std::strtol(columns, nullptr, 10) > 0) {
        return std::strtoul(columns, nullptr, 10);
    }
    winsize size{};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usual_width;
}

std::string wrapped(std::string_view text, const std::string& lead, const std::string& indent) {
    const std::size_t width = terminal_width();
    std::string lines = lead;
    std::size_t margin = display_width(lead);
    std::string line;
    while (!text.empty()) {
        // A word comes with the spaces before it.
        const std::string_view word = text.substr(0, text.find(' ', text.find_first_not_of(' ')));
        text.remove_prefix(word.size());
        if (!line.empty() && margin + display_width(line) + display_width(word) > width) {
            lines += for_terminal(line) + '\n' + indent;
            margin = display_width(indent);
            line = word.substr(std::min(word.find_first_not_of(' '), word.size()));
        } else {
            line += word;
        }
    }
    return lines + for_terminal(line) + '\n';
}

}  // namespace gridsettle::loaders
