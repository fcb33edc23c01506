#include "base/output/table.h"

#include <algorithm>

#include "values/json.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

std::string shown_cell(const std::string& cell, const Heading& heading) {
    if (heading.is_truth && (cell == "t" || cell == "f")) {
        return cell == "t" ? "yes" : "no";
    }
    const bool is_word = cell.find_first_not_of("-.0123456789") != std::string::npos;
    return heading.is_number && !is_word ? with_thousands(cell) : for_terminal(cell);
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

std::string json_value(const Value& value, const Heading& heading) {
    if (!value) {
        return "null";
    }
    if (heading.is_truth) {
        return value == "t" ? "true" : "false";
    }
    return heading.is_number ? *value : json_string(*value);
}

void erase_column(Table& table, std::ptrdiff_t column) {
    table.headings.erase(table.headings.begin() + column);
    for (Values& row : table.rows) {
        row.erase(row.begin() + column);
    }
}

}  // namespace

Table table_with(const std::vector<std::string>& headings, const std::vector<std::string>& numbers) {
    Table table;
    for (const std::string& name : headings) {
        table.headings.push_back({name, std::ranges::count(numbers, name) > 0});
    }
    return table;
}

Table without_columns(Table table, const std::vector<std::string>& names) {
    for (std::ptrdiff_t column = std::ssize(table.headings) - 1; column >= 0; --column) {
        if (std::ranges::count(names, table.headings[column].name) > 0) {
            erase_column(table, column);
        }
    }
    return table;
}

Table without_empty_columns(Table table) {
    for (std::ptrdiff_t column = std::ssize(table.headings) - 1; column >= 0; --column) {
        const auto is_empty = [&](const Values& row) { return row[column].value_or("").empty(); };
        if (!table.rows.empty() && std::ranges::all_of(table.rows, is_empty)) {
            erase_column(table, column);
        }
    }
    return table;
}

Table with_missing_numbers_as(const std::string& word, Table table) {
    for (Values& row : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (table.headings[column].is_number && !row[column]) {
                row[column] = word;
            }
        }
    }
    return table;
}

std::string as_text(Table table) {
    table = without_empty_columns(with_missing_numbers_as("unknown", std::move(table)));
    std::vector<std::vector<std::string>> lines(1);
    std::vector<std::size_t> widths;
    for (const Heading& heading : table.headings) {
        lines.front().push_back(for_terminal(heading.name));
        widths.push_back(display_width(lines.front().back()));
    }
    for (const auto& row : table.rows) {
        std::vector<std::string>& cells = lines.emplace_back();
        for (std::size_t column = 0; column < row.size(); ++column) {
            cells.push_back(shown_cell(row[column].value_or(""), table.headings[column]));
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

std::string as_json_object(const std::vector<Heading>& headings, const Values& row) {
    std::string json = "{";
    for (std::size_t column = 0; column < row.size(); ++column) {
        const Heading& heading = headings[column];
        json += column == 0 ? "" : ", ";
        json += json_string(heading.name) + ": " + json_value(row[column], heading);
    }
    return json + '}';
}

std::string as_json(const Table& table) {
    std::string json = "[";
    for (const auto& row : table.rows) {
        json += &row == &table.rows.front() ? "\n  " : ",\n  ";
        json += as_json_object(table.headings, row);
    }
    return json + (table.rows.empty() ? "]\n" : "\n]\n");
}

std::string formatted(const Table& table, std::string_view format) {
    if (format == "csv") {
        return (csv_has_byte_order_mark ? "\xEF\xBB\xBF" : "") + as_csv(table);
    }
    return format == "json" ? as_json(table) : as_text(table);
}

}  // namespace gridsettle::loaders
