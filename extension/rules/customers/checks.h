#pragma once

#include "rules/customers/bill.h"

namespace gridsettle::customers {

// Reports what the bill lacks, and what its reader should know about it.
void check_bill(const BillInputs& inputs, const Bill& bill, Findings& findings);

}  // namespace gridsettle::customers
