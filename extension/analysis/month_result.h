// What the rules make of one month's inputs, in whatever state those are: live, as of a run, or changed.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "rules/common/focus.h"
#include "rules/findings/findings.h"

namespace gridsettle::analysis {

// Names a line or a figure. All that one party's bill holds sorts together.
struct Key {
    Party party;
    std::string reference;  // tells apart the bills of a party that has several in a month
    std::string bill;
    std::string name;    // of the item or the figure
    std::string part{};  // a band or a unit, where the figure is divided
    std::optional<MarketHourId> hour{};

    // Another line or figure of the same bill and hour, undivided.
    Key named(std::string_view other) const { return {party, reference, bill, std::string(other), "", hour}; }

    auto operator<=>(const Key&) const = default;
};

// A value is unknown where it lacks an input. What a bill does not have is left out.
using Values = std::map<Key, Quantity>;

struct BillFinding {
    std::string bill;
    Finding finding;
    Touched touched;
};

struct MonthResult {
    // In Rials. A party pays a positive amount, and is paid a negative one.
    Values lines{};
    // Those that the bills declare.
    Values figures{};
    // Each bill's blockers, and then its warnings.
    std::vector<BillFinding> findings{};
};

}  // namespace gridsettle::analysis
