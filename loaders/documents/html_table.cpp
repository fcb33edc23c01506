#include "documents/html_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "base/output/shown_text.h"
#include "base/output/table.h"
#include "documents/html.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

// The most letters that stand together without a space, not counting the tags.
int longest_word(std::string_view html) {
    int longest = 0;
    int length = 0;
    bool is_in_tag = false;
    for (const char32_t letter : code_points(html)) {
        if (letter == U'<' || letter == U'>') {
            is_in_tag = letter == U'<';
        } else if (!is_in_tag) {
            length = letter == U' ' ? 0 : length + 1;
            longest = std::max(longest, length);
        }
    }
    return longest;
}

// The least width of the table, in units of its font's size. It holds for bold digits of a wide font.
double least_width(const std::vector<HtmlColumn>& columns, const std::vector<HtmlRow>& rows) {
    constexpr double of_digit = 0.62;
    constexpr double of_padding = 1.2;
    constexpr int longest_unbroken_word = 12;
    double width = 0;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        int letters = 0;
        for (const HtmlRow& row : rows) {
            letters = std::max(letters, row.style == "heading" ? 0 : longest_word(row.cells.at(column)));
        }
        if (columns[column].style == ColumnStyle::text) {
            letters = std::min(letters, longest_unbroken_word);
        }
        width += of_digit * std::max(letters, longest_word(columns[column].title)) + of_padding;
    }
    return width;
}

std::string_view class_of(ColumnStyle style) {
    switch (style) {
        case ColumnStyle::figure:
            return " class=\"figure\"";
        case ColumnStyle::formula:
            return " class=\"formula\"";
        default:
            return "";
    }
}

// A narrow screen has no room for the table's head, so each cell but the first carries its column's title.
std::string row_html(const HtmlRow& row, const std::vector<HtmlColumn>& columns) {
    std::string html = row.style.empty() ? "<tr>" : fmt::format("<tr class=\"{}\">", row.style);
    if (row.style == "heading") {
        return html + fmt::format("<th colspan=\"{}\">{}</th></tr>\n", columns.size(), row.cells.front());
    }
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const std::string& cell = row.cells.at(column);
        const std::string title = column == 0 || cell.empty()
                                      ? ""
                                      : fmt::format(" data-title=\"{}\"", html_text(columns[column].title));
        html += fmt::format("<td{}{}>{}</td>", class_of(columns[column].style), title, cell);
    }
    return html + "</tr>\n";
}

void drop_empty_columns(std::vector<HtmlColumn>& columns, std::vector<HtmlRow>& rows) {
    for (std::ptrdiff_t column = std::ssize(columns) - 1; column > 0; --column) {
        const auto is_blank = [&](const HtmlRow& row) {
            return row.style == "heading" || row.cells.at(column).empty();
        };
        if (std::ranges::all_of(rows, is_blank)) {
            columns.erase(columns.begin() + column);
            for (HtmlRow& row : rows) {
                if (row.style != "heading") {
                    row.cells.erase(row.cells.begin() + column);
                }
            }
        }
    }
}

}  // namespace

std::string html_figures(const std::string& text, Language language) {
    std::string shown = number_in(language, with_grouped_numbers(text));
    for (std::size_t minus = shown.find('-'); minus != std::string::npos; minus = shown.find('-', minus)) {
        shown.replace(minus, 1, "−");
    }
    return html_text(shown);
}

std::string html_article(const std::string& running_head, const std::string& body, bool is_draft) {
    return fmt::format(
        "<article{}>\n<div class=\"running\"><p>{}</p></div>\n<div class=\"sheets\">\n{}</div>\n</article>\n",
        is_draft ? " class=\"draft\"" : "", running_head, body);
}

std::string html_table(std::vector<HtmlColumn> columns, std::vector<HtmlRow> rows) {
    drop_empty_columns(columns, rows);
    std::string html =
        fmt::format("<table style=\"--least-width:{:.0f}\">\n<thead><tr>", least_width(columns, rows));
    for (const HtmlColumn& column : columns) {
        html += fmt::format("<th{}>{}</th>", class_of(column.style), html_text(column.title));
    }
    html += "</tr></thead>\n<tbody>\n";
    for (const HtmlRow& row : rows) {
        html += row_html(row, columns);
    }
    return html + "</tbody>\n</table>\n";
}

std::string html_amount_box(const std::string& title, const std::string& amount, const std::string& below) {
    return fmt::format(
        "<div class=\"payment\"><h2>{}</h2><p class=\"amount\" style=\"--letters:{}\">{}</p>{}</div>\n",
        html_text(title), longest_word(amount), amount, below);
}

}  // namespace gridsettle::loaders
