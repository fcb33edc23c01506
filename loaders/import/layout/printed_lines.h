// Lines that a report, a form or a SQL tool prints among its rows.
#pragma once

#include <string_view>

#include "import/readers/row.h"

namespace gridsettle::loaders {

// What a note calls such a line.
using PrintedLine = std::string_view;
inline constexpr PrintedLine page_number_line = "a page number";
inline constexpr PrintedLine signature_line = "a signature";

// `first` is the row's first cell that is not blank. Empty for any other line.
PrintedLine printed_line(const Row& row, const Cell& first);

}  // namespace gridsettle::loaders
