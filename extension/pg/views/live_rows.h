// The live views that kept results do not serve. Each function adds the rows of one day or one fiscal year.
#pragma once

#include "pg/views/view_call.h"

namespace gridsettle::pg {

void add_market_prices(ViewCall& view);
void add_unit_commitments(ViewCall& view);
void add_support_hours(ViewCall& view);
void add_buyer_positions(ViewCall& view);
void add_industrial_plant_hours(ViewCall& view);
void add_border_hour_payments(ViewCall& view);

void add_border_years(ViewCall& view);
void add_border_payments(ViewCall& view);

}  // namespace gridsettle::pg
