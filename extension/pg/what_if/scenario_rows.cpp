// What save_scenario stores: a row for each line, and one for each bill with its side of a bridge.
#include "analysis/bridge/bridge.h"
#include "pg/what_if/raising.h"
#include "pg/what_if/supposed_inputs.h"

namespace gridsettle::pg {

SQL_FUNCTION(scenario_rows) {
    constexpr std::optional<std::string_view> no_text;
    ViewCall view(fcinfo);
    SupposedInputs scenario(view);
    analysis::Notices notices(scenario.first, scenario.last, Language::english);
    int unknown_lines = 0;
    for (Month month = scenario.first; month <= scenario.last; month = month.plus(1)) {
        const int unknown_before = unknown_lines;
        bool has_lines = false;
        const auto write = [&](const PartyAmount& line) {
            has_lines = true;
            unknown_lines += line.amount.is_known() ? 0 : 1;
            view.rows.add(month.code(), line.bill, line.party.kind, line.party.code, line.reference,
                          line.item, rials(line.amount), no_text);
        };
        const auto write_side = [&](const PartyBill& bill) {
            view.rows.add(month.code(), bill.bill, bill.party.kind, bill.party.code, bill.reference, no_text,
                          Number{nullptr, 0},
                          text_of(analysis::side_of(bill.driven(), drivers_of(bill.bill))));
        };
        const SupposedMonth supposed = scenario.in(month);
        for (const MonthSettlement& settlement : supposed.settlements) {
            settlement.run({.lines = write, .other_costs = write, .sides = write_side});
        }
        // Findings cost the most, so they are computed only to say why.
        if (unknown_lines > unknown_before) {
            notices.add_blockers(supposed.result({.figures = false}));
        } else if (!has_lines) {
            notices.remark(analysis::notice::no_lines, {{"month", month}});
        }
    }
    notices.remark_on_unknowns(unknown_lines);
    scenario.remark_on_changes(notices, true);
    raise_notices(notices);
    return 0;
}

}  // namespace gridsettle::pg
