// Finds out what a sheet's points, commas and slashes mean, from the numbers that can be read in one way
// only.
#pragma once

#include "import/layout/layout.h"

namespace gridsettle::loaders {

// Adds what the first rows of the sheet show to `marks`, and returns notes on what it leaves in doubt.
std::vector<std::string> search_for_marks(const Layout& layout, std::size_t most_rows, NumberMarks& marks);

}  // namespace gridsettle::loaders
