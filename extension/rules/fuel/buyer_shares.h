// The buyers' shares of what the plants are paid for fuel (MI36 rev. 5, equations 16 and 17).
#pragma once

#include <map>

#include "rules/fuel/bills.h"
#include "rules/plausibility/odd_hours.h"

namespace gridsettle::fuel {

struct BuyerMonth {
    explicit BuyerMonth(Period days) : rows(days) {}

    HoursSeen rows;
    ColumnTotal consumption_mwh;
    plausibility::StoredHours hourly_mwh;  // empty unless findings are wanted
};

// The buyers that have hours in the month or consumed on its eve, by code.
using BuyersMonth = std::map<std::string, BuyerMonth, std::less<>>;

struct BuyerShare {
    std::string buyer;
    Quantity consumption_mwh;
    Quantity fuel_compensation;
    Quantity delta_payment_fuel;
    // Of all buyers.
    Quantity all_consumption_mwh;
    Quantity compensation_pool;
    Quantity difference_pool;
};

// None for a month without fuel bills, or for one company's data, whose totals are not the nation's.
std::vector<BuyerShare> share_among_buyers(const FuelMonth& month, const MonthBills& bills,
                                           const BuyersMonth& buyers);

}  // namespace gridsettle::fuel
