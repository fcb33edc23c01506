// Reads the workbook that gridsettle statement writes, in either language.
#pragma once

#include "import/reconciling/their_files.h"

namespace gridsettle::loaders {

// Its lines as a plain table, which the ordinary reader takes, or nothing for any other file. It adds the
// figures to the reading. Throws Unreadable if the workbook is of another month.
std::optional<Sheet> as_plain_statement(const std::vector<Sheet>& sheets, StatementReading& reading);

}  // namespace gridsettle::loaders
