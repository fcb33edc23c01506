// The names of months and weekdays.
#pragma once

#include <array>
#include <string_view>

namespace gridsettle {

struct CalendarName {
    std::string_view english;
    std::string_view persian;
};

inline constexpr std::array<CalendarName, 12> month_names{{
    {"Farvardin", "فروردین"},
    {"Ordibehesht", "اردیبهشت"},
    {"Khordad", "خرداد"},
    {"Tir", "تیر"},
    {"Mordad", "مرداد"},
    {"Shahrivar", "شهریور"},
    {"Mehr", "مهر"},
    {"Aban", "آبان"},
    {"Azar", "آذر"},
    {"Dey", "دی"},
    {"Bahman", "بهمن"},
    {"Esfand", "اسفند"},
}};

inline constexpr std::array<CalendarName, 7> weekday_names{{
    {"Saturday", "شنبه"},
    {"Sunday", "یکشنبه"},
    {"Monday", "دوشنبه"},
    {"Tuesday", "سه‌شنبه"},
    {"Wednesday", "چهارشنبه"},
    {"Thursday", "پنجشنبه"},
    {"Friday", "جمعه"},
}};

}  // namespace gridsettle
