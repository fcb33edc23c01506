// Puts two results of a month side by side. Either may hold what another party states.
#pragma once

#include "analysis/month_result.h"

namespace gridsettle::analysis {

// A line or a figure on both sides. A side that lacks it has nothing, which is not the same as an unknown.
struct Compared {
    Key key;
    std::optional<Quantity> from;
    std::optional<Quantity> to;

    // `to` less `from`. A side that lacks it counts as 0, and an unknown side makes it unknown.
    Quantity difference() const;
    // Whether anything is known to have moved: a value, or whether there is one. Two unknowns have not.
    bool has_moved() const;
};

// One for each key of either side, in the order of the keys.
std::vector<Compared> compare(const Values& from, const Values& to);

// Adds up compared values. A sum is unknown if any of its terms is.
struct ComparedSum {
    Quantity from;
    Quantity to;

    void add(const Compared& compared);
    Quantity difference() const { return to - from; }
};

struct ComparedFindings {
    std::vector<BillFinding> added;  // only in `to`
    std::vector<BillFinding> kept;
    std::vector<BillFinding> removed;  // only in `from`
};

// Two findings are the same if their bill, kind, party and facts are.
ComparedFindings compare(const std::vector<BillFinding>& from, const std::vector<BillFinding>& to);

}  // namespace gridsettle::analysis
