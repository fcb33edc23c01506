// The Solar Hijri (Jalali) calendar, as officially observed in Iran.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>

namespace gridsettle {

// Days since 2000-01-01, which is also how PostgreSQL counts a date.
using Day = std::int32_t;

// The calendar authority's table ends with 1498, and the 33-year rule agrees with all of it. Bills print a
// day of 1499 for a licence that does not expire.
inline constexpr int first_jalali_year = 1206;
inline constexpr int last_jalali_year = 1499;

// The days from `first` up to, and without, `end`.
struct Period {
    Day first = 0;
    Day end = 0;

    int days() const { return end > first ? end - first : 0; }
    Day last() const { return end - 1; }
    bool contains(Day day) const { return first <= day && day < end; }
    Period overlap(Period other) const {
        return {first > other.first ? first : other.first, end < other.end ? end : other.end};
    }
};

struct CivilDate {
    int year = 0;
    int month = 0;
    int day = 0;

    bool operator==(const CivilDate&) const = default;
};

struct Month {
    int year = 0;
    int number = 0;

    // Nothing unless the code, such as 140207, is a month of the calendar.
    static std::optional<Month> from_code(int code);
    static Month of(Day day);

    int code() const { return year * 100 + number; }
    Month plus(int months) const;
    int months_until(Month later) const { return (later.year - year) * 12 + later.number - number; }
    Period days() const;
    std::string text() const;

    auto operator<=>(const Month&) const = default;
};

bool is_leap_year(int jalali_year);
bool is_in_calendar(Day day);

CivilDate to_jalali(Day day);
CivilDate to_gregorian(Day day);
// Both give nothing for a day that does not exist.
std::optional<Day> from_jalali(CivilDate date);
std::optional<Day> from_gregorian(CivilDate date);

std::string jalali_text(Day day);  // 1402/07/01
std::string iso_text(Day day);     // 2023-09-23

// 0 is Saturday, the first day of Iran's week.
int weekday(Day day);
bool is_friday(Day day);

}  // namespace gridsettle
