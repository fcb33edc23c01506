// The lines that differ between the regimes. Each is given a bill that has its bands and its subscription.
#pragma once

#include "rules/customers/bill.h"

namespace gridsettle::customers {

// Parts 1 and 3: the regimes supply and mixed.
void bill_supply(const BillBasis& basis, const Schedule& schedule, Bill& bill);

// Part 2
void bill_connection(const BillBasis& basis, Bill& bill);

}  // namespace gridsettle::customers
