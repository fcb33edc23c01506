// What follows a load once it is committed. Nothing here can undo it, so a failure is only a note.
#pragma once

#include <chrono>

#include "base/database/database.h"
#include "base/output/voice.h"

namespace gridsettle::loaders {

// Says which issued bills the load may have changed, and keeps the results of the months that it reached. It
// spends a quarter of the load's own time on that, and at least a second.
void after_load(Database& database, const std::string& load, std::chrono::steady_clock::time_point load_began,
                const Voice& say);

// Names each closed month that the load reaches. after_load() does this too.
void warn_of_closed_months(Database& database, const std::string& load, const Voice& say);

}  // namespace gridsettle::loaders
