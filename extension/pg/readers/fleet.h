#pragma once

#include <unordered_map>

#include "pg/readers/inputs.h"
#include "rules/fleet/fleet.h"

namespace gridsettle::pg {

// With the maintenance of these days, and the owners of the month in which they begin.
Fleet read_fleet(Inputs& inputs, Period days);

// Finds the plant or unit that a row names.
class FleetIndex {
public:
    explicit FleetIndex(const Fleet& fleet);

    const Plant& plant_of(Row& row);
    const Unit& unit_of(Row& row);
    static const Unit& unit_in(const Plant& plant, std::string_view code);

private:
    const Fleet& fleet_;
    std::unordered_map<std::string_view, const Plant*> by_code_;
    std::size_t last_found_ = 0;
};

}  // namespace gridsettle::pg
