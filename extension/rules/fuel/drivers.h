// What makes a fuel bill differ from another.
#pragma once

#include "rules/common/driver.h"
#include "rules/fuel/buyer_shares.h"

namespace gridsettle::fuel {

std::vector<Driver> drivers();

// The bill must be traced, and outlive the result.
DrivenBill driven(const FuelMonth& month, const PlantBill& bill);
DrivenBill driven(const BuyerShare& share);

}  // namespace gridsettle::fuel
