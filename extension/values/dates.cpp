#include "values/dates.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "calendar/names.h"
#include "values/clock.h"
#include "values/spelling.h"
#include "words/words.h"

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
    const std::optional<ClockTime> time = time_text.empty() ? ClockTime() : clock_time(time_text);
    // A program that knows only dates writes them as midnight in UTC.
    const int offset = time ? time->utc_offset.value_or(0) : 0;
    const bool is_in_iran =
        offset == 0 || offset == iran_utc_offset || offset == iran_utc_offset + minutes_in_hour;
    if (!time || time->hour != 0 || time->minute != 0 || time->second != 0 || !is_in_iran) {
        throw BadValue("a date without a time of day", "باید تاریخ بدون ساعت باشد");
    }
    return date;
}

// The word ماه ("month") says nothing, whether it stands alone or ends a month's name.
Tokens date_parts(std::string_view text) {
    constexpr std::string_view month_word = "ماه";
    Tokens parts = words_of(text.substr(0, longest_date));
    for (std::string& part : parts) {
        if (part.ends_with(month_word)) {
            part.resize(part.size() - month_word.size());
        }
    }
    std::erase(parts, "/");
    std::erase(parts, "");
    return parts;
}

std::optional<int> jalali_month_named(const std::string& word) {
    static const std::map<std::string, int> numbers = [] {
        std::map<std::string, int> all{
            {"امرداد", 5}, {"amordad", 5}, {"dei", 10}, {"day", 10}, {"isfand", 12}};
        for (int number = 1; const CalendarName& name : month_names) {
            all[folded(name.english)] = number;
            all[folded(name.persian)] = number++;
        }
        return all;
    }();
    const auto found = numbers.find(word);
    return found == numbers.end() ? std::nullopt : std::optional(found->second);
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
    for (std::size_t count = 1; count <= 2 && count < parts.size() && !is_digits(parts[0]); ++count) {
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

// A date or a month that is written without marks, as so many digits.
bool is_one_number(const Tokens& parts, std::size_t digits) {
    return parts.size() == 1 && parts[0].size() == digits && is_digits(parts[0]);
}

bool is_year(const std::string& part) {
    return part.size() == 4 && is_digits(part);
}

std::optional<CivilDate> date_of(const std::string& year, const std::string& month, const std::string& day) {
    const std::optional<int> month_number =
        is_digits(month) ? small_number(month) : jalali_month_named(month);
    const std::optional<int> day_number = small_number(day);
    if (!is_year(year) || !month_number || !day_number) {
        return std::nullopt;
    }
    return CivilDate{std::stoi(year), *month_number, *day_number};
}

// 1402 07 01, 14020701, 01 07 1402, 1 Mehr 1402 or Mehr 1 1402. Its four digits tell the year from the day.
std::optional<CivilDate> date_of(const Tokens& parts) {
    if (is_one_number(parts, 8)) {
        return date_of(parts[0].substr(0, 4), parts[0].substr(4, 2), parts[0].substr(6));
    }
    if (parts.size() != 3) {
        return std::nullopt;
    }
    if (!is_digits(parts[0])) {
        return date_of(parts[2], parts[0], parts[1]);
    }
    return is_year(parts[0]) ? date_of(parts[0], parts[1], parts[2]) : date_of(parts[2], parts[1], parts[0]);
}

// 1402 07, 140207, 07 1402 or Mehr 1402. Nothing unless the Jalali calendar has it.
std::optional<Month> month_of(const Tokens& parts) {
    std::optional<CivilDate> first_day;
    if (is_one_number(parts, 6)) {
        first_day = date_of(parts[0].substr(0, 4), parts[0].substr(4), "1");
    } else if (parts.size() == 2) {
        first_day = is_year(parts[0]) ? date_of(parts[0], parts[1], "1") : date_of(parts[1], parts[0], "1");
    }
    return first_day ? Month::from_code(first_day->year * 100 + first_day->month) : std::nullopt;
}

// Puts the century before the year, which stands first or last.
void complete_year(Tokens& parts, const DateHabits& habits) {
    const bool is_short = std::ranges::all_of(
        parts, [](const std::string& part) { return !is_digits(part) || small_number(part); });
    if (!is_short || parts.size() < 2 || parts.size() > 3) {
        return;
    }
    std::string& year = habits.order == DateOrder::year_month_day ? parts.front() : parts.back();
    if (!is_digits(year)) {
        return;
    }
    if (!habits.century || habits.order == DateOrder::unknown) {
        throw BadValue(
            "a year of four digits; or say --century 1400 for Jalali years or 2000 for Gregorian ones, with the order of the parts, such as --date-order ymd",
            "سال باید چهاررقمی باشد؛ برای تاریخی مانند ۰۲/۰۷/۰۱، --century 1400 --date-order ymd را بیفزایید");
    }
    // One file can run from 99 to 00, so the year is placed within 50 years of 1400 or 2000.
    const int turn_of_century = *habits.century < first_gregorian_year ? 1400 : 2000;
    const int short_year = std::stoi(year);
    year = std::to_string(turn_of_century + short_year - (short_year < 50 ? 0 : 100));
}

// A date that ends in its year is read day first, which is how Iran writes. Gregorian ones come in both
// orders.
void settle_order(CivilDate& date, const DateHabits& habits) {
    const bool order_is_given =
        habits.order == DateOrder::day_month_year || habits.order == DateOrder::month_day_year;
    const bool is_in_doubt = date.year >= first_gregorian_year && !order_is_given;
    if (is_in_doubt && date.day <= 12 && date.month <= 12 && date.day != date.month) {
        throw BadValue(
            "a date whose day and month cannot be swapped; say --date-order dmy or --date-order mdy",
            "ترتیب روز و ماه روشن نیست؛ اگر روز اول است --date-order dmy و اگر ماه اول است --date-order mdy را بیفزایید");
    }
    if (habits.order == DateOrder::month_day_year || (is_in_doubt && date.month > 12)) {
        std::swap(date.day, date.month);
    }
}

std::optional<CivilDate> written_date(Tokens parts, const DateHabits& habits) {
    if (is_one_number(parts, 6) && !month_of(parts)) {  // 230923 or 020701
        parts = {parts[0].substr(0, 2), parts[0].substr(2, 2), parts[0].substr(4)};
    }
    if (parts.size() == 3) {
        complete_year(parts, habits);
    }
    const auto named = std::ranges::find_if_not(parts, is_digits);
    const bool has_name = named != parts.end();
    const std::optional<int> gregorian_month = has_name ? gregorian_month_named(*named) : std::nullopt;
    if (gregorian_month && parts.size() == 3) {
        *named = std::to_string(*gregorian_month);
        std::iter_swap(named, parts.begin() + 1);
    }
    std::optional<CivilDate> date = date_of(parts);
    if (date && has_name && gregorian_month.has_value() != (date->year >= first_gregorian_year)) {
        return std::nullopt;
    }
    if (date && !has_name && parts.size() == 3 && is_year(parts.back())) {
        settle_order(*date, habits);
    }
    return date;
}

Day existing_day(CivilDate date, const DateHabits& habits) {
    const bool is_gregorian = date.year >= first_gregorian_year && !habits.is_always_jalali;
    const std::optional<Day> day = is_gregorian ? from_gregorian(date) : from_jalali(date);
    if (day && is_in_calendar(*day)) {
        return *day;
    }
    const std::optional<Month> month =
        date.month <= 12 ? Month::from_code(date.year * 100 + date.month) : std::nullopt;
    if (month) {
        throw NoSuchDay(
            fmt::format("a day that exists; {} has {} days", month->text(), month->days().days()),
            in_digits_of(Language::persian, fmt::format("چنین روزی وجود ندارد؛ ماه {} فقط {} روز دارد",
                                                        month->text(), month->days().days())));
    }
    throw NoSuchDay("a day that exists, such as 1402/07/01 or 2023-09-23", "چنین روزی وجود ندارد");
}

}  // namespace

Day read_day(std::string_view text, const DateHabits& habits) {
    Tokens parts = date_parts(without_midnight(text));
    const CalendarName* written_weekday = take_weekday(parts);
    if (const std::optional<CivilDate> date = written_date(parts, habits)) {
        const Day day = existing_day(*date, habits);
        const CalendarName& its_weekday = weekday_names.at(weekday(day));
        if (written_weekday != nullptr && written_weekday != &its_weekday) {
            throw BadValue(fmt::format("a date with its own weekday; {} is a {}", jalali_text(day),
                                       its_weekday.english));
        }
        return day;
    }
    const bool is_serial = is_one_number(parts, 5);
    throw BadValue(is_serial ? "a date, not a spreadsheet's day number; give the cells a date format"
                             : "a date such as 1402/07/01 or 2023-09-23",
                   "باید تاریخی مانند ۱۴۰۲/۰۷/۰۱ باشد");
}

bool may_be_month_first(std::string_view text, const DateHabits& habits) {
    const Tokens parts = date_parts(without_midnight(text));
    if (habits.order == DateOrder::day_month_year || habits.order == DateOrder::month_day_year ||
        parts.size() != 3 || !is_year(parts[2])) {
        return false;
    }
    const std::optional<int> first = small_number(parts[0]);
    const std::optional<int> second = small_number(parts[1]);
    return first && second && *first <= 12 && *second <= 12 && first != second;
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
    return month_of(parts);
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
    throw BadValue("a Jalali month such as 1402/07", "باید ماه شمسی باشد، مانند ۱۴۰۲/۰۷");
}

}  // namespace gridsettle
