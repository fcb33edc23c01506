// A statement as one HTML file, without scripts or anything to fetch.
#include <fmt/format.h>

#include <algorithm>

#include "documents/html.h"

namespace gridsettle::loaders {
namespace {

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
        html += html_paragraph("warning", document_.warning) + facts(document_.facts) +
                "<div class=\"payments\">\n";
        for (const Payment& payment : document_.payments) {
            html += html_amount_box(payment.title, payment.amount, document_.language,
                                    html_paragraph("note", payment.in_words) + facts(payment.parties) +
                                        html_paragraph("cause", payment.main_cause));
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
    std::string figures(const std::string& text) const { return html_figures(text, document_.language); }
    std::string entry(const Entry& entry) const { return html_entry(entry, document_.language); }

    std::string facts(const std::vector<Fact>& facts) const {
        std::string html;
        for (const Fact& fact : facts) {
            html +=
                fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", html_text(fact.label), entry(fact.value));
        }
        return html.empty() ? "" : "<dl class=\"facts\">" + html + "</dl>\n";
    }

    std::string sections(Part part) const {
        std::string html;
        for (const Section& section : document_.sections) {
            html += section.part == part ? html_section(section, document_.language) : "";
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
    return html_file(first.language, title, articles);
}

}  // namespace gridsettle::loaders
