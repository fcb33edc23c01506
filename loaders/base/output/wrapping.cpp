#include "base/output/wrapping.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "base/output/table.h"
#include "values/unicode.h"

namespace gridsettle::loaders {

std::size_t terminal_width() {
    constexpr std::size_t usual_width = 100;
    if (const char* columns = std::getenv("COLUMNS");
        columns != nullptr && std::strtol(columns, nullptr, 10) > 0) {
        return std::strtoul(columns, nullptr, 10);
    }
    winsize size{};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usual_width;
}

std::string wrapped(std::string_view text, const std::string& lead, const std::string& indent,
                    std::size_t width) {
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
