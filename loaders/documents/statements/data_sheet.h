// What the statements of a workbook say, as one plain table for programs.
#pragma once

#include "documents/statements/evidence.h"

namespace gridsettle::loaders {

// A row is a line, with its item and amount, or holds figures, each in the column of its name.
Table data_sheet(const std::vector<Account>& accounts, const EvidenceFile& evidence, Month month);

}  // namespace gridsettle::loaders
