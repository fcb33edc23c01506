// Which differences of one party's bill can be claimed.
#pragma once

#include "analysis/reconciling/our_lines.h"

namespace gridsettle::analysis {

using BillLines = std::vector<ReconciledLine*>;

// Sets unchecked_tax, before the lines get their status.
void find_unchecked_taxes(const BillLines& lines, const OurLines& ours);
// Sets has_grounds, once they have it.
void find_grounds(const BillLines& lines, const OurLines& ours, const Vocabulary& vocabulary);

}  // namespace gridsettle::analysis
