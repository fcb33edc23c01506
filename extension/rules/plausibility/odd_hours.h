// Finds the hours that stand out in one column of one party, and reports them.
#pragma once

#include "rules/plausibility/thresholds.h"

namespace gridsettle::plausibility {

// The facts dataset, change and line, from which the view findings names the file. A sum of many rows has
// none.
Facts with_source(Facts facts, const Source& source);

// Whose hours they are.
struct HourlyColumn {
    Party party;
    std::string_view unit;
    std::string_view name;
};

struct OddHour {
    Day day;
    int hour;
    Int128 value;  // both in millionths
    Int128 compared_with;
    Source source;
};

// A whole column may be wrong, so only the first few hours get a finding each, and the rest share one.
class OddHours {
public:
    // In the order of time.
    void add(const OddHour& odd);
    void report(const HourlyColumn& column, const FindingKind& one, const FindingKind& further,
                std::vector<Finding>& findings) const;

private:
    std::vector<OddHour> first_;
    int further_hours_ = 0;
    When further_{};
    Int128 further_total_ = 0;
};

// A peak is far above both hours beside it, and above the average of the other hours that are not zero. So a
// unit may run for a single hour. A dip is far below both hours beside it. Signs are ignored.
class HourSeries {
public:
    // Each function takes an hour from 1 to 25. is_dip_odd says that nothing else explains a low value.
    template <class ValueOf, class SourceOf, class IsDipOdd>
    void add_day(Day day, const Margin& margin, ValueOf value_of, SourceOf source_of, IsDipOdd is_dip_odd) {
        std::array<Int128, hours_in_longest_day + 2> sizes{};
        for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
            sizes[hour] = size_of(value_of(hour).or_zero());
            total_ += sizes[hour];
            hours_not_zero_ += sizes[hour] != 0 ? 1 : 0;
        }
        for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
            const auto [lower, higher] = std::minmax(sizes[hour - 1], sizes[hour + 1]);
            if (margin.is_exceeded(sizes[hour], higher)) [[unlikely]] {
                candidates_.push_back({day, hour, value_of(hour).or_zero(), higher, source_of(hour)});
            } else if (margin.is_exceeded(lower, sizes[hour]) && !value_of(hour).is_blank() &&
                       is_dip_odd(hour)) [[unlikely]] {
                candidates_.push_back({day, hour, value_of(hour).or_zero(), lower, source_of(hour)});
            }
        }
    }

    // For a column in which any hour may be low.
    template <class ValueOf, class SourceOf>
    void add_day(Day day, const Margin& margin, ValueOf value_of, SourceOf source_of) {
        add_day(day, margin, value_of, source_of, [](int /*hour*/) { return false; });
    }

    void report(const HourlyColumn& column, const Margin& margin, std::vector<Finding>& findings) const;

private:
    static Int128 size_of(Int128 value) { return value < 0 ? -value : value; }

    std::vector<OddHour> candidates_;
    Int128 total_ = 0;
    int hours_not_zero_ = 0;
};

// A column whose rows are read in any order.
class StoredHours {
public:
    void add(Day day, int hour, Micros value, const Source& source);
    // Blank unless each of the days has all of its hours.
    Micros total_over(Period days) const;
    // Looks at these days only. A zero between two other hours is no dip, unless zero_is_odd.
    void report(const HourlyColumn& column, Period days, const Margin& margin, bool zero_is_odd,
                Findings& findings) const;

private:
    struct Cell {
        Micros value;
        std::int64_t change = 0;
        std::int32_t line = 0;
    };
    std::string_view dataset_;
    std::map<Day, std::array<Cell, hours_in_longest_day>> days_;
};

}  // namespace gridsettle::plausibility
