// Reads the workbook that gridsettle statement writes, in either language.
#pragma once

#include "import/reconciling/their_figures.h"

namespace gridsettle::loaders {

struct PlainStatement {
    // A plain table, which the ordinary reader takes. Each row keeps its number, so that a fault can be
    // found.
    Sheet lines;
    std::vector<TheirFigures> figures;
};

// Nothing for any other file. Throws Unreadable if the workbook is of another month.
std::optional<PlainStatement> as_plain_statement(const std::vector<Sheet>& sheets,
                                                 const StatementReading& reading);

}  // namespace gridsettle::loaders
