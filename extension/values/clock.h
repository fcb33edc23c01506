// Times of day, as people and programs write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gridsettle {

inline constexpr int minutes_in_hour = 60;
inline constexpr int minutes_in_day = 24 * minutes_in_hour;
// Minutes by which Iran's clocks are ahead of UTC, apart from summer time.
inline constexpr int iran_utc_offset = 210;

struct ClockTime {
    int hour = 0;  // up to 24
    int minute = 0;
    int second = 0;
    // In minutes, where the text has one: 0 for Z, 210 for +03:30.
    std::optional<int> utc_offset = {};
};

// 13:00, 13:00:00.000, 1:00 PM, 1 PM, 1:00 ب.ظ or 13:00:00+03:30.
std::optional<ClockTime> clock_time(std::string_view text);

// For a column of times: 13:00, 13 or 1:00 PM, as 13:00:00. Throws BadValue.
std::string read_time(std::string_view text);

struct DateAndTime {
    std::string date;
    std::string time;  // empty if the text has none
};

// Splits 1402/07/01 13:00, 2023-09-23T13:00:00Z or 13:00 1402/07/01. It does not check the two parts.
DateAndTime split_timestamp(std::string_view text);

}  // namespace gridsettle
