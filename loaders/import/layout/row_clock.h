// Places rows in the market's days and hours by the times that they give. A time alone may not be enough:
// 00:00 ends the day before or the row's own day, and 23:00 came twice when the clocks went back.
#pragma once

#include <set>
#include <unordered_map>

#include "calendar/jalali.h"
#include "import/cleaning/hours.h"
#include "import/layout/faults.h"

namespace gridsettle::loaders {

struct Moment {
    Day day = 0;
    // From the start of that day. It passes 24 hours in the hour that came twice.
    int minute = 0;
};

class RowClock {
public:
    RowClock(const HourHabits& habits, Notes& notes) : habits_(habits), notes_(notes) {}

    // When the row's hour, or its part of an hour, begins. `series` is the rest of the row's key, such as its
    // meter, whose earlier rows may decide. Throws BadValue.
    Moment start_of(Day written_day, const WrittenHour& hour, const std::string& series, std::int64_t line);

private:
    struct Series {
        // Of its last row.
        std::optional<Day> written_day;
        WrittenHour written_hour;
        Moment start;
        // The starts that it has had late on a day when the clocks went back.
        std::set<int> late_minutes;
    };

    Moment start_by_local_clock(Day written_day, const WrittenHour& hour, const Series& series,
                                std::int64_t line);
    void count_repeated_hour(Moment& start, Series& series, std::int64_t line);

    HourHabits habits_;
    Notes& notes_;
    std::unordered_map<std::string, Series> all_series_;
};

}  // namespace gridsettle::loaders
