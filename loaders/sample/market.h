// The hourly files of the sample's wholesale market.
#pragma once

#include <cstdint>
#include <vector>

#include "sample/fleet.h"

namespace gridsettle::sample {

// The month's kWh of each of a plant's units.
using UnitEnergies = std::vector<std::int64_t>;

void write_buyers(Folder& folder, const Plan& plan);

// Returns what each plant of the fleet has generated.
std::vector<UnitEnergies> write_market_month(Folder& folder, const Plan& plan,
                                             const std::vector<Plant>& fleet, Month month);

}  // namespace gridsettle::sample
