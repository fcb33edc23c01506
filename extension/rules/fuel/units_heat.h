#pragma once

#include "rules/fuel/burn.h"

namespace gridsettle::fuel {

// The heat that (6) holds against the network's average: the sum over units of their energy's heat at their
// efficiency. `previous` has the month before, when efficiency_from_previous_month is on.
Quantity units_heat(const FuelMonth& month, const PlantBurn& burn, const std::vector<PlantBurn>* previous);

}  // namespace gridsettle::fuel
