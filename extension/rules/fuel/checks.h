#pragma once

#include "rules/fuel/bills.h"

namespace gridsettle::fuel {

// Reports what the bills lack, and implausible values.
void check_month(const FuelMonth& month, const MonthBills& bills);

}  // namespace gridsettle::fuel
