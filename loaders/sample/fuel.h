// The fuel that the sample's plants declare.
#pragma once

#include "sample/market.h"

namespace gridsettle::sample {

// fuel_use and fuel_terms
void write_fuel_month(Folder& folder, const Plan& plan, const Plant& plant, Month month,
                      const UnitEnergies& energies);

}  // namespace gridsettle::sample
