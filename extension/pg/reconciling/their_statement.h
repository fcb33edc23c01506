// Reads the jsonb arguments that hold another party's statement.
#pragma once

#include "analysis/reconciling/figures.h"
#include "analysis/reconciling/matching.h"
#include "pg/guard.h"

namespace gridsettle::pg {

std::vector<analysis::StatedLine> stated_lines(Datum lines, const analysis::KnownParties& parties,
                                               const analysis::Reconciling& reconciling);
// One for each quantity of each object.
std::vector<analysis::StatedFigure> stated_figures(Datum figures, const analysis::KnownParties& parties,
                                                   const analysis::Reconciling& reconciling);

}  // namespace gridsettle::pg
