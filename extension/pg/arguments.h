// Reads the plain arguments of a SQL call. A value outside its domain is an error that names the argument.
#pragma once

#include <string_view>

#include "calendar/jalali.h"
#include "pg/guard.h"

namespace gridsettle::pg {

Datum text_datum(std::string_view text);

// The text stays valid until the call returns.
std::string_view text_argument(FunctionCallInfo call, int position);
Day day_argument(FunctionCallInfo call, int position, std::string_view name);
Month month_argument(FunctionCallInfo call, int position, std::string_view name);

}  // namespace gridsettle::pg
