// Serves the functions behind the monthly views from kept results, where those are current, and computes the
// rest.
#pragma once

#include "pg/views/view_call.h"

namespace gridsettle::pg {

void define_kept_results_setting();

// The findings look at earlier months too, so they may be stale while the rest is current.
enum class KeptPart { lines, findings };

// Adds the kept rows of the call's month. Returns the bills that they cover.
std::vector<std::string> add_kept_rows(ViewCall& view, const std::optional<std::string>& only_bill,
                                       KeptPart part);

// Adds the rows of a monthly view, which that bill's module writes.
void add_monthly_rows(ViewCall& asked, std::string_view bill, std::string_view view);

}  // namespace gridsettle::pg
