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
        if (!small_number(word)) {
            return {};
        }
        numbers.push_back(std::stoi(word));
    }
    return numbers;
}

// Each hour, and each of its parts, begins at a multiple of this.
constexpr int shortest_part = 5;

bool is_last_minute_of_part(int minute) {
    return minute % shortest_part == shortest_part - 1;
}

// A meter stamps its readings some seconds off, or ends an hour with its last minute.
WrittenHour hour_of_clock(const ClockTime& time) {
    const bool is_early = is_last_minute_of_part(time.minute);
    const int minute = time.hour * minutes_in_hour + time.minute + (is_early ? 1 : 0);
    return {minute / minutes_in_hour, WrittenHour::Form::clock,       minute % minutes_in_hour, 0,
            time.utc_offset,          is_early ? 60 - time.second : 0};
}

// The start and then the end, each as hours, perhaps with minutes and seconds. 00:00-00:59 and 00:01-01:00
// are whole hours too.
std::optional<WrittenHour> span_of(const std::vector<int>& numbers) {
    const std::size_t half = numbers.size() / 2;
    if (half == 0 || half > 3 || numbers.size() % 2 != 0) {
        return std::nullopt;
    }
    const int first_minute = half > 1 ? numbers[1] : 0;
    const int last_minute = half > 1 ? numbers[half + 1] : 0;
    const int start =
        numbers[0] * minutes_in_hour + first_minute - (first_minute % shortest_part == 1 ? 1 : 0);
    const int end =
        numbers[half] * minutes_in_hour + last_minute + (is_last_minute_of_part(last_minute) ? 1 : 0);
    const int length = (end < start ? end + minutes_in_day : end) - start;
    if (length <= 0 || length > minutes_in_hour || std::max(first_minute, last_minute) >= minutes_in_hour) {
        return std::nullopt;
    }
    return WrittenHour{numbers[0], WrittenHour::Form::span, start % minutes_in_hour, length};
}

void require_whole_part(const WrittenHour& hour, int minutes) {
    if (hour.form == WrittenHour::Form::span && hour.span_minutes != minutes) {
        throw BadValue(fmt::format("a span of {} minutes; if each figure covers {}, say --minutes {}",
                                   minutes, hour.span_minutes, hour.span_minutes));
    }
    const int iran_minute = hour.minute + iran_utc_offset - hour.utc_offset.value_or(iran_utc_offset);
    if (iran_minute % minutes == 0) {
        return;
    }
    if (minutes != minutes_in_hour) {
        throw BadValue(fmt::format("a time in steps of {0} minutes, as --minutes {0} says", minutes));
    }
    throw BadValue(
        iran_minute % shortest_part == 0
            ? "a whole hour by Iran's clocks; for quarter-hours say --minutes 15, and for half-hours --minutes 30"
            : "a whole hour, or a time less than a minute from one",
        "باید سر ساعت باشد؛ برای داده‌های ربع‌ساعتی --minutes 15 و برای نیم‌ساعتی --minutes 30 را بیفزایید");
}

}  // namespace

std::optional<WrittenHour> written_hour(std::string_view text) {
    const std::string plain = normal_code(text);
    if (const std::optional<ClockTime> time = is_digits(plain) ? std::nullopt : clock_time(plain)) {
        return hour_of_clock(*time);
    }
    static const std::set<std::string> hour_words = folded_spellings("h|hr|he|hour|ساعت|س");
    Tokens words = words_of(plain);
    const bool is_named =
        std::erase_if(words, [](const std::string& word) { return hour_words.contains(word); }) > 0;
    const bool is_span = std::erase(words, "تا") > 0 || plain.find('-') != std::string::npos ||
                         plain.find("–") != std::string::npos;
    const bool has_clock = plain.find(':') != std::string::npos;
    const std::vector<int> numbers = small_numbers(words);
    if (numbers.size() == 1 && (is_named || is_digits(plain))) {
        return WrittenHour{numbers[0]};
    }
    if (is_span) {
        return has_clock == (numbers.size() > 2) ? span_of(numbers) : std::nullopt;
    }
    // ساعت 07:00, or 25:00 on the day when the clocks went back.
    if (has_clock && (numbers.size() == 2 || numbers.size() == 3) && numbers[1] < minutes_in_hour) {
        return hour_of_clock({numbers[0], numbers[1], numbers.size() == 3 ? numbers[2] : 0});
    }
    return std::nullopt;
}

int starting_minute(const WrittenHour& hour, const HourHabits& habits) {
    const int written = hour.number * minutes_in_hour + hour.minute;
    if (hour.form == WrittenHour::Form::number) {
        if (hour.number == 0 && habits.first_hour != 0) {
            throw BadValue(
                "an hour from 1 to 24; if the file counts from 0 to 23 say --first-hour 0, and if it counts from 1 to 23 and then 0, --first-hour 1",
                "باید ساعتی از ۱ تا ۲۴ باشد؛ اگر ساعت‌های فایل از ۰ تا ۲۳ است، --first-hour 0 را بیفزایید");
        }
        return habits.first_hour == 0 ? written : written - minutes_in_hour;
    }
    require_whole_part(hour, habits.minutes);
    if (hour.form == WrittenHour::Form::span) {
        return written;
    }
    if (!habits.first_hour) {
        throw BadValue(
            "an hour's number; if times are the hours' starts say --first-hour 0, if their ends --first-hour 1",
            "اگر زمان‌ها آغاز ساعت است --first-hour 0 و اگر پایان ساعت است --first-hour 1 را بیفزایید");
    }
    if (habits.first_hour == 0 && hour.seconds_early == 60) {
        throw BadValue(
            "a start, as --first-hour 0 says; a last minute such as 23:59 is an end, so say --first-hour 1");
    }
    return habits.first_hour == 0 ? written : written - habits.minutes;
}

}  // namespace gridsettle::loaders
