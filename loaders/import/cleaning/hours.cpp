#include "import/cleaning/hours.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "import/cleaning/column.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

// Nothing unless every word is a number of one or two digits.
std::vector<int> small_numbers(const Tokens& words) {
    std::vector<int> numbers;
    for (const std::string& word : words) {
        if (!is_digits(word) || word.size() > 2) {
            return {};
        }
        numbers.push_back(std::stoi(word));
    }
    return numbers;
}

// Hours and minutes of the start, and then of the end.
std::optional<WrittenHour> span_of(const std::vector<int>& numbers) {
    if (numbers.size() != 4 || numbers[1] >= minutes_in_hour || numbers[3] >= minutes_in_hour) {
        return std::nullopt;
    }
    const int start = numbers[0] * minutes_in_hour + numbers[1];
    const int end = numbers[2] * minutes_in_hour + numbers[3];
    const int length = (end < start ? end + minutes_in_day : end) - start;
    if (length <= 0 || length > minutes_in_hour) {
        return std::nullopt;
    }
    return WrittenHour{numbers[0], WrittenHour::Form::span, numbers[1], length};
}

void require_whole_part(const WrittenHour& hour, int minutes) {
    if (hour.form == WrittenHour::Form::span && hour.span_minutes != minutes) {
        throw BadValue(fmt::format("a span of {} minutes; if each figure covers {}, say --minutes {}",
                                   minutes, hour.span_minutes, hour.span_minutes));
    }
    const int iran_minute = hour.minute + iran_utc_offset - hour.utc_offset.value_or(iran_utc_offset);
    if (iran_minute % minutes != 0) {
        throw BadValue(
            minutes == minutes_in_hour
                ? "a whole hour by Iran's clocks; for quarter-hours say --minutes 15, and for half-hours --minutes 30"
                : fmt::format("a time in steps of {0} minutes, as --minutes {0} says", minutes));
    }
}

}  // namespace

std::optional<WrittenHour> written_hour(std::string_view text) {
    const std::string plain = normal_code(text);
    if (const std::optional<ClockTime> time = is_digits(plain) ? std::nullopt : clock_time(plain)) {
        const WrittenHour hour{time->hour, WrittenHour::Form::clock, time->minute, 0, time->utc_offset};
        return time->second == 0 ? std::optional(hour) : std::nullopt;
    }
    Tokens words = words_of(plain);
    const auto is_hour_word = [](const std::string& word) {
        return word == "h" || word == "hr" || word == "he" || word == "hour" || word == "ساعت" || word == "س";
    };
    const bool is_named = std::erase_if(words, is_hour_word) > 0;
    const bool is_span = std::erase(words, "تا") > 0 || plain.find('-') != std::string::npos ||
                         plain.find("–") != std::string::npos;
    const bool has_clock = plain.find(':') != std::string::npos;
    const std::vector<int> numbers = small_numbers(words);
    if (numbers.size() == 1 && (is_named || is_digits(plain))) {
        return WrittenHour{numbers[0]};
    }
    if (is_span) {
        if (has_clock) {
            return span_of(numbers);
        }
        return numbers.size() == 2 ? span_of({numbers[0], 0, numbers[1], 0}) : std::nullopt;
    }
    // ساعت 07:00, or 25:00 on the day when the clocks went back.
    if (has_clock && numbers.size() >= 2 && numbers[1] < minutes_in_hour &&
        (numbers.size() == 2 || (numbers.size() == 3 && numbers[2] == 0))) {
        return WrittenHour{numbers[0], WrittenHour::Form::clock, numbers[1]};
    }
    return std::nullopt;
}

int starting_minute(const WrittenHour& hour, const HourHabits& habits) {
    const int written = hour.number * minutes_in_hour + hour.minute;
    if (hour.form == WrittenHour::Form::number) {
        if (hour.number == 0 && habits.first_hour != 0) {
            throw BadValue(
                "an hour from 1 to 24; if the file counts from 0 to 23 say --first-hour 0, and if it counts from 1 to 23 and then 0, --first-hour 1");
        }
        return habits.first_hour == 0 ? written : written - minutes_in_hour;
    }
    require_whole_part(hour, habits.minutes);
    if (hour.form == WrittenHour::Form::span) {
        return written;
    }
    if (!habits.first_hour) {
        throw BadValue(
            "an hour's number; if times are the hours' starts say --first-hour 0, if their ends --first-hour 1");
    }
    return habits.first_hour == 0 ? written : written - habits.minutes;
}

}  // namespace gridsettle::loaders
