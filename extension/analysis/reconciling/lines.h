// Compares the lines of another statement with ours, and says why they differ.
#pragma once

#include "analysis/reconciling/cause_search.h"
#include "analysis/reconciling/matching.h"

namespace gridsettle::analysis {

// Those that do not agree come first, and of those the largest difference. `charges` are as OurLines takes
// them. The result points into `stated`. Throws DoubtfulStatement.
std::vector<ReconciledLine> reconcile_lines(const std::vector<StatedLine>& stated, const Values& our_lines,
                                            const Values& charges, const Reconciling& reconciling,
                                            const std::function<void(CauseSearch&)>& test_suspects);

// Whether the lines, which are of one party's bill, give the sum of the charges. Single charges are then part
// of it.
bool gives_sum_of_charges(const std::vector<const ReconciledLine*>& lines);

}  // namespace gridsettle::analysis
