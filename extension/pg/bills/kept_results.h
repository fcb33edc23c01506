// Serves the functions behind the monthly views from kept results, where those are current, and computes the
// rest.
#pragma once

#include "pg/bills/month_settlement.h"
#include "pg/views/view_call.h"

namespace gridsettle::pg {

void define_kept_results_setting();

// The findings look at earlier months too, so they may be stale while the rest is current.
enum class KeptPart { lines, findings };

// Leaves out of a settlement of the present inputs the bills whose results are kept. Returns the query that
// gives their rows, or nothing if there are no such bills.
std::string take_kept_bills(MonthSettlement& settlement, KeptPart part);

// The same, and adds those rows to the call's. A past or supposed state of the inputs has no kept results.
void add_kept_rows(ViewCall& view, MonthSettlement& settlement, KeptPart part);

// Adds the rows of a monthly view, which that bill's module writes.
void add_monthly_rows(ViewCall& asked, std::string_view bill, std::string_view view);

}  // namespace gridsettle::pg
