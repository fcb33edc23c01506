// A statement as one HTML file, without scripts or anything to fetch.
#include <fmt/format.h>

#include <algorithm>

#include "documents/html.h"
#include "documents/html_table.h"
#include "documents/statements/document.h"
#include "documents/statements/page_style.h"

namespace gridsettle::loaders {
namespace {

ColumnStyle style_of(EntryKind column) {
    switch (column) {
        case EntryKind::code:
            return ColumnStyle::code;
        case EntryKind::number:
            return ColumnStyle::figure;
        case EntryKind::formula:
            return ColumnStyle::formula;
        default:
            return ColumnStyle::text;
    }
}

std::string style_of(RowRole role) {
    switch (role) {
        case RowRole::faint:
            return "faint";
        case RowRole::heading:
            return "heading";
        case RowRole::sum:
            return "sum";
        case RowRole::total:
            return "total";
        default:
            return "";
    }
}

// A length on the page decides no amount, so a double will do.
double length_of(const Bar& bar) {
    return std::max(std::stod(bar.value), 0.0);
}

class PageWriter {
public:
    explicit PageWriter(const Document& document) : document_(document) {}

    std::string article() const {
        std::string html = fmt::format(
            "<div class=\"front\">\n<header><div><h1>{}</h1><p>{}</p></div><div "
            "class=\"status\">{}</div></header>\n",
            entry({document_.party_name}), html_text(document_.title), html_text(document_.status));
        html +=
            paragraph("warning", document_.warning) + facts(document_.facts) + "<div class=\"payments\">\n";
        for (const Payment& payment : document_.payments) {
            html += html_amount_box(payment.title, entry(payment.amount),
                                    paragraph("note", payment.in_words) + facts(payment.parties) +
                                        paragraph("cause", payment.main_cause));
        }
        html += "</div>\n" + sections(Part::summary) + facts(document_.quantities) + charts() + "</div>\n";
        if (const std::string annex = sections(Part::workings) + sections(Part::hours); !annex.empty()) {
            html += "<div class=\"annex\">\n" + annex + "</div>\n";
        }
        return html_article(fmt::format("{} | {} | <b>{}</b>", entry({document_.party_name}),
                                        html_text(document_.title), html_text(document_.status)),
                            html, document_.is_draft);
    }

private:
    // The workings keep the digits of a calculator: in small print, a Persian zero looks like a decimal
    // point.
    std::string figures(const std::string& text, Part part = Part::summary) const {
        return html_figures(text, part == Part::summary ? document_.language : Language::english);
    }

    // Each entry is isolated, so that its direction cannot reorder its neighbours.
    std::string entry(const Entry& entry, Part part = Part::summary) const {
        if (entry.text.empty()) {
            return "";
        }
        if (entry.kind == EntryKind::text) {
            return "<bdi>" + html_text(entry.text) + "</bdi>";
        }
        return entry.kind == EntryKind::code
                   ? R"(<bdi dir="ltr" class="code">)" + html_text(entry.text) + "</bdi>"
                   : R"(<bdi dir="ltr">)" + figures(entry.text, part) + "</bdi>";
    }

    static std::string paragraph(std::string_view style, const std::string& text) {
        return text.empty() ? "" : fmt::format("<p class=\"{}\">{}</p>\n", style, html_text(text));
    }

    std::string facts(const std::vector<Fact>& facts) const {
        std::string html;
        for (const Fact& fact : facts) {
            html +=
                fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", html_text(fact.label), entry(fact.value));
        }
        return html.empty() ? "" : "<dl class=\"facts\">" + html + "</dl>\n";
    }

    std::string table(const Section& section) const {
        std::vector<HtmlColumn> columns;
        for (const Entry& heading : section.headings) {
            columns.push_back({heading.text, style_of(heading.kind)});
        }
        std::vector<HtmlRow> rows;
        for (const SectionRow& row : section.rows) {
            rows.push_back({{}, style_of(row.role)});
            for (const Entry& cell : row.entries) {
                rows.back().cells.push_back(entry(cell, section.part));
            }
        }
        return html_table(std::move(columns), std::move(rows));
    }

    // The note of a long table stands before it, where it is seen.
    std::string sections(Part part) const {
        std::string html;
        for (const Section& section : document_.sections) {
            if (section.part == part) {
                const std::string note = paragraph("note", section.note);
                html += fmt::format("<section>\n<h2>{}</h2>\n{}</section>\n", html_text(section.title),
                                    part == Part::summary ? table(section) + note : note + table(section));
            }
        }
        return html;
    }

    std::string chart_body(const Chart& chart) const {
        const Bar& longest = *std::ranges::max_element(chart.bars, {}, length_of);
        std::string bars;
        std::string axis;
        for (const Bar& bar : chart.bars) {
            const double percent = length_of(bar) > 0 ? 100 * length_of(bar) / length_of(longest) : 0;
            if (chart.is_upright) {
                bars += fmt::format(R"(<div class="bar" style="height:{:.1f}%" title="{}"></div>)", percent,
                                    figures(bar.value));
                axis += "<span>" + html_text(bar.label) + "</span>";
            } else {
                bars += fmt::format(R"(<p>{} <b>{}</b></p><div class="bar" style="width:{:.1f}%"></div>)",
                                    html_text(bar.label), figures(bar.value), percent);
            }
        }
        return chart.is_upright
                   ? fmt::format(
                         R"(<p class="note">{}</p><div class="plot">{}</div><div class="axis">{}</div>)",
                         figures(longest.value), bars, axis)
                   : bars;
    }

    std::string charts() const {
        std::string html;
        for (const Chart& chart : document_.charts) {
            html += fmt::format("<figure class=\"{}\"><figcaption>{}</figcaption>{}</figure>\n",
                                chart.is_upright ? "upright" : "lying", html_text(chart.title),
                                chart_body(chart));
        }
        return html.empty() ? "" : "<div class=\"charts\">\n" + html + "</div>\n";
    }

    const Document& document_;
};

}  // namespace

std::string as_page(const std::vector<Document>& documents) {
    const Document& first = documents.front();
    std::string articles;
    for (const Document& document : documents) {
        articles += PageWriter(document).article();
    }
    const std::string title =
        documents.size() > 1 ? first.title : first.title + " | " + first.party_name + " | " + first.status;
    return html_file(first.language, title, page_style, articles);
}

}  // namespace gridsettle::loaders
