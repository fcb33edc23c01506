// Dates that do not have one column to themselves.
#pragma once

#include "import/layout/layout.h"

namespace gridsettle::loaders {

// Where the year, the month and the day have a column each, adds the field that joins them. --set may give
// the year or the month. Returns the places that are dealt with.
std::set<std::size_t> add_date_from_parts(Layout& layout);

// Where one column holds both the date and the time, adds the field of the two that is missing. Throws
// Unreadable.
void add_field_from_timestamps(Layout& layout);

// For days that are only numbered: what --set gives as the month, with its year. Throws Unreadable.
std::string month_from_flags(Layout& layout);

// The date of such a field, as if it had a cell to itself.
Cell date_cell_of(const Field& field, const Row& row);

}  // namespace gridsettle::loaders
