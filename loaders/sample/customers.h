// The sample's industrial customers.
#pragma once

#include "sample/folder.h"
#include "sample/sample.h"

namespace gridsettle::sample {

// customers and customer_terms, and each month's meter_readings, purchases, extra_charges and customer_hours
void write_customers(Folder& folder, const Plan& plan);

}  // namespace gridsettle::sample
