// Chooses the days whose hours stand in for the missing ones of an unfinished month.
//
// Hours are copied and not averaged, because support arises only in a few bad hours, which an average would
// hide.
#pragma once

#include <map>
#include <set>

#include "rules/findings/finding.h"

namespace gridsettle::analysis {

// Some hours of one day stand in for the same hours of another.
struct Loan {
    Day day;
    Day source;
    HourSet hours;
    // The units, plants or other series whose rows are lent. Empty for all of them.
    std::set<std::string> series{};
};

// The stored hours of one unit, plant, buyer or border, in the month and in the `days_before` it.
struct HourlySeries {
    static constexpr int days_before = 14;

    std::string party;
    // No hour is due after it.
    Day last_day;
    std::map<Day, HourSet> stored{};
};

struct ArrivedHours {
    int due = 0;
    int arrived = 0;
    // Spans the days that lend to it.
    std::optional<Period> sources{};

    void add(const ArrivedHours& other);
};

struct Filling {
    std::vector<Loan> loans;
    std::map<std::string, ArrivedHours> by_party;
};

// A missing hour is lent by one of the last seven days that have that hour: by that of the same weekday, or
// else by the latest. A series that ended before the month, while others went on, is not expected.
Filling fill_from_recent_days(const std::map<std::string, HourlySeries>& all_series, Period month);

}  // namespace gridsettle::analysis
