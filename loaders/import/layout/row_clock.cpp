#include "import/layout/row_clock.h"

#include "calendar/clock_changes.h"
#include "import/cleaning/column.h"

namespace gridsettle::loaders {
namespace {

constexpr int noon = 12;
constexpr int start_of_hour_24 = minutes_in_day - minutes_in_hour;

Moment within_its_day(Day day, int minute) {
    const int days = (minute < 0 ? minute - minutes_in_day + 1 : minute) / minutes_in_day;
    return {day + days, minute - days * minutes_in_day};
}

// From Iran's standard time to what its clocks showed.
Moment with_summer_time(Moment standard) {
    if (!is_in_calendar(standard.day)) {
        throw BadValue("a time within the calendar");
    }
    const int year = to_jalali(standard.day).year;
    const Day last_day = from_jalali({year, 6, 30}).value();
    if (!may_have_hour_25(last_day) || standard.day > last_day) {
        return standard;
    }
    Day first_day = from_jalali({year, 1, 1}).value();
    while (!may_lack_hour_1(first_day)) {
        ++first_day;
    }
    if (standard.day < first_day) {
        return standard;
    }
    const int minute = standard.minute + minutes_in_hour;
    return standard.day == last_day ? Moment{last_day, minute} : within_its_day(standard.day, minute);
}

}  // namespace

Moment RowClock::start_of(Day written_day, const WrittenHour& hour, const std::string& series_key,
                          std::int64_t line) {
    if (hour.utc_offset) {
        const int minute = starting_minute(hour, habits_) - *hour.utc_offset + iran_utc_offset;
        return with_summer_time(within_its_day(written_day, minute));
    }
    Series& series = all_series_[series_key];
    Moment start = start_by_local_clock(written_day, hour, series, line);
    // Each part of a numbered hour has that same number, so there a repeat says nothing.
    if (hour.form != WrittenHour::Form::number || habits_.minutes == minutes_in_hour) {
        count_repeated_hour(start, series, line);
    }
    series.written_day = written_day;
    series.written_hour = hour;
    series.start = start;
    return start;
}

Moment RowClock::start_by_local_clock(Day written_day, const WrittenHour& hour, const Series& series,
                                      std::int64_t line) {
    const bool is_same_day = series.written_day == written_day;
    const bool follows_evening = is_same_day && series.written_hour.number >= noon;
    const bool follows_midnight = is_same_day && series.written_hour.is_zero();
    if (habits_.first_hour != 1 && hour.seconds_early > 0) {
        notes_.add_once(
            line,
            "a time just before an hour is read as that hour's start; if it ends the hour before, say --first-hour 1");
        return within_its_day(written_day, starting_minute(hour, habits_));
    }
    if (habits_.first_hour != 1) {
        if (hour.is_zero() && follows_evening) {
            notes_.add_once(
                line,
                "hour 0 follows the evening of its date, and is read as that day's first hour; if it is the last, say --first-hour 1");
        }
        return {written_day, starting_minute(hour, habits_)};
    }
    const bool midnight_ended_day_before = follows_midnight && series.start.day != written_day;
    if (!hour.is_zero()) {
        if (midnight_ended_day_before && hour.number >= noon) {
            throw BadValue(
                "a time that tells which day the 00:00 before it ends; write that as 24:00, or sort the rows by time");
        }
        return {written_day, starting_minute(hour, habits_)};
    }
    if (follows_evening || (follows_midnight && !midnight_ended_day_before)) {
        notes_.add_once(line, "00:00 follows the evening of its date, and is read as the end of that day");
        WrittenHour day_end = hour;
        day_end.number = hours_in_day;
        return {written_day, starting_minute(day_end, habits_)};
    }
    notes_.add_once(line, "00:00 is read as the end of the day before its date");
    return within_its_day(written_day, starting_minute(hour, habits_));
}

// At 24:00 the clocks went back to 23:00. A file of ends writes that moment as 23:00 or as 00:00.
void RowClock::count_repeated_hour(Moment& start, Series& series, std::int64_t line) {
    const int first_repeated = start_of_hour_24 - (habits_.first_hour == 1 ? habits_.minutes : 0);
    if (start.minute < first_repeated || !is_in_calendar(start.day) || !may_have_hour_25(start.day)) {
        series.late_minutes.clear();
        return;
    }
    if (series.late_minutes.contains(start.minute)) {
        start.minute += minutes_in_hour;
        notes_.add_once(
            line,
            "this time comes twice on a day when the clocks went back, so the day is read with 25 hours");
    }
    series.late_minutes.insert(start.minute);
}

}  // namespace gridsettle::loaders
