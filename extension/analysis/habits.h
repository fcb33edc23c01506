// Judges a party's figure by the party's own earlier months.
#pragma once

#include <functional>

#include "rules/findings/findings.h"
#include "rules/trace/term.h"

namespace gridsettle::analysis {

// No check looks further back than this.
inline constexpr int compared_months = 12;

// The fact that marks a finding which has looked at earlier months.
inline Fact compared_from(Month month) {
    return {"compared_from", Ratio(month.plus(-compared_months).code())};
}

// A figure that a bill watches from month to month.
struct Habit {
    std::string_view party_kind;
    const FindingKind& warning;
    // The parameter that says how far the figure may move in any case.
    const Term& threshold;
    int decimals = 2;
    // A warning that the figure is out of bounds. It is dropped for a party whose figure always is.
    const FindingKind* excuses = nullptr;
    // Whether a wrong rate of the market would explain it.
    bool follows_rates = false;
};

// A party's figure in a month is the sum of these amounts over the sum of their `per`, such as kWh per day.
struct Observation {
    std::string party;
    std::string_view column;  // where the figure has several parts
    Ratio amount;
    Ratio per = 1;
    Source source{};
};

using Observer = std::function<void(const Observation&)>;
// Gives a month's observations, of these parties or of all.
using ObservationReader = std::function<void(Month, const Touched& parties, const Observer&)>;

// A figure is unusual if it is far both from the party's last value and from the median of its earlier ones.
// The first test lets a season pass, and the second the month after a typing error. From the median, a party
// whose months vary may be further than a steady one.
//
// A party gets at most one warning. If it has a warning that explains the figure, it gets none that does not
// hold. Few figures are far from the last month, so only their parties' twelve months are read.
void check_habit(const Habit& habit, Month month, const Ratio& threshold_pct, const Touched& parties,
                 const ObservationReader& read, Findings& findings);

}  // namespace gridsettle::analysis
