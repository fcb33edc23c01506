#include "base/output/table.h"

#include <algorithm>

#include "base/output/shown_text.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

std::string shown_cell(const std::optional<std::string>& value, const Heading& heading) {
    const bool is_word = value && value->find_first_not_of("-.0123456789") != std::string::npos;
    if (heading.is_number && !is_word) {
        return value ? with_thousands(*value) : "unknown";
    }
    return for_terminal(value.value_or(""));
}

std::string aligned_line(const std::vector<std::string>& cells, const Table& table,
                         const std::vector<std::size_t>& widths) {
    std::string line;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const std::string padding(widths[column] - display_width(cells[column]), ' ');
        line += table.headings[column].is_number ? padding + cells[column] : cells[column] + padding;
        line += "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    return line + '\n';
}

std::string csv_text(std::string text) {
    const std::size_t first = text.find_first_not_of(' ');
    if (first != std::string::npos && std::string_view("=+-@\t\r\n").find(text[first]) != std::string::npos) {
        text.insert(0, 1, '\'');
    }
    // Where the list separator is a semicolon, an unquoted one would start a new cell.
    if (text.find_first_of(",;\t\"\r\n") == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    for (const char letter : text) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
}

}  // namespace

std::string as_text(const Table& table) {
    std::vector<std::vector<std::string>> lines(1);
    std::vector<std::size_t> widths;
    for (const Heading& heading : table.headings) {
        lines.front().push_back(for_terminal(heading.name));
        widths.push_back(display_width(lines.front().back()));
    }
    for (const auto& row : table.rows) {
        std::vector<std::string>& cells = lines.emplace_back();
        for (std::size_t column = 0; column < row.size(); ++column) {
            cells.push_back(shown_cell(row[column], table.headings[column]));
            widths[column] = std::max(widths[column], display_width(cells.back()));
        }
    }
    std::string text;
    for (const std::vector<std::string>& cells : lines) {
        text += aligned_line(cells, table, widths);
    }
    return text;
}

std::string as_csv(const Table& table) {
    std::string csv;
    for (const Heading& heading : table.headings) {
        csv += csv_text(heading.name) + ',';
    }
    csv.back() = '\n';
    for (const auto& row : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string value = row[column].value_or("");
            csv += (table.headings[column].is_number ? value : csv_text(value)) + ',';
        }
        csv.back() = '\n';
    }
    return csv;
}

std::string formatted(const Table& table, std::string_view format) {
    if (format == "csv") {
        return (csv_has_byte_order_mark ? "\xEF\xBB\xBF" : "") + as_csv(table);
    }
    return format == "json" ? as_json(table) : as_text(table);
}

std::string counted(std::int64_t count, const std::string& noun) {
    return with_thousands(std::to_string(count)) + ' ' + noun + (count == 1 ? "" : "s");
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

}  // namespace gridsettle::loaders
