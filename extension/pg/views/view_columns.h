// The columns of the live views, which only their definitions in SQL list.
#pragma once

#include "pg/guard.h"

namespace gridsettle::pg {

// Those that a bill writes: all but that of the view's period.
TupleDesc view_columns(const std::string& view, std::string_view period_column);

// Such as: plant text, cost numeric
std::string columns_sql(TupleDesc columns);

}  // namespace gridsettle::pg
