#include "values/clock.h"

#include <fmt/format.h>

#include <algorithm>

#include "values/bad_value.h"
#include "values/spelling.h"

namespace gridsettle {
namespace {

constexpr std::string_view all_digits = "0123456789";

bool take_letter(std::string_view& text, char letter) {
    const bool is_next = text.starts_with(letter);
    text.remove_prefix(is_next ? 1 : 0);
    return is_next;
}

// One digit or two; -1 if there is none.
int take_small_number(std::string_view& text) {
    int number = -1;
    for (int count = 0; count < 2 && starts_with_digit(text); ++count) {
        number = std::max(number, 0) * 10 + (text.front() - '0');
        text.remove_prefix(1);
    }
    return number;
}

// +03:30, +0330 or -05.
std::optional<int> offset_minutes(std::string_view text) {
    const int sign = text.front() == '-' ? -1 : 1;
    text.remove_prefix(1);
    const int hours = take_small_number(text);
    take_letter(text, ':');
    const int minutes = text.empty() ? 0 : take_small_number(text);
    if (!text.empty() || hours < 0 || hours > 14 || minutes < 0 || minutes >= minutes_in_hour) {
        return std::nullopt;
    }
    return sign * (hours * minutes_in_hour + minutes);
}

// False unless the words are nothing, a half of the day, or a name of UTC.
bool apply_words(const std::string& words, ClockTime& time) {
    if (is_spelled(words, "z|utc|gmt")) {
        time.utc_offset = time.utc_offset.value_or(0);
        return true;
    }
    const bool is_afternoon = is_spelled(words, "pm|ب.ظ|بعد از ظهر|عصر");
    if (!is_afternoon && !is_spelled(words, "am|ق.ظ|قبل از ظهر|صبح|بامداد")) {
        return words.find_first_not_of(' ') == std::string::npos;
    }
    const bool fits_half_day = time.hour <= 12;
    time.hour = time.hour % 12 + (is_afternoon ? 12 : 0);
    return fits_half_day;
}

}  // namespace

std::optional<ClockTime> clock_time(std::string_view text) {
    const std::string plain = normal_code(text);
    const std::size_t first_digit = std::min(plain.find_first_of(all_digits), plain.size());
    std::string_view rest = std::string_view(plain).substr(first_digit);
    ClockTime time{take_small_number(rest)};
    const bool has_minutes = take_letter(rest, ':');
    time.minute = has_minutes ? take_small_number(rest) : 0;
    const bool has_seconds = take_letter(rest, ':');
    time.second = has_seconds ? take_small_number(rest) : 0;
    if (has_seconds && take_letter(rest, '.')) {
        rest.remove_prefix(std::min(rest.find_first_not_of(all_digits), rest.size()));
    }
    // Without seconds, a minus sign is more likely that of a span: 06:00-07:00.
    const std::size_t sign = std::min(rest.find_first_of(has_seconds ? "+-" : "+"), rest.size());
    if (sign < rest.size() && !(time.utc_offset = offset_minutes(rest.substr(sign)))) {
        return std::nullopt;
    }
    const std::string words = plain.substr(0, first_digit) + std::string(rest.substr(0, sign));
    const bool is_on_the_clock = time.hour >= 0 && time.minute >= 0 && time.minute < minutes_in_hour &&
                                 time.second >= 0 && time.second < 60 &&
                                 time.hour * minutes_in_hour + time.minute <= minutes_in_day;
    const bool is_time = is_on_the_clock && (has_minutes || !words.empty()) && apply_words(words, time);
    return is_time ? std::optional(time) : std::nullopt;
}

std::string read_time(std::string_view text) {
    const std::string plain = normal_code(text);
    const std::optional<ClockTime> time = clock_time(is_digits(plain) ? plain + ":00" : plain);
    if (!time || time->hour > 23 || time->utc_offset) {
        throw BadValue("a time of day such as 13:00", "باید ساعتی مانند ۱۳:۰۰ باشد");
    }
    return fmt::format("{:02}:{:02}:{:02}", time->hour, time->minute, time->second);
}

DateAndTime split_timestamp(std::string_view text) {
    const std::string plain = normal_code(text);
    const std::size_t colon = plain.find(':');
    if (colon == std::string::npos || colon == 0) {
        return {plain, ""};
    }
    const std::size_t time_start = plain.find_last_not_of(all_digits, colon - 1) + 1;
    if (time_start == 0) {
        const std::size_t gap = plain.rfind(' ');
        const bool has_date = gap != std::string::npos && plain.find_first_of("/-", gap) != std::string::npos;
        return has_date ? DateAndTime{plain.substr(gap + 1), plain.substr(0, gap)} : DateAndTime{"", plain};
    }
    const std::size_t date_end = plain.find_last_of(all_digits, time_start - 1) + 1;
    // What stands between them joins them, or else belongs to the time, as ب.ظ may.
    const std::string between = plain.substr(date_end, time_start - date_end);
    const bool only_joins = folded(between).empty() || is_spelled(between, "t|at|ساعت");
    return {plain.substr(0, date_end), plain.substr(only_joins ? time_start : date_end)};
}

}  // namespace gridsettle
