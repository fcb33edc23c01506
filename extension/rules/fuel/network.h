// The two averages that tie each plant's fuel bill to all the others (MI36 rev. 5, equations 5 and 7).
#pragma once

#include "rules/fuel/burn.h"

namespace gridsettle::fuel {

struct NetworkValues {
    Quantity fhv_gas_n;
    Quantity eta_ave;
};

// The values that the bills use, published or computed. They are traced whenever any plant is.
NetworkValues network_values(const FuelMonth& month, const std::vector<PlantBurn>& burns);

}  // namespace gridsettle::fuel
