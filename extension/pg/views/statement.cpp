// The functions behind statement_lines, items and findings.
#include "pg/views/view_call.h"
#include "pg/views/writers.h"

namespace gridsettle::pg {

Bills chosen_bills(FunctionCallInfo fcinfo, Bills all) {
    if (!PG_ARGISNULL(2)) {
        std::erase_if(all,
                      [chosen = text_argument(fcinfo, 2)](std::string_view bill) { return bill != chosen; });
    }
    return all;
}

void write_statement_lines(ResultRows& rows, const StatementLines& lines) {
    for (const StatementLine& line : lines) {
        rows.add(line.bill, line.party.kind, line.party.code, line.reference, line.item, rials(line.amount));
    }
}

SQL_FUNCTION(statement_lines) {
    ViewCall view(fcinfo);
    MonthSettlement settlement(
        view.inputs, view.month(),
        chosen_bills(fcinfo, {bill::fuel, bill::support, bill::border, bill::customer}));
    write_statement_lines(view.rows, settlement.lines());
    return 0;
}

SQL_FUNCTION(items) {
    ResultRows rows(fcinfo);
    int position = 0;
    for (const auto& [bill, party_kind, term] : statement_items()) {
        rows.add(bill, party_kind, term->name, ++position, term->label.english, term->label.persian,
                 term->clause);
    }
    return 0;
}

void write_findings(ResultRows& rows, const MonthSettlement& settlement) {
    for (const auto& [bill, findings] : settlement.findings) {
        for (const FindingRow& row : findings.rows()) {
            std::optional<std::vector<std::string>> touches;
            if (row.touched) {
                touches.emplace(row.touched->begin(), row.touched->end());
            }
            const std::string_view severity = row.kind->severity == Severity::blocker ? "blocker" : "warning";
            rows.add(bill, severity, row.kind->code, null_if_empty(row.party.code), row.message,
                     null_if_empty(row.party.kind), touches);
        }
    }
}

SQL_FUNCTION(findings) {
    ViewCall view(fcinfo);
    MonthSettlement settlement(
        view.inputs, view.month(),
        chosen_bills(fcinfo, {bill::fuel, bill::support, bill::industrial, bill::border, bill::customer}));
    settlement.lines();
    settlement.check_buyer_references();
    write_findings(view.rows, settlement);
    return 0;
}

}  // namespace gridsettle::pg
