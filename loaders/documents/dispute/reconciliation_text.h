// A reconciliation for a terminal, and for programs.
#pragma once

#include "base/database/catalog.h"
#include "documents/dispute/reconciliation.h"

namespace gridsettle::loaders {

Table compared_lines(const Reconciliation& found);
Table compared_figures(const Reconciliation& found);
Table verdicts_table(const Reconciliation& found);

// The lines, the hours that differ and the quantities that differ, as far as there are any.
std::vector<Table> tables_for_people(const Reconciliation& found, bool hides_agreements, const Voice& say);
// For each bill that departs, where it first does so, and what would explain its lines. It also says why a
// line is not checked, and where our rules are in doubt.
std::string diagnosis(const Reconciliation& found, const Voice& say, const Catalog& catalog);
// How many lines, hours and quantities agree, and which lines were not checked.
std::string tallies(const Reconciliation& found, const Voice& say);

}  // namespace gridsettle::loaders
