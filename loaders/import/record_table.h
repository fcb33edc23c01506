// A sheet's rows in memory, for the subcommands that read files as load does and store nothing.
#pragma once

#include <limits>

#include "base/output/table.h"
#include "import/layout/layout.h"

namespace gridsettle::loaders {

// How much one argument may hold, and how much the sheets that were read for it have given.
struct Allowance {
    std::string_view argument;
    std::size_t most_rows;
    std::size_t most_bytes = std::numeric_limits<std::size_t>::max();
    std::size_t rows = 0;
    std::size_t bytes = 0;
};

// Leaves out the rows that have another value in that column.
struct RowFilter {
    std::string column;
    std::string value;
};

// The sheet's records, in the columns that it supplies. Prints the reader's notes. Throws Refusal at the
// first row past the allowance, and reads no further.
Table all_records(const Layout& layout, Faults& faults, Allowance& allowance, const RowFilter& filter = {});

}  // namespace gridsettle::loaders
