// Compares the lines of another statement with ours, and says why they differ.
#pragma once

#include "analysis/reconciling/cause_search.h"
#include "analysis/reconciling/our_lines.h"

namespace gridsettle::analysis {

// Without the lines of other bills, and without a total that may hold them.
std::vector<StatedLine> lines_of_bill(std::vector<StatedLine> stated, std::string_view bill,
                                      const Vocabulary& vocabulary);

// Those that depart come first, and of those the largest difference. The result points into `stated`. Throws
// std::domain_error.
std::vector<ReconciledLine> reconcile_lines(const std::vector<StatedLine>& stated, const Values& our_lines,
                                            const Traits& traits, const Reconciling& reconciling,
                                            const std::function<void(CauseSearch&)>& test_suspects);

// The steps of reconcile_lines(), in their order.

// Each of their lines, and those of ours that are missing from a bill which they itemise. No line has its
// status yet.
std::vector<ReconciledLine> match_lines(const std::vector<StatedLine>& stated, OurLines& ours,
                                        const Reconciling& reconciling);

// Those of one party's bill.
using BillLines = std::vector<ReconciledLine*>;
// Sets unchecked_tax, before the lines get their status.
void find_unchecked_taxes(const BillLines& lines, const OurLines& ours);
// Sets has_grounds, once they have it.
void find_grounds(const BillLines& lines, const OurLines& ours, const Vocabulary& vocabulary);

}  // namespace gridsettle::analysis
