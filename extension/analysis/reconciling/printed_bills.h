// Reads one party's bill as a whole: what a line means can depend on the lines around it.
#pragma once

#include "analysis/reconciling/our_lines.h"

namespace gridsettle::analysis {

// One of their lines, and the line of ours that it means.
struct Match {
    const StatedLine* theirs;
    // What its wording names, if anything.
    std::string_view name;
    Key key;
    Listing listing;
    std::optional<Cause> cause{};

    const Ratio& amount() const { return theirs->amount; }
};

// `matches` are in their printed order. This adds to `ours` what a shared line or a subtotal is compared
// with.
void read_as_printed(std::vector<Match>& matches, OurLines& ours, const Vocabulary& vocabulary);

// The sum of each choice among the amounts, with 0 first. Past the tenth, they are chosen all together.
std::vector<Ratio> possible_sums(std::vector<Ratio> amounts);

}  // namespace gridsettle::analysis
