#include "pg/arguments.h"

namespace gridsettle::pg {

std::string_view text_of(Datum value) {
    auto* stored = reinterpret_cast<varlena*>(DatumGetPointer(value));
    if (VARATT_IS_COMPRESSED(stored) || VARATT_IS_EXTERNAL(stored)) {
        stored = server([&] { return pg_detoast_datum_packed(stored); });
    }
    return {VARDATA_ANY(stored), VARSIZE_ANY_EXHDR(stored)};
}

Datum text_datum(std::string_view text) {
    return server([&] {
        return PointerGetDatum(cstring_to_text_with_len(text.data(), static_cast<int>(text.size())));
    });
}

std::string_view text_argument(FunctionCallInfo call, int position) {
    return text_of(call->args[position].value);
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
