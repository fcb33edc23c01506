// A register of bills has a row for each bill, and a column for each item.
#pragma once

#include "import/layout/header.h"

namespace gridsettle::loaders {

// If the sheet's header has none of a statement's columns for items and amounts, each of its other headers is
// an item. This adds a column of Rials for each to the statement's dataset, named as the item is. A
// header that comes again, as VAT does on the transit bill, is mapped to a name with its number before it.
// Throws Unreadable.
void add_items_across(Dataset& statement, const Sheet& sheet, ReadingOptions& options);

}  // namespace gridsettle::loaders
