// The calendar's SQL functions.
#include "calendar/clock_changes.h"
#include "calendar/names.h"
#include "pg/arguments.h"
#include "values/dates.h"

namespace gridsettle::pg {
namespace {

Datum name_in_language(FunctionCallInfo call, const CalendarName& name) {
    return text_datum(in_language({name.english, name.persian}, language_argument(call, 1)));
}

// Adds the second argument's months, which must not lead out of the calendar.
Month months_later(FunctionCallInfo call, Month month) {
    return month.plus(integer_argument(call, 1, month.months_until({first_jalali_year, 1}),
                                       month.months_until({last_jalali_year, 12})));
}

}  // namespace

SQL_FUNCTION(jalali) {
    return text_datum(jalali_text(day_argument(fcinfo, 0, "day")));
}

SQL_FUNCTION(from_jalali) {
    const std::string_view written = text_argument(fcinfo, 0);
    try {
        return DateADTGetDatum(read_day(written, {.is_always_jalali = true}));
    } catch (const NoSuchDay&) {
        throw SqlError(ERRCODE_DATETIME_FIELD_OVERFLOW,
                       fmt::format("the Jalali years {} to {} have no day \"{}\"", first_jalali_year,
                                   last_jalali_year, written));
    } catch (const BadValue&) {
        throw SqlError(ERRCODE_INVALID_DATETIME_FORMAT,
                       fmt::format("expected a Jalali date such as 1402/07/01, not \"{}\"", written));
    }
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

SQL_FUNCTION(make_jalali) {
    const Month month{integer_argument(fcinfo, 0, first_jalali_year, last_jalali_year),
                      integer_argument(fcinfo, 1, 1, 12)};
    return DateADTGetDatum(month.days().first + integer_argument(fcinfo, 2, 1, month.days().days()) - 1);
}

SQL_FUNCTION(jalali_year) {
    return Int32GetDatum(to_jalali(day_argument(fcinfo, 0, "day")).year);
}

SQL_FUNCTION(jalali_day) {
    return Int32GetDatum(to_jalali(day_argument(fcinfo, 0, "day")).day);
}

SQL_FUNCTION(jalali_weekday) {
    return Int32GetDatum(weekday(day_argument(fcinfo, 0, "day")) + 1);
}

SQL_FUNCTION(is_jalali_leap_year) {
    return BoolGetDatum(is_leap_year(integer_argument(fcinfo, 0, first_jalali_year, last_jalali_year)));
}

SQL_FUNCTION(month_text) {
    return text_datum(month_argument(fcinfo, 0, "month").text());
}

SQL_FUNCTION(month_from_text) {
    const std::string_view written = text_argument(fcinfo, 0);
    try {
        return Int32GetDatum(read_month(written, {}).code());
    } catch (const BadValue&) {
        throw SqlError(ERRCODE_INVALID_DATETIME_FORMAT,
                       fmt::format("expected a Jalali month such as 1402/07, not \"{}\"", written));
    }
}

SQL_FUNCTION(month_name) {
    const int given = PG_GETARG_INT32(0);
    const int number = given >= 1 && given <= 12 ? given : month_argument(fcinfo, 0, "month").number;
    return name_in_language(fcinfo, month_names.at(number - 1));
}

SQL_FUNCTION(weekday_name) {
    return name_in_language(fcinfo, weekday_names.at(weekday(day_argument(fcinfo, 0, "day"))));
}

SQL_FUNCTION(add_months) {
    return Int32GetDatum(months_later(fcinfo, month_argument(fcinfo, 0, "month")).code());
}

SQL_FUNCTION(add_months_to_day) {
    const Day day = day_argument(fcinfo, 0, "day");
    const Period days = months_later(fcinfo, Month::of(day)).days();
    return DateADTGetDatum(std::min(days.first + to_jalali(day).day - 1, days.last()));
}

SQL_FUNCTION(months_between) {
    return Int32GetDatum(
        month_argument(fcinfo, 0, "from_month").months_until(month_argument(fcinfo, 1, "to_month")));
}

SQL_FUNCTION(argument_day) {
    return text_datum(jalali_text(day_argument(fcinfo, 0, text_argument(fcinfo, 1))));
}

SQL_FUNCTION(may_have_hour_25) {
    const Day day = PG_GETARG_DATEADT(0);
    return BoolGetDatum(is_in_calendar(day) && may_have_hour_25(day));
}

}  // namespace gridsettle::pg
