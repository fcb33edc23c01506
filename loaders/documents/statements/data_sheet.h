// What the statements of a workbook say, as one plain table for programs.
#pragma once

#include "documents/statements/evidence.h"

namespace gridsettle::loaders {

// A row is a line, with its item and amount, or holds figures, each in the column of its name. The rows are
// added to those of `table`, which is empty or an earlier result.
Table data_sheet(const std::vector<Account>& accounts, const EvidenceFile& evidence, Month month,
                 Table table = {});

}  // namespace gridsettle::loaders
