// Days and months as people write them. Each function throws BadValue.
#pragma once

#include <optional>
#include <string_view>

#include "calendar/jalali.h"
#include "values/bad_value.h"

namespace gridsettle {

enum class DateOrder { unknown, year_month_day, day_month_year, month_day_year };

// What a date does not show by itself, and the user gives with flags.
struct DateHabits {
    DateOrder order = DateOrder::unknown;
    // Says the calendar of a year of two digits: 1300 and 1400 both read 99 as 1399, and 02 as 1402.
    std::optional<int> century = {};
    bool is_always_jalali = false;
};

// The text has the form of a date, but the calendar has no such day.
struct NoSuchDay : BadValue {
    using BadValue::BadValue;
};

// Reads 1402/07/01, 14020701, "۱ مهر ۱۴۰۲", "23 Sep 2023" and the like. A year from 1900 on is Gregorian.
Day read_day(std::string_view text, const DateHabits& habits);
// Whether read_day() takes the first number for the day, though it could be the month: 7/1/1402.
bool may_be_month_first(std::string_view text, const DateHabits& habits);
// A Jalali month, or its first day.
Month read_month(std::string_view text, const DateHabits& habits);
// Nothing unless the text is a Jalali month without a day.
std::optional<Month> month_alone(std::string_view text, const DateHabits& habits);

}  // namespace gridsettle
