// Which hours of a period some rows cover.
#pragma once

#include <algorithm>
#include <vector>

#include "calendar/clock_changes.h"
#include "rules/findings/findings.h"
#include "rules/trace/trace.h"

namespace gridsettle {

class HoursSeen {
public:
    explicit HoursSeen(Period period) : first_(period.first), by_day_(period.days()) {}

    void add(Day day, HourSet hours) {
        by_day_.at(day - first_) |= hours;
        any_ = any_ || hours != 0;
    }
    HourSet on(Day day) const { return by_day_.at(day - first_); }
    bool any() const { return any_; }
    // Whether an hour is in both. The other must be of the same period.
    bool meets(const HoursSeen& other) const {
        return !std::ranges::equal(by_day_, other.by_day_, [](HourSet a, HourSet b) { return (a & b) == 0; });
    }

    // Taking these to be everyone's rows, the hours that each should have. The optional hour of a
    // clock-change day is due from all once anybody has it.
    HourSet due_on(Day day) const {
        return (may_lack_hour_1(day) ? hours_1_to_24 & ~only_hour(1) : hours_1_to_24) | on(day);
    }

private:
    Day first_;
    std::vector<HourSet> by_day_;
    bool any_ = false;
};

// The first of the rows that a total lacks, if it lacks any. All of them are reported where they are found.
using Gap = std::optional<Finding>;

inline Gap first_of(const Gap& one, const Gap& other) {
    return one ? one : other;
}

inline Gap first_of(const std::vector<Finding>& gaps) {
    return gaps.empty() ? Gap() : gaps.front();
}

// The total of the rows that there are is not the total of the period.
inline Quantity unless(const Gap& gap, Trace trace, const Term& term, Quantity total) {
    return gap ? trace.missing(term, *gap) : std::move(total);
}

// Adds `gap` for each day's hours that lacking(day) returns, and gives what it added.
template <class Lacking>
std::vector<Finding> report_hours(Period period, Finding gap, const Touched& touched, Findings& findings,
                                  Lacking lacking) {
    std::vector<Finding> reported;
    for (gap.day = period.first; gap.day < period.end; ++gap.day) {
        gap.hours = lacking(gap.day);
        if (gap.hours != 0) {
            findings.add(gap, touched);
            reported.push_back(gap);
        }
    }
    return reported;
}

}  // namespace gridsettle
