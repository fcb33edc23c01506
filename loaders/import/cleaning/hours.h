// Hours of the market, and their parts.
#pragma once

#include "values/clock.h"

namespace gridsettle::loaders {

// What a time does not show by itself, and the user gives with flags.
struct HourHabits {
    // What the file calls the hour from 00:00 to 01:00. With 0 its times are starts, and with 1 they are
    // ends.
    std::optional<int> first_hour = {};
    // The time that one figure covers.
    int minutes = minutes_in_hour;
};

struct WrittenHour {
    enum class Form {
        number,  // 7, H7, ساعت 7
        clock,   // 07:00, which may be a start or an end
        span,    // 06-07 or 06:00-06:15, given by its start
    };

    int number = 0;
    Form form = Form::number;
    int minute = 0;
    int span_minutes = 0;
    std::optional<int> utc_offset = {};
    // A time such as 12:59:58 or 23:59 is given as the whole hour that it falls short of, by so many seconds.
    int seconds_early = 0;

    // 0 or 00:00, which some files write for the end of the day's last hour.
    bool is_zero() const { return form != Form::span && number == 0 && minute == 0; }
};

std::optional<WrittenHour> written_hour(std::string_view text);

// The minute of the day at which the hour, or its part, begins. It is negative for one that ends at 00:00.
// Throws BadValue rather than guess.
int starting_minute(const WrittenHour& hour, const HourHabits& habits);

// The market's number, from 1, for the hour that holds that minute of the day.
inline int market_hour(int minute) {
    return minute / minutes_in_hour + 1;
}

}  // namespace gridsettle::loaders
