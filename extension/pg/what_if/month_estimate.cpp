// The lines of an unfinished month. The rules compute them from inputs whose gaps are filled.
#include "pg/bills/month_settlement.h"
#include "pg/views/view_call.h"
#include "pg/what_if/filled_month.h"
#include "pg/what_if/raising.h"

namespace gridsettle::pg {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Keyword no_fuel_to_go_on{"nothing_to_go_on", {"A plant has no fuel yet, and none of the three months before shows its fuel for each MWh.",
                                              "سوخت یک نیروگاه هنوز نرسیده است و سوخت هر مگاوات‌ساعت آن در سه ماه پیش هم معلوم نیست."}};
constexpr Keyword rests_on_estimates{"rests_on_estimates", {"The amount rests on the estimates of other parties, or on the latest rates in place of missing ones.",
                                                  "این مبلغ بر برآورد طرف‌های دیگر، یا بر آخرین نرخ‌ها به جای نرخ‌های نرسیده، استوار است."}};
// clang-format on

// Whether the bills that share the market's hours have lines, and lack nothing.
bool has_whole_market(const analysis::MonthResult& live) {
    const auto is_hourly = [](const auto& line) {
        return bill_named(line.first.bill).hourly_data.has_value();
    };
    const auto blocks_market = [](const analysis::BillFinding& found) {
        return found.finding.kind->severity == Severity::blocker &&
               !bill_named(found.bill).has_independent_parties;
    };
    return std::ranges::any_of(live.lines, is_hourly) && std::ranges::none_of(live.findings, blocks_market);
}

Ratio arrived_pct(const FilledMonth& filled, const Party& party) {
    const auto hours = filled.hours.find(party);
    return hours == filled.hours.end() || hours->second.due == 0
               ? 100
               : Ratio(100) * hours->second.arrived / hours->second.due;
}

// Makes unknown what rests on a plant without fuel, and says why any other line differs from the live one.
void judge_lines(analysis::MonthResult& estimate, const analysis::MonthResult& live, FilledMonth& filled) {
    for (auto& [key, amount] : estimate.lines) {
        if (live.lines.contains(key) && (live.lines.at(key) - amount).is_zero()) {
            continue;
        }
        // The buyers pay for every plant's fuel.
        const bool lacks_fuel = key.party.kind == party_kind::buyer
                                    ? !filled.without_fuel.empty()
                                    : key.bill == "fuel" && filled.without_fuel.contains(key.party.code);
        if (lacks_fuel) {
            amount = Quantity::unknown();
            filled.assumptions[key.party].push_back({&no_fuel_to_go_on, {}});
        } else if (amount.is_known() && !filled.assumptions.contains(key.party)) {
            filled.assumptions[key.party].push_back({&rests_on_estimates, {}});
        }
    }
}

void write_estimate(ResultRows& rows, Month month, Language language) {
    FilledMonth filled(month);
    const analysis::MonthResult live = MonthSettlement{filled.inputs, month}.result({.figures = false});
    if (!has_whole_market(live)) {
        filled.fill_market();
    }
    filled.fill_readings();
    analysis::MonthResult estimate = MonthSettlement{filled.inputs, month}.result({.figures = false});
    judge_lines(estimate, live, filled);

    analysis::Notices notices(month, month, language);
    std::map<Party, std::string> said;
    for (const auto& [party, assumptions] : filled.assumptions) {
        std::string& all = said[party];
        for (const FilledMonth::Assumption& assumption : assumptions) {
            const std::string sentence = worded(assumption.said->label, assumption.facts, language);
            if (all.find(sentence) == std::string::npos) {
                all += (all.empty() ? "" : " ") + sentence;
                notices.remark(*assumption.said, assumption.facts);
            }
        }
    }
    int unknown_lines = 0;
    for (const auto& [key, amount] : estimate.lines) {
        unknown_lines += amount.is_known() ? 0 : 1;
        const Ratio arrived = arrived_pct(filled, key.party);
        rows.add(month.code(), key.bill, key.party.kind, key.party.code, key.reference, key.name,
                 rials(amount), with_decimals(arrived, 2), null_if_empty(said[key.party]));
    }
    if (unknown_lines > 0) {
        notices.add_blockers(estimate);
    }
    notices.remark_on_unknowns(unknown_lines);
    raise_notices(notices);
}

}  // namespace

SQL_FUNCTION(month_estimate) {
    if (PG_ARGISNULL(0)) {
        refuse_argument("month", "a Jalali month such as 140207", "NULL");
    }
    const std::string lang = optional_text_argument(fcinfo, 1).value_or("NULL");
    if (lang != "en" && lang != "fa") {
        refuse_argument("lang", "en or fa", lang);
    }
    ResultRows rows(fcinfo);
    write_estimate(rows, month_argument(fcinfo, 0, "month"),
                   lang == "fa" ? Language::persian : Language::english);
    return 0;
}

}  // namespace gridsettle::pg
