// The functions behind statement_lines and findings.
#include "pg/views/statement.h"

#include "pg/bills/kept_results.h"
#include "pg/functions/composites.h"
#include "pg/views/view_call.h"

namespace gridsettle::pg {

void write_line(ResultRows& rows, const PartyAmount& line) {
    rows.add(line.bill, line.party.kind, line.party.code, line.reference, line.item, rials(line.amount));
}

void write_finding(ResultRows& rows, std::string_view bill, const FindingRow& row) {
    std::optional<std::vector<std::string>> touches;
    if (row.touched) {
        touches.emplace(row.touched->begin(), row.touched->end());
    }
    const Finding& found = row.finding;
    const std::string_view severity = found.kind->severity == Severity::blocker ? "blocker" : "warning";
    rows.add(bill, severity, found.kind->code, null_if_empty(found.party.code),
             found.message(Language::english), null_if_empty(found.party.kind), touches,
             JsonText{as_json(found.facts)}, found.message(Language::persian), found.kind->holds);
}

void write_findings(ResultRows& rows, std::string_view bill, const Findings& findings) {
    for (const FindingRow& row : findings.rows()) {
        write_finding(rows, bill, row);
    }
}

SQL_FUNCTION(statement_lines) {
    ViewCall view(fcinfo);
    MonthSettlement settlement{view.inputs, view.month(), optional_text_argument(fcinfo, 2)};
    // Until install() has run, the views of an earlier release call this with three arguments.
    if (PG_NARGS() > 3 && !PG_ARGISNULL(3)) {
        for (const Datum bill :
             elements_of(PG_GETARG_DATUM(3), [] { return the_argument("without_bills"); })) {
            settlement.skipped_bills.emplace_back(bytes_of(bill));
        }
    }
    add_kept_rows(view, settlement, KeptPart::lines);
    settlement.run({.lines = std::bind_front(write_line, std::ref(view.rows))});
    return 0;
}

SQL_FUNCTION(findings) {
    ViewCall view(fcinfo);
    MonthSettlement settlement{view.inputs, view.month(), optional_text_argument(fcinfo, 2),
                               optional_text_argument(fcinfo, 3)};
    settlement.checks_earlier_months = true;
    // One customer's findings cost less to compute than those of all customers cost to read.
    if (!settlement.only_party || !settlement.only_bill) {
        add_kept_rows(view, settlement, KeptPart::findings);
    }
    settlement.run({.findings = std::bind_front(write_findings, std::ref(view.rows))});
    return 0;
}

}  // namespace gridsettle::pg
