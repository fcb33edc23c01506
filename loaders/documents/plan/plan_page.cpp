// A plan as one page for a manager.
#include <fmt/format.h>

#include <algorithm>

#include "documents/html.h"
#include "documents/plan/curve.h"
#include "documents/plan/report.h"
#include "documents/plan/wording.h"
#include "documents/statements/wording.h"

namespace gridsettle::loaders {
namespace {

// It follows the look of a statement.
constexpr std::string_view plan_style = R"css(
header { display: block }
.order ul { display: flex; flex-wrap: wrap; gap: 0 7mm; padding: 0; list-style: none; font-size: 11pt; overflow-wrap: anywhere }
.outcome { margin-top: 3mm }
figcaption { overflow-wrap: anywhere }
.curves { display: grid; grid-template-columns: 1fr 1fr; gap: 2mm 6mm; margin-top: 2mm }
.curves figcaption { font-size: 9pt; color: inherit }
figure { break-inside: avoid }
svg { display: block; width: 100%; max-height: 38mm; direction: ltr }
svg text { font-size: 11px; fill: #5b6673; text-anchor: middle }
svg .cost { text-anchor: end; dominant-baseline: middle }
.grid { stroke: #dde3ea }
polyline { fill: none; stroke: #17456b; stroke-width: 2; stroke-linejoin: round }
.below-minimum { stroke-width: 1; stroke-dasharray: 3 4 }
circle { fill: #c75b12; stroke: #fff }
ul { margin: 0; padding-inline-start: 5mm }
@media screen and (max-width: 600px) { .curves { grid-template-columns: 1fr } svg { max-height: none } }
)css";

class PlanPage {
public:
    PlanPage(const PlanReport& report, const Voice& say) : report_(report), say_(say) {}

    std::string article() const {
        const std::string title = html_text(report_.title);
        const std::string days = html_text(report_.days);
        std::string html = fmt::format("<header><h1>{}</h1><p>{}</p></header>\n", title, days) + headlines();
        html += html_paragraph("outcome", report_.outcome + ' ' + report_.proof);
        for (const std::string& warning : report_.warnings) {
            html += html_paragraph("warning", warning);
        }
        return html_article(title + " | " + days, html + tables() + curves() + assumptions());
    }

private:
    std::string kw_of(const ResultRow& offer) const {
        return html_entry(as_number(offer.text("kw")), say_.language());
    }

    std::string section(const Phrase& title, const std::string& body) const {
        return fmt::format("<section><h2>{}</h2>{}</section>\n", say_(title), body);
    }

    // The purchases in short, so that a phone's first screen has them all.
    std::string order() const {
        std::string items;
        for (const ResultRow& offer : report_.purchases) {
            items += fmt::format("<li><bdi>{}</bdi>: <b>{}</b> {}</li>", html_text(offer.text("offer")),
                                 kw_of(offer), say_(plan_words::kw));
        }
        return fmt::format(R"(<div class="payment order"><h2>{}</h2><ul>{}</ul></div>)",
                           say_(report_.is_hindsight ? plan_words::best_purchases : plan_words::what_to_buy),
                           items.empty() ? "<li>" + say_(plan_words::nothing) + "</li>" : items);
    }

    std::string headlines() const {
        const auto headline = [&](const Phrase& title, const Value& amount) {
            return html_amount_box(say_(title), Wording(say_).amount(amount), say_.language());
        };
        const ResultRow& totals = report_.totals();
        const Value lost = totals.text("lost").starts_with('-') ? "0" : totals["lost"];
        return fmt::format("<div class=\"payments\">{}{}</div>\n", order(),
                           report_.is_hindsight
                               ? headline(plan_words::lost, lost) +
                                     headline(plan_words::cost_as_bought, totals["cost_as_bought"])
                               : headline(plan_words::expected_saving, totals["saving"]) +
                                     headline(plan_words::expected_cost, totals["expected_cost"]));
    }

    std::string table(const Phrase& title, const Table& table, const Phrase& note = {}) const {
        Section section = section_of(say_(title), table);
        section.note = say_(note);
        return table.rows.empty() ? "" : html_section(section, say_.language());
    }

    std::string tables() const {
        const Table rejected =
            without_columns(table_of_offers(report_.rejected, say_),
                            {say_(plan_words::kw), say_(plan_words::kwh), say_(plan_words::cost)});
        return table(plan_words::purchases, table_of_offers(report_.purchases, say_),
                     plan_words::units_of_offers) +
               table(plan_words::month_cost, report_.cases, plan_words::meaning_of_cost) +
               table(plan_words::rejected, rejected);
    }

    // One page has room for the four offers on which most is spent.
    std::string curves() const {
        constexpr int most_curves = 4;
        ResultRows by_cost = report_.offers;
        std::ranges::stable_sort(by_cost, std::greater<>(),
                                 [](const ResultRow& offer) { return offer.integer("cost"); });
        std::string pictures;
        int count = 0;
        for (const ResultRow& offer : by_cost) {
            const ResultRows points = report_.points.where("offer", offer["offer"]);
            if (points.size() > 1 && count++ < most_curves) {
                pictures += fmt::format("<figure><figcaption><bdi>{}</bdi>: {} {}</figcaption>{}</figure>\n",
                                        html_text(offer.text("offer")), kw_of(offer), say_(plan_words::kw),
                                        as_svg(offer, points, say_));
            }
        }
        if (pictures.empty()) {
            return "";
        }
        return section(plan_words::curves, html_paragraph("note", say_(plan_words::meaning_of_curves)) +
                                               "<div class=\"curves\">\n" + pictures + "</div>");
    }

    std::string assumptions() const {
        std::string items;
        for (const std::string& assumption : report_.assumptions) {
            items += fmt::format("<li>{}</li>\n", html_text(assumption));
        }
        return section(plan_words::assumed, "<ul>\n" + items + "</ul>");
    }

    const PlanReport& report_;
    const Voice& say_;
};

}  // namespace

std::string plan_as_page(const PlanReport& report, const Voice& say) {
    return html_file(say.language(), report.title + " | " + report.days, PlanPage(report, say).article(),
                     plan_style);
}

}  // namespace gridsettle::loaders
