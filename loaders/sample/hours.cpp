#include "sample/hours.h"

#include <array>

#include "calendar/clock_changes.h"

namespace gridsettle::sample {
namespace {

std::int64_t demand_pct(Day day, int hour) {
    static constexpr std::array<int, 12> by_month{72, 80, 92, 100, 100, 94, 84, 75, 74, 76, 76, 74};
    static constexpr std::array<int, hours_in_longest_day> by_hour{86, 82,  79, 77,  76,  76, 78, 82, 87,
                                                                   91, 95,  98, 100, 100, 99, 97, 95, 95,
                                                                   98, 100, 99, 97,  94,  90, 88};
    const int by_day = is_friday(day) ? 92 : 100;
    return by_month.at(Month::of(day).number - 1) * by_hour.at(hour - 1) * by_day / 10'000;
}

}  // namespace

std::vector<Hour> hours_of(Period period) {
    std::vector<Hour> hours;
    for (Day day = period.first; day < period.end; ++day) {
        const int last = may_have_hour_25(day) ? hours_in_longest_day : hours_in_day;
        for (int number = may_lack_hour_1(day) ? 2 : 1; number <= last; ++number) {
            hours.push_back({day, jalali_text(day), number, demand_pct(day, number)});
        }
    }
    return hours;
}

}  // namespace gridsettle::sample
