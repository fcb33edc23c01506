#include "pg/arguments.h"

#include "pg/numeric.h"

namespace gridsettle::pg {

Datum text_datum(std::string_view text) {
    return server([&] {
        return PointerGetDatum(cstring_to_text_with_len(text.data(), static_cast<int>(text.size())));
    });
}

std::string_view text_argument(FunctionCallInfo call, int position) {
    return bytes_of(call->args[position].value);
}

Day day_argument(FunctionCallInfo call, int position, std::string_view name) {
    const Day day = DatumGetDateADT(call->args[position].value);
    if (!is_in_calendar(day)) {
        throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                       fmt::format("{} must fall in the Jalali years {} to {} (1827 to 2120); "
                                   "write a Jalali date as from_jalali('1402/07/01')",
                                   name, first_jalali_year, last_jalali_year));
    }
    return day;
}

Month month_argument(FunctionCallInfo call, int position, std::string_view name) {
    const int code = DatumGetInt32(call->args[position].value);
    const std::optional<Month> month = Month::from_code(code);
    if (!month) {
        throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                       fmt::format("{} must be a Jalali month such as 140207, of the years {} to {}, not {}",
                                   name, first_jalali_year, last_jalali_year, code));
    }
    return *month;
}

}  // namespace gridsettle::pg
