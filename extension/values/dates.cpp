#include "values/dates.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "calendar/names.h"
#include "calendar/spellings.h"
#include "values/bad_value.h"
#include "values/clock.h"
#include "values/spelling.h"

namespace gridsettle {
namespace {

constexpr int first_gregorian_year = 1900;
constexpr std::size_t longest_date = 100;
constexpr std::array<std::string_view, 12> gregorian_months{"january",   "february", "march",    "april",
                                                            "may",       "june",     "july",     "august",
                                                            "september", "october",  "november", "december"};

// Exports often add midnight to a date. Any other time of day would be lost, so it is refused.
std::string without_midnight(std::string_view text) {
    const auto [date, time_text] = split_timestamp(text);
    const std::optional<ClockTime> time = clock_time(time_text.empty() ? "00:00" : time_text);
    // A program that knows only dates writes them as midnight in UTC.
    const int offset = time ? time->utc_offset.value_or(0) : 0;
    const bool is_in_iran =
        offset == 0 || offset == iran_utc_offset || offset == iran_utc_offset + minutes_in_hour;
    if (!time || time->hour != 0 || time->minute != 0 || time->second != 0 || !is_in_iran) {
        throw BadValue("a date without a time of day");
    }
    return date;
}

Tokens date_parts(std::string_view text) {
    Tokens parts = words_of(text.substr(0, longest_date));
    std::erase(parts, "/");
    std::erase(parts, "ماه");
    return parts;
}

std::optional<int> gregorian_month_named(std::string_view word) {
    for (int number = 1; const std::string_view name : gregorian_months) {
        if (word.size() >= 3 && name.starts_with(word)) {
            return number;
        }
        ++number;
    }
    return std::nullopt;
}

// Windows' long dates begin with the weekday, which Persian may write as two words.
const CalendarName* take_weekday(Tokens& parts) {
    for (std::size_t count = 1; count <= 2 && count < parts.size(); ++count) {
        const std::string start = joined(std::span(parts).first(count));
        for (const CalendarName& name : weekday_names) {
            if (start == folded(name.english) || start == folded(name.persian)) {
                parts.erase(parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(count));
                return &name;
            }
        }
    }
    return nullptr;
}

bool is_year(const std::string& part) {
    return part.size() == 4 && is_digits(part);
}

// Puts the century before the year, which stands first or last.
void complete_year(Tokens& parts, const DateHabits& habits) {
    const bool is_short = std::all_of(parts.begin(), parts.end(), [](const std::string& part) {
        return !is_digits(part) || part.size() <= 2;
    });
    if (!is_short || parts.size() < 2 || parts.size() > 3) {
        return;
    }
    std::string& year = habits.order == DateOrder::year_month_day ? parts.front() : parts.back();
    if (!is_digits(year)) {
        return;
    }
    if (!habits.century || habits.order == DateOrder::unknown) {
        throw BadValue(
            "a year of four digits; or say --century 1400 for Jalali years or 2000 for Gregorian ones, with the order of the parts, such as --date-order ymd");
    }
    // One file can run from 99 to 00, so the year is placed within 50 years of 1400 or 2000.
    const int turn_of_century = *habits.century < first_gregorian_year ? 1400 : 2000;
    const int short_year = std::stoi(year);
    year = std::to_string(turn_of_century + short_year - (short_year < 50 ? 0 : 100));
}

// 230923 or 020701 as three parts.
void split_short_date(Tokens& parts) {
    if (parts.size() == 1 && parts[0].size() == 6 && is_digits(parts[0]) && !read_written_month(parts[0])) {
        parts = {parts[0].substr(0, 2), parts[0].substr(2, 2), parts[0].substr(4)};
    }
}

// A date that ends in its year is read day first, which is how Iran writes. Gregorian ones come in both
// orders.
void settle_order(CivilDate& date, const DateHabits& habits) {
    const bool order_is_given =
        habits.order == DateOrder::day_month_year || habits.order == DateOrder::month_day_year;
    const bool is_in_doubt = date.year >= first_gregorian_year && !order_is_given;
    if (is_in_doubt && date.day <= 12 && date.month <= 12 && date.day != date.month) {
        throw BadValue(
            "a date whose day and month cannot be swapped; say --date-order dmy or --date-order mdy");
    }
    if (habits.order == DateOrder::month_day_year || (is_in_doubt && date.month > 12)) {
        std::swap(date.day, date.month);
    }
}

std::optional<CivilDate> written_date(Tokens parts, const DateHabits& habits) {
    split_short_date(parts);
    if (parts.size() == 3) {
        complete_year(parts, habits);
    }
    const auto named =
        std::find_if(parts.begin(), parts.end(), [](const std::string& part) { return !is_digits(part); });
    const bool has_name = named != parts.end();
    const std::optional<int> gregorian_month = has_name ? gregorian_month_named(*named) : std::nullopt;
    if (gregorian_month && parts.size() == 3) {
        *named = std::to_string(*gregorian_month);
        std::iter_swap(named, parts.begin() + 1);
    }
    std::optional<CivilDate> date = read_written_date(fmt::format("{}", fmt::join(parts, " ")));
    if (date && has_name && gregorian_month.has_value() != (date->year >= first_gregorian_year)) {
        return std::nullopt;
    }
    if (date && !has_name && parts.size() == 3 && is_year(parts.back())) {
        settle_order(*date, habits);
    }
    return date;
}

Day existing_day(CivilDate date) {
    const bool is_gregorian = date.year >= first_gregorian_year;
    const std::optional<Day> day = is_gregorian ? from_gregorian(date) : from_jalali(date);
    if (day && is_in_calendar(*day)) {
        return *day;
    }
    const std::optional<Month> month =
        date.month <= 12 ? Month::from_code(date.year * 100 + date.month) : std::nullopt;
    if (month) {
        throw BadValue(fmt::format("a day that exists; {} has {} days", month->text(), month->days().days()));
    }
    throw BadValue("a day that exists, such as 1402/07/01 or 2023-09-23");
}

}  // namespace

Day read_day(std::string_view text, const DateHabits& habits) {
    Tokens parts = date_parts(without_midnight(text));
    const CalendarName* written_weekday = take_weekday(parts);
    if (const std::optional<CivilDate> date = written_date(parts, habits)) {
        const Day day = existing_day(*date);
        const CalendarName& its_weekday = weekday_names.at(weekday(day));
        if (written_weekday != nullptr && written_weekday != &its_weekday) {
            throw BadValue(fmt::format("a date with its own weekday; {} is a {}", jalali_text(day),
                                       its_weekday.english));
        }
        return day;
    }
    const bool is_serial = parts.size() == 1 && parts[0].size() == 5 && is_digits(parts[0]);
    throw BadValue(is_serial ? "a date, not a spreadsheet's day number; give the cells a date format"
                             : "a date such as 1402/07/01 or 2023-09-23");
}

bool may_be_month_first(std::string_view text, const DateHabits& habits) {
    const Tokens parts = date_parts(without_midnight(text));
    if (habits.order == DateOrder::day_month_year || habits.order == DateOrder::month_day_year ||
        parts.size() != 3 || !is_year(parts[2])) {
        return false;
    }
    const auto may_be_month = [](const std::string& part) {
        return is_digits(part) && part.size() <= 2 && std::stoi(part) <= 12;
    };
    return may_be_month(parts[0]) && may_be_month(parts[1]) && std::stoi(parts[0]) != std::stoi(parts[1]);
}

std::optional<Month> month_alone(std::string_view text, const DateHabits& habits) {
    Tokens parts = date_parts(text);
    if (parts.size() > 2) {
        return std::nullopt;
    }
    // As a number, 1402.10 loses its last zero.
    if (parts.size() == 2 && normal_code(text) == parts[0] + ".1") {
        throw BadValue(fmt::format("{0}/01 or {0}/10, since a number drops its last zero", parts[0]));
    }
    complete_year(parts, habits);
    return read_written_month(fmt::format("{}", fmt::join(parts, " ")));
}

Month read_month(std::string_view text, const DateHabits& habits) {
    if (const std::optional<Month> month = month_alone(text, habits)) {
        return *month;
    }
    const Tokens parts = date_parts(text);
    if (parts.size() >= 3 || (parts.size() == 1 && parts[0].size() == 8)) {
        const Day day = read_day(text, habits);
        if (Month::of(day).days().first == day) {
            return Month::of(day);
        }
    }
    throw BadValue("a Jalali month such as 1402/07");
}

}  // namespace gridsettle
