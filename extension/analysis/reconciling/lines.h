// Compares the lines of another statement with ours, and says why they differ.
#pragma once

#include "analysis/reconciling/cause_search.h"
#include "analysis/reconciling/matching.h"

namespace gridsettle::analysis {

// Those that depart come first, and of those the largest difference. The result points into `stated`. Throws
// DoubtfulStatement.
std::vector<ReconciledLine> reconcile_lines(const std::vector<StatedLine>& stated, const Values& our_lines,
                                            const Traits& traits, const Reconciling& reconciling,
                                            const std::function<void(CauseSearch&)>& test_suspects);

}  // namespace gridsettle::analysis
