// Puts the lines of another statement beside ours.
#pragma once

#include "analysis/reconciling/our_lines.h"

namespace gridsettle::analysis {

// What it does not say is empty.
struct StatedLine {
    int source_line = 0;
    std::string party;  // its code
    std::string item;   // as they write it
    Ratio amount;
    std::string party_kind{};
    std::string reference{};
    std::string bill{};
};

// Each of their lines, and those of ours that are missing from a bill which they itemise. No line is judged
// yet. The result points into `stated`. Throws DoubtfulStatement.
std::vector<ReconciledLine> match_lines(const std::vector<StatedLine>& stated, const OurLines& ours,
                                        const Reconciling& reconciling);

}  // namespace gridsettle::analysis
