// Reads the plain arguments of a SQL call. A value outside its domain is an error that names the argument.
#pragma once

#include <optional>
#include <string_view>

#include "calendar/jalali.h"
#include "pg/guard.h"
#include "words/words.h"

namespace gridsettle::pg {

Datum text_datum(std::string_view text);

Datum null_result(FunctionCallInfo call);

// How a message names an argument: by the flag in the setting gridsettle_argument.NAME, if the command set
// one.
std::string the_argument(std::string_view name);
// By the name that CREATE FUNCTION gave it. This reads the catalog, so it is for errors.
std::string the_argument(FunctionCallInfo call, int position);
// `subject` is a phrase, such as the_argument() gives.
[[noreturn]] void refuse_value(std::string_view subject, std::string_view expected, std::string_view given);
[[noreturn]] void refuse_argument(std::string_view name, std::string_view expected, std::string_view given);
[[noreturn]] void refuse_outside_calendar(std::string_view name);

int integer_argument(FunctionCallInfo call, int position, int lowest, int highest);
// The text stays valid until the call returns.
std::string_view text_argument(FunctionCallInfo call, int position);
std::optional<std::string> optional_text_argument(FunctionCallInfo call, int position);
Language language_argument(FunctionCallInfo call, int position);
Day day_argument(FunctionCallInfo call, int position, std::string_view name);
Month month_argument(FunctionCallInfo call, int position, std::string_view name);

}  // namespace gridsettle::pg
