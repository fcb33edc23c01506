// The calendar's SQL functions.
#include "calendar/clock_changes.h"
#include "calendar/spellings.h"
#include "pg/arguments.h"

namespace gridsettle::pg {

SQL_FUNCTION(jalali) {
    return text_datum(jalali_text(day_argument(fcinfo, 0, "day")));
}

SQL_FUNCTION(from_jalali) {
    const std::string_view written = text_argument(fcinfo, 0);
    const std::optional<CivilDate> date = read_written_date(written);
    if (!date) {
        throw SqlError(ERRCODE_INVALID_DATETIME_FORMAT,
                       fmt::format("expected a Jalali date such as 1402/07/01, not \"{}\"", written));
    }
    const std::optional<Day> day = from_jalali(*date);
    if (!day) {
        throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                       fmt::format("\"{}\" is not a day of the Jalali years {} to {}", written,
                                   first_jalali_year, last_jalali_year));
    }
    return DateADTGetDatum(*day);
}

SQL_FUNCTION(jalali_month) {
    return Int32GetDatum(Month::of(day_argument(fcinfo, 0, "day")).code());
}

SQL_FUNCTION(month_days) {
    const Period days = month_argument(fcinfo, 0, "month").days();
    return server([&] {
        RangeBound lower{DateADTGetDatum(days.first), false, true, true};
        RangeBound upper{DateADTGetDatum(days.end), false, false, false};
        TypeCacheEntry* type = lookup_type_cache(DATERANGEOID, TYPECACHE_RANGE_INFO);
#if PG_VERSION_NUM >= 160000
        return RangeTypePGetDatum(make_range(type, &lower, &upper, false, nullptr));
#else
        return RangeTypePGetDatum(make_range(type, &lower, &upper, false));
#endif
    });
}

SQL_FUNCTION(may_have_hour_25) {
    const Day day = PG_GETARG_DATEADT(0);
    return BoolGetDatum(is_in_calendar(day) && may_have_hour_25(day));
}

}  // namespace gridsettle::pg
