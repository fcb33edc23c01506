// The rows of gridsettle.reconcile_statement.
#pragma once

#include "analysis/reconciling/reconciliation.h"
#include "pg/result_rows.h"

namespace gridsettle::pg {

// A line takes its cause from the effect on it, unless it has a better one.
void write_reconciled(ResultRows& rows, const std::vector<analysis::ReconciledLine>& lines,
                      const std::vector<analysis::Effect>& effects, Language language);
void write_reconciled(ResultRows& rows, const analysis::ReconciledFigure& figure, Language language);
void write_reconciled(ResultRows& rows, const analysis::Effect& effect, const Term& item,
                      bool has_published_averages, Language language);
void write_reconciled(ResultRows& rows, const analysis::DriverEffect& cause);
// A row for each bill, and then one with each party's claim.
void write_reconciled(ResultRows& rows, const std::map<analysis::PartyBill, analysis::Verdict>& verdicts,
                      Language language);

}  // namespace gridsettle::pg
