// Another statement's lines, from any sheet that load would read.
#pragma once

#include "import/reconciling/their_files.h"

namespace gridsettle::loaders {

// Whether the header has the column for items and one for amounts.
bool has_items_and_amounts(const Sheet& sheet, const StatementReading& reading);
// Whether it names lines, as that of a register does.
bool has_items_across(const Sheet& sheet, const StatementReading& reading);
// Whether it has any of a statement's columns.
bool has_statement_header(const Sheet& sheet, const StatementReading& reading);

// Adds them to the reading. Prints notes, and throws Unreadable.
void read_their_lines(const Sheet& sheet, ReadingOptions options, StatementReading& reading);

}  // namespace gridsettle::loaders
