#include "calendar/jalali.h"

#include <fmt/core.h>

#include <chrono>

namespace gridsettle {
namespace {

constexpr int long_months = 6;  // Farvardin to Shahrivar have 31 days, the rest 30 or fewer
constexpr int days_in_long_months = long_months * 31;
constexpr std::chrono::sys_days day_zero{std::chrono::year{2000} / 1 / 1};

// Eight of every 33 years are leap years.
constexpr int days_before_year(int year) {
    return 365 * (year - 1) + (8 * year + 21) / 33;
}

constexpr Day nowruz(int year) {
    constexpr Day nowruz_1402 = 8480;  // 2023-03-21
    return nowruz_1402 + days_before_year(year) - days_before_year(1402);
}

Day first_day_of(Month month) {
    const int months_before = month.number - 1;
    return nowruz(month.year) + 30 * months_before + std::min(months_before, long_months);
}

bool is_calendar_month(int year, int number) {
    return year >= first_jalali_year && year <= last_jalali_year && number >= 1 && number <= 12;
}

}  // namespace

std::optional<Month> Month::from_code(int code) {
    if (!is_calendar_month(code / 100, code % 100)) {
        return std::nullopt;
    }
    return Month{code / 100, code % 100};
}

Month Month::of(Day day) {
    const CivilDate date = to_jalali(day);
    return {date.year, date.month};
}

Month Month::plus(int months) const {
    const int count = year * 12 + number - 1 + months;
    return {count / 12, count % 12 + 1};
}

Period Month::days() const {
    return {first_day_of(*this), first_day_of(plus(1))};
}

std::string Month::text() const {
    return fmt::format("{:04}/{:02}", year, number);
}

bool is_leap_year(int jalali_year) {
    return nowruz(jalali_year + 1) - nowruz(jalali_year) == 366;
}

bool is_in_calendar(Day day) {
    return Period{nowruz(first_jalali_year), nowruz(last_jalali_year + 1)}.contains(day);
}

CivilDate to_jalali(Day day) {
    int year = 1379 + day / 365;
    while (nowruz(year) > day) {
        --year;
    }
    while (nowruz(year + 1) <= day) {
        ++year;
    }
    const int since_nowruz = day - nowruz(year);
    if (since_nowruz < days_in_long_months) {
        return {year, since_nowruz / 31 + 1, since_nowruz % 31 + 1};
    }
    const int since_mehr = since_nowruz - days_in_long_months;
    return {year, long_months + since_mehr / 30 + 1, since_mehr % 30 + 1};
}

CivilDate to_gregorian(Day day) {
    const std::chrono::year_month_day date{day_zero + std::chrono::days{day}};
    return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day()))};
}

std::optional<Day> from_jalali(CivilDate date) {
    if (!is_calendar_month(date.year, date.month)) {
        return std::nullopt;
    }
    const Period month = Month{date.year, date.month}.days();
    if (date.day < 1 || date.day > month.days()) {
        return std::nullopt;
    }
    return month.first + date.day - 1;
}

std::optional<Day> from_gregorian(CivilDate date) {
    if (date.year < 1 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 ||
        date.day > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day civil = std::chrono::year{date.year} / date.month / date.day;
    if (!civil.ok()) {
        return std::nullopt;
    }
    return static_cast<Day>((std::chrono::sys_days{civil} - day_zero).count());
}

std::string jalali_text(Day day) {
    const CivilDate date = to_jalali(day);
    return fmt::format("{:04}/{:02}/{:02}", date.year, date.month, date.day);
}

std::string iso_text(Day day) {
    const CivilDate date = to_gregorian(day);
    return fmt::format("{:04}-{:02}-{:02}", date.year, date.month, date.day);
}

int weekday(Day day) {
    return (day % 7 + 7) % 7;  // day 0 was a Saturday
}

bool is_friday(Day day) {
    return weekday(day) == 6;
}

}  // namespace gridsettle
