// The database's description of its input datasets.
#pragma once

#include "cleaning/column.h"
#include "database/database.h"

namespace gridsettle::loaders {

// In an order in which each comes after those that it refers to.
std::vector<Dataset> read_catalog(Database& database);

}  // namespace gridsettle::loaders
