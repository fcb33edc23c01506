// What makes one year's cross-border compensation differ from another's.
#pragma once

#include "rules/border/border_year.h"
#include "rules/common/driver.h"

namespace gridsettle::border {

std::vector<Driver> drivers();

DrivenBill driven(const BorderYear& year, const Quantity& border_share_pct);
DrivenBill driven(const BorderYear& year, const CompanyPayment& payment);

}  // namespace gridsettle::border
