// The arguments of customer_bill(), held to the rules of the input tables whose rows they stand for.
#pragma once

#include "pg/guard.h"
#include "rules/customers/inputs.h"

namespace gridsettle::pg {

struct BillArguments {
    customers::PriceBook prices;
    customers::Customer customer;
    customers::Reading reading;
    std::vector<customers::HourlyUse> hourly_use;
};

// Nothing where the reading or the terms are NULL.
std::optional<BillArguments> bill_arguments(FunctionCallInfo call);

}  // namespace gridsettle::pg
