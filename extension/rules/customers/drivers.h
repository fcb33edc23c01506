// What makes a customer's bill differ from another.
#pragma once

#include "rules/common/driver.h"
#include "rules/customers/bill.h"

namespace gridsettle::customers {

std::vector<Driver> drivers();

// Both arguments must be traced, and outlive the result.
DrivenBill driven(const BillInputs& inputs, const Bill& bill);

}  // namespace gridsettle::customers
