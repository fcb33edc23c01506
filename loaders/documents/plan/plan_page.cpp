// A plan as one page for a manager.
#include <fmt/format.h>

#include <algorithm>

#include "documents/html.h"
#include "documents/html_table.h"
#include "documents/plan/curve.h"
#include "documents/plan/report.h"
#include "documents/plan/wording.h"
#include "documents/statements/page_style.h"

namespace gridsettle::loaders {
namespace {

// It follows the look of a statement.
constexpr std::string_view plan_style = R"css(
header { display: block }
.order ul { display: flex; flex-wrap: wrap; gap: 0 7mm; padding: 0; list-style: none; font-size: 11pt; overflow-wrap: anywhere }
.outcome { margin-top: 3mm }
td .note { display: inline-block; margin: 0; margin-inline-start: 2mm }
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
        html += fmt::format("<p class=\"outcome\">{} {}</p>\n", report_.outcome, report_.proof);
        for (const std::string& warning : report_.warnings) {
            html += fmt::format("<p class=\"warning\">{}</p>\n", html_text(warning));
        }
        return html_article(title + " | " + days,
                            html + purchases() + cases() + rejected() + curves() + assumptions());
    }

private:
    std::string number(const Value& value) const {
        if (!value) {
            return say_(plan_words::unknown);
        }
        return fmt::format("<bdi dir=\"ltr\">{}</bdi>", html_figures(*value, say_.language()));
    }

    HtmlRow row(const std::string& name, const Values& figures) const {
        HtmlRow named{{name}};
        for (const Value& figure : figures) {
            named.cells.push_back(number(figure));
        }
        return named;
    }

    // The first column names the row, and the others hold figures.
    std::string table(const std::vector<Phrase>& headings, const std::vector<HtmlRow>& rows) const {
        std::vector<HtmlColumn> columns;
        columns.reserve(headings.size());
        for (const Phrase& heading : headings) {
            columns.push_back({say_(heading), columns.empty() ? ColumnStyle::text : ColumnStyle::figure});
        }
        return html_table(columns, rows);
    }

    std::string section(const Phrase& title, const std::string& body) const {
        return fmt::format("<section><h2>{}</h2>{}</section>\n", say_(title), body);
    }

    std::string note(const Phrase& phrase) const {
        return fmt::format("<p class=\"note\">{}</p>", say_(phrase));
    }

    const Phrase& title_of_purchases() const {
        return report_.is_hindsight ? plan_words::best_purchases : plan_words::what_to_buy;
    }

    // The purchases in short, so that a phone's first screen has them all.
    std::string order() const {
        std::string items;
        for (const ResultRow& offer : report_.purchases) {
            items += fmt::format("<li><bdi>{}</bdi>: <b>{}</b> {}</li>", html_text(offer.text("offer")),
                                 number(offer["kw"]), say_(plan_words::kw));
        }
        return fmt::format(R"(<div class="payment order"><h2>{}</h2><ul>{}</ul></div>)",
                           say_(title_of_purchases()),
                           items.empty() ? "<li>" + say_(plan_words::nothing) + "</li>" : items);
    }

    std::string headlines() const {
        const auto headline = [&](const Phrase& title, const Value& amount) {
            return html_amount_box(say_(title), number(amount));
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

    static std::string name_of(const ResultRow& offer) {
        return fmt::format("<bdi>{}</bdi><span class=\"note\">{} · {}</span>", html_text(offer.text("offer")),
                           offer.text("venue_label"), offer.text("band_label"));
    }

    std::string purchases() const {
        std::vector<HtmlRow> rows;
        for (const ResultRow& offer : report_.purchases) {
            rows.push_back(
                row(name_of(offer), {offer["price"], offer["kw"], offer["whole_kwh"], offer["cost"]}));
        }
        const std::string priced = table(
            {plan_words::offer, plan_words::price, plan_words::kw, plan_words::kwh, plan_words::cost}, rows);
        return rows.empty() ? "" : section(plan_words::purchases, priced + note(plan_words::units_of_offers));
    }

    std::string rejected() const {
        std::vector<HtmlRow> rows;
        for (const ResultRow& offer : report_.rejected) {
            rows.push_back(row(name_of(offer), {offer["price"]}));
        }
        return rows.empty()
                   ? ""
                   : section(plan_words::rejected, table({plan_words::offer, plan_words::price}, rows));
    }

    std::string cases() const {
        std::vector<HtmlRow> rows;
        for (const Values& each : report_.cases.rows) {
            rows.push_back(row(each.front().value_or(""), {each.begin() + 1, each.end()}));
        }
        return section(plan_words::month_cost, table({plan_words::use, plan_words::with_plan,
                                                      plan_words::without_plan, plan_words::saving},
                                                     rows) +
                                                   note(plan_words::meaning_of_cost));
    }

    OfferCurve curve_of(const ResultRow& offer) const {
        const auto value = [](const ResultRow& row, std::string_view column) {
            return std::stod(row.text(column));
        };
        OfferCurve curve{{},
                         {value(offer, "kw"), value(offer, "expected_cost")},
                         value(offer, "min_kw") > value(offer, "lot_kw")};
        for (const ResultRow& point : report_.points) {
            if (point["offer"] == offer["offer"]) {
                curve.points.push_back({value(point, "kw"), value(point, "expected_cost")});
            }
        }
        return curve;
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
            if (const OfferCurve curve = curve_of(offer); curve.points.size() > 1 && count++ < most_curves) {
                pictures += fmt::format("<figure><figcaption><bdi>{}</bdi>: {} {}</figcaption>{}</figure>\n",
                                        html_text(offer.text("offer")), number(offer["kw"]),
                                        say_(plan_words::kw), as_svg(curve, say_));
            }
        }
        if (pictures.empty()) {
            return "";
        }
        return section(plan_words::curves, note(plan_words::meaning_of_curves) + "<div class=\"curves\">\n" +
                                               pictures + "</div>");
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
    return html_file(say.language(), report.title + " | " + report.days,
                     std::string(page_style).append(plan_style), PlanPage(report, say).article());
}

}  // namespace gridsettle::loaders
