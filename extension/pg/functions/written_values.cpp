// Gives SQL the readers that the loader uses. Those that try give NULL for what it would refuse.
#include "calendar/clock_changes.h"
#include "pg/arguments.h"
#include "pg/functions/market_time.h"
#include "values/bad_value.h"
#include "values/clock.h"
#include "values/codes.h"
#include "values/dates.h"
#include "values/numbers.h"
#include "values/spelling.h"

extern "C" {
#include <utils/fmgrprotos.h>
#include <utils/timestamp.h>
}

namespace gridsettle::pg {
namespace {

// `read` gives nothing, or throws BadValue, for a bad text.
Datum read_or_null(FunctionCallInfo call, std::optional<Datum> (*read)(std::string_view)) {
    // No value is this long, and the readers cannot be interrupted.
    constexpr std::size_t most_bytes = 1000;
    const std::string_view written = text_argument(call, 0);
    try {
        const std::optional<Datum> value = written.size() <= most_bytes ? read(written) : std::nullopt;
        return value ? *value : null_result(call);
    } catch (const BadValue&) {
        return null_result(call);
    }
}

std::optional<Datum> written_moment(std::string_view written) {
    const auto [date, time_text] = split_timestamp(written);
    const std::optional<ClockTime> time = clock_time(time_text.empty() ? "00:00" : time_text);
    if (!time) {
        return std::nullopt;
    }
    // 24:00 is the start of the next day.
    const Day day = read_day(date, {}) + time->hour / hours_in_day;
    const int hour = time->hour % hours_in_day;
    const std::int64_t within_hour = time->minute * USECS_PER_MINUTE + time->second * USECS_PER_SEC;
    if (time->utc_offset) {
        return TimestampTzGetDatum(day * USECS_PER_DAY + hour * USECS_PER_HOUR + within_hour -
                                   *time->utc_offset * USECS_PER_MINUTE);
    }
    const std::optional<std::int64_t> start =
        is_in_calendar(day) ? start_of_market_hour(day, hour + 1) : std::nullopt;
    return start ? std::optional(TimestampTzGetDatum(*start + within_hour)) : std::nullopt;
}

}  // namespace

SQL_FUNCTION(normal_code) {
    return text_datum(normal_code(text_argument(fcinfo, 0)));
}

SQL_FUNCTION(try_number) {
    return read_or_null(fcinfo, [](std::string_view written) -> std::optional<Datum> {
        const std::optional<std::string> decimal = try_number(written);
        if (!decimal) {
            return std::nullopt;
        }
        return server([&] {
            return DirectFunctionCall3(numeric_in, CStringGetDatum(decimal->c_str()),
                                       ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1));
        });
    });
}

SQL_FUNCTION(try_code) {
    return read_or_null(fcinfo, [](std::string_view written) -> std::optional<Datum> {
        if (is_blank_text(written)) {
            return std::nullopt;
        }
        return text_datum(plain_code(read_code(without_text_guard(written))));
    });
}

SQL_FUNCTION(try_month) {
    return read_or_null(fcinfo, [](std::string_view written) -> std::optional<Datum> {
        return Int32GetDatum(read_month(written, {}).code());
    });
}

SQL_FUNCTION(try_jalali_date) {
    return read_or_null(fcinfo, [](std::string_view written) -> std::optional<Datum> {
        return DateADTGetDatum(read_day(written, {}));
    });
}

SQL_FUNCTION(try_jalali_time) {
    return read_or_null(fcinfo, written_moment);
}

}  // namespace gridsettle::pg
