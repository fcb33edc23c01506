// How many Rials of each line the differing hours and quantities account for, and what each party can claim.
#pragma once

#include "analysis/reconciling/reconciliation.h"

namespace gridsettle::analysis {

// Gives a bill's lines beside those that it would have with these figures in place of ours.
using Recomputing = std::function<std::vector<Compared>(const BillForm&, const Values& their_figures)>;

// If they give lines, an effect on one that agrees accounts for nothing, and is left out.
std::vector<Effect> effects_of(const std::vector<ReconciledFigure>& figures,
                               const std::vector<ReconciledLine>& lines, const Reconciling& reconciling,
                               const Recomputing& recompute);

// Sums the drivers of the lines that have an effect, for each bill. The largest is first.
std::vector<DriverEffect> causes_of(const std::vector<DriverEffect>& of_lines,
                                    const std::vector<Effect>& effects);

// One for each bill that was compared.
std::map<PartyBill, Verdict> verdicts_of(const std::vector<ReconciledLine>& lines,
                                         const std::vector<ReconciledFigure>& figures,
                                         const std::vector<Effect>& effects, const Traits& traits);

}  // namespace gridsettle::analysis
