// Which hours of a period some rows cover.
#pragma once

#include <vector>

#include "calendar/clock_changes.h"
#include "rules/findings/findings.h"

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

// Adds `gap` for each day's hours that lacking(day) returns.
template <class Lacking>
void report_hours(Period period, Finding gap, const Touched& touched, Findings& findings, Lacking lacking) {
    for (gap.day = period.first; gap.day < period.end; ++gap.day) {
        gap.hours = lacking(gap.day);
        if (gap.hours != 0) {
            findings.add(gap, touched);
        }
    }
}

}  // namespace gridsettle
