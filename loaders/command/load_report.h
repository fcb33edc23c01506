// What a load tells its user.
#pragma once

#include "base/output/table.h"
#include "import/loading/dataset_load.h"

namespace gridsettle::loaders {

Table row_counts(const std::vector<DatasetLoad>& loads, const Voice& say);

// Lines and columns that were left out, and units that were converted.
std::vector<std::string> notes_of(const std::vector<DatasetLoad>& loads);

// For --dry-run: how a sheet was understood, and its first rows as they would be stored.
std::string explanation(const SheetReport& report);

}  // namespace gridsettle::loaders
