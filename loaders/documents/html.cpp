#include "documents/html.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "documents/page_style.h"
#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

// The most letters that stand together without a space.
int longest_word_in(std::string_view text) {
    std::size_t longest = 0;
    for (const std::string_view word : split(text, ' ')) {
        longest = std::max(longest, code_points(word).size());
    }
    return static_cast<int>(longest);
}

int longest_word(const Entry& entry) {
    const bool has_figures = entry.kind == EntryKind::number || entry.kind == EntryKind::formula;
    return longest_word_in(has_figures ? with_grouped_numbers(entry.text) : entry.text);
}

// The least width of the table, in units of its font's size. It holds for bold digits of a wide font.
double least_width(const Section& section) {
    constexpr double of_digit = 0.62;
    constexpr double of_padding = 1.2;
    constexpr int longest_unbroken_word = 12;
    double width = 0;
    for (std::size_t column = 0; column < section.headings.size(); ++column) {
        const Entry& heading = section.headings[column];
        int letters = 0;
        for (const SectionRow& row : section.rows) {
            if (row.role != RowRole::heading) {
                letters = std::max(letters, longest_word(row.entries.at(column)));
            }
        }
        if (heading.kind == EntryKind::text) {
            letters = std::min(letters, longest_unbroken_word);
        }
        width += of_digit * std::max(letters, longest_word_in(heading.text)) + of_padding;
    }
    return width;
}

// A figure or a code is never broken, and a formula only between its figures.
std::string_view class_of(const Entry& heading) {
    if (heading.kind == EntryKind::formula) {
        return R"( class="formula")";
    }
    return heading.kind == EntryKind::number ? R"( class="figure")" : "";
}

// A narrow screen has no room for the table's head, so each cell but the first carries its column's title.
std::string row_html(const SectionRow& row, const std::vector<Entry>& headings, Language language) {
    // In the order of RowRole.
    constexpr std::array classes{"", "faint", "heading", "sum", "total"};
    std::string html = row.role == RowRole::plain
                           ? "<tr>"
                           : fmt::format("<tr class=\"{}\">", classes.at(static_cast<int>(row.role)));
    if (row.role == RowRole::heading) {
        return html + fmt::format("<th colspan=\"{}\">{}</th></tr>\n", headings.size(),
                                  html_entry(row.entries.front(), language));
    }
    for (std::size_t column = 0; column < headings.size(); ++column) {
        const std::string cell = html_entry(row.entries.at(column), language);
        const std::string title = column == 0 || cell.empty()
                                      ? ""
                                      : fmt::format(" data-title=\"{}\"", html_text(headings[column].text));
        html += fmt::format("<td{}{}>{}</td>", class_of(headings[column]), title, cell);
    }
    return html + "</tr>\n";
}

std::string table_html(const Section& section, Language language) {
    std::string html =
        fmt::format("<table style=\"--least-width:{:.0f}\">\n<thead><tr>", least_width(section));
    for (const Entry& heading : section.headings) {
        html += fmt::format("<th{}>{}</th>", class_of(heading), html_text(heading.text));
    }
    html += "</tr></thead>\n<tbody>\n";
    for (const SectionRow& row : section.rows) {
        html += row_html(row, section.headings, language);
    }
    return html + "</tbody>\n</table>\n";
}

std::string with_replaced(std::string text, char letter, std::string_view replacement) {
    for (std::size_t place = text.find(letter); place != std::string::npos;
         place = text.find(letter, place + 1)) {
        text.replace(place, 1, replacement);
    }
    return text;
}

}  // namespace

std::string html_text(std::string_view text) {
    std::string escaped = without_controls(text);
    for (const auto& [letter, entity] :
         {std::pair{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}}) {
        escaped = with_replaced(std::move(escaped), letter, entity);
    }
    return escaped;
}

std::string html_paragraph(std::string_view style, const std::string& text) {
    return text.empty() ? "" : fmt::format("<p class=\"{}\">{}</p>\n", style, html_text(text));
}

std::string html_figures(const std::string& text, Language language) {
    return html_text(with_replaced(number_in(language, with_grouped_numbers(text)), '-', "−"));
}

// Each entry is isolated, so that its direction cannot reorder its neighbours.
std::string html_entry(const Entry& entry, Language language) {
    if (entry.text.empty()) {
        return "";
    }
    if (entry.kind == EntryKind::text) {
        return "<bdi>" + html_text(entry.text) + "</bdi>";
    }
    return entry.kind == EntryKind::code
               ? R"(<bdi dir="ltr" class="code">)" + html_text(entry.text) + "</bdi>"
               : R"(<bdi dir="ltr">)" + html_figures(entry.text, language) + "</bdi>";
}

// The workings are long, so their note stands before the table. They keep the digits of a calculator, since
// in small print a Persian zero looks like a decimal point.
std::string html_section(const Section& section, Language language) {
    const std::string note = html_paragraph("note", section.note);
    return fmt::format("<section>\n<h2>{}</h2>\n{}</section>\n", html_text(section.title),
                       section.part == Part::summary ? table_html(section, language) + note
                                                     : note + table_html(section, Language::english));
}

std::string html_amount_box(const std::string& title, const Entry& amount, Language language,
                            const std::string& below) {
    return fmt::format(
        "<div class=\"payment\"><h2>{}</h2><p class=\"amount\" style=\"--letters:{}\">{}</p>{}</div>\n",
        html_text(title), longest_word(amount), html_entry(amount, language), below);
}

std::string html_article(const std::string& running_head, const std::string& body, bool is_draft) {
    return fmt::format(
        "<article{}>\n<div class=\"running\"><p>{}</p></div>\n<div class=\"sheets\">\n{}</div>\n</article>\n",
        is_draft ? " class=\"draft\"" : "", running_head, body);
}

std::string html_file(Language language, std::string_view title, std::string_view body,
                      std::string_view more_style) {
    return fmt::format(
        R"(<!DOCTYPE html>
<html {}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{}</title>
<style>{}{}</style>
</head>
<body>
{}</body>
</html>
)",
        language == Language::persian ? R"(lang="fa" dir="rtl")" : R"(lang="en" dir="ltr")", html_text(title),
        page_style, more_style, body);
}

}  // namespace gridsettle::loaders
