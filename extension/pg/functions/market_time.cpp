// The market's date and hour of a moment, by the server's own data for Asia/Tehran.
#include "pg/functions/market_time.h"

#include "calendar/clock_changes.h"
#include "pg/arguments.h"

extern "C" {
#include <utils/datetime.h>
#include <utils/timestamp.h>
}

namespace gridsettle::pg {
namespace {

struct MarketTime {
    Day day;
    int hour;

    bool operator==(const MarketTime&) const = default;
};

pg_tz* tehran() {
    pg_tz* zone = server([] { return pg_tzset("Asia/Tehran"); });
    if (zone == nullptr) {
        throw SqlError(ERRCODE_UNDEFINED_OBJECT, "the server has no data for the time zone Asia/Tehran");
    }
    return zone;
}

// Without a zone, the moment is a time on the clock already.
MarketTime on_the_clock(Timestamp moment, pg_tz* zone = tehran()) {
    pg_tm local{};
    fsec_t microseconds = 0;
    int offset = 0;
    const bool is_known =
        !TIMESTAMP_NOT_FINITE(moment) &&
        timestamp2tm(moment, zone == nullptr ? nullptr : &offset, &local, &microseconds, nullptr, zone) == 0;
    const std::optional<Day> day =
        is_known ? from_gregorian({local.tm_year, local.tm_mon, local.tm_mday}) : std::nullopt;
    if (!day || !is_in_calendar(*day)) {
        refuse_outside_calendar("moment");
    }
    return {*day, local.tm_hour + 1};
}

// When the clocks went back, the day's last hour ran a second time as hour 25.
MarketTime market_time(TimestampTz moment) {
    const MarketTime time = on_the_clock(moment);
    const bool is_repeated = time.hour == hours_in_day && on_the_clock(moment - USECS_PER_HOUR) == time;
    return {time.day, is_repeated ? hours_in_longest_day : time.hour};
}

}  // namespace

std::optional<std::int64_t> start_of_market_hour(Day day, int hour) {
    const CivilDate date = to_gregorian(day);
    pg_tm local{};
    local.tm_year = date.year;
    local.tm_mon = date.month;
    local.tm_mday = date.day;
    local.tm_hour = std::min(hour, hours_in_day) - 1;
    // Of two moments with the same time on the clock, this is the later.
    const TimestampTz moment = day * USECS_PER_DAY + local.tm_hour * USECS_PER_HOUR +
                               DetermineTimeZoneOffset(&local, tehran()) * USECS_PER_SEC;
    const MarketTime found = market_time(moment);
    if (hour == hours_in_day && found.hour == hours_in_longest_day) {
        return moment - USECS_PER_HOUR;
    }
    return found == MarketTime{day, hour} ? std::optional(moment) : std::nullopt;
}

SQL_FUNCTION(market_date) {
    return DateADTGetDatum(market_time(PG_GETARG_TIMESTAMPTZ(0)).day);
}

SQL_FUNCTION(market_hour) {
    return Int32GetDatum(market_time(PG_GETARG_TIMESTAMPTZ(0)).hour);
}

SQL_FUNCTION(market_date_of_clock) {
    return DateADTGetDatum(on_the_clock(PG_GETARG_TIMESTAMP(0), nullptr).day);
}

SQL_FUNCTION(market_hour_of_clock) {
    return Int32GetDatum(on_the_clock(PG_GETARG_TIMESTAMP(0), nullptr).hour);
}

SQL_FUNCTION(hour_start) {
    const MarketTime time{day_argument(fcinfo, 0, "day"),
                          integer_argument(fcinfo, 1, 1, hours_in_longest_day)};
    const std::optional<TimestampTz> moment = start_of_market_hour(time.day, time.hour);
    if (!moment) {
        refuse_argument("hour", fmt::format("one that {} had", jalali_text(time.day)),
                        std::to_string(time.hour));
    }
    return TimestampTzGetDatum(*moment);
}

}  // namespace gridsettle::pg
