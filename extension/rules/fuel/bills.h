// A month's fuel bills (MI36 rev. 5, 6-2 to 6-5).
#pragma once

#include "rules/fuel/network.h"

namespace gridsettle::fuel {

struct PlantBill {
    PlantBurn burn;
    PerFuel<Quantity> compensation_by_fuel{};
    PerFuel<Quantity> difference_by_fuel{};
    Quantity fuel_compensation{};
    Quantity delta_payment_fuel{};
    Quantity delta_payment_efficiency{};
    Quantity fuel_cost{};
    Quantity cash_cost{};
    Quantity noncash_cost{};
    Quantity gas_equivalent_m3{};
    Quantity gas_equivalent_cost{};
    Quantity fuel_return{};
    std::optional<Quantity> revenue_net_of_fuel{};  // none in a month without total_payment
};

struct MonthBills {
    NetworkValues network;
    std::vector<PlantBill> plants;
};

// `previous` has the month before, when efficiency_from_previous_month is on.
MonthBills bill_plants(const FuelMonth& month, const std::vector<PlantBurn>* previous);

}  // namespace gridsettle::fuel
