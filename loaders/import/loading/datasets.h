// The database's description of its input datasets.
#pragma once

#include "base/database/database.h"
#include "import/cleaning/cells.h"

namespace gridsettle::loaders {

// In an order in which each comes after those that it refers to.
std::vector<Dataset> read_datasets(Database& database);

// Asks through a connection of its own, since the load's is busy copying rows. It opens that on the first
// question, which only a code that is not plain raises.
StoredCodes stored_codes(const std::string& database_name);

}  // namespace gridsettle::loaders
