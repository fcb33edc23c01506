// The workbooks of 0.1.0 and 0.2.0 have no sheet of data. This reads the lines from their printed sheets.
#pragma once

#include "import/readers/row.h"
#include "import/reconciling/their_files.h"

namespace gridsettle::loaders {

// The cells party, party_kind, reference, item, debit and credit of each line. None for any other sheet.
// Throws Unreadable if it is of another month.
std::vector<Row> printed_lines(std::vector<Row> sheet, const StatementReading& reading);

}  // namespace gridsettle::loaders
