// Another statement, from any files that load would read, or from our own workbook.
#pragma once

#include "import/reconciling/bill_sheet.h"

namespace gridsettle::loaders {

struct TheirStatement {
    // JSON for gridsettle.reconcile() and gridsettle.reconcile_figures(). The files may have only one of the
    // two.
    Value lines;
    Value figures;
    // Those of the factory's sheet, in place of both.
    std::vector<TypedBill> typed_bills;
    StatementNumbers numbers;
};

// Prints notes and faults, and throws Refusal.
TheirStatement read_their_statement(TheirFiles files, const std::optional<MonthRange>& months,
                                    const Vocabulary& words, const Voice& say);

}  // namespace gridsettle::loaders
