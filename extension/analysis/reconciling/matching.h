// Puts the lines of another statement beside ours.
#pragma once

#include "analysis/reconciling/our_lines.h"

namespace gridsettle::analysis {

// Without the lines of other bills, and without a total that may hold them.
std::vector<StatedLine> lines_of_bill(std::vector<StatedLine> stated, std::string_view bill,
                                      const Vocabulary& vocabulary);

// Each of their lines, and those of ours that are missing from a bill which they itemise. No line has its
// status yet. The result points into `stated`. Throws DoubtfulStatement.
std::vector<ReconciledLine> match_lines(const std::vector<StatedLine>& stated, OurLines& ours,
                                        const Reconciling& reconciling);

}  // namespace gridsettle::analysis
