// Reads the plants' and the market's hourly inputs, a day at a time.
#pragma once

#include "pg/readers/fleet.h"
#include "rules/commitments/unit_commitments.h"

namespace gridsettle::pg {

enum class HourlyData {
    industrial_plants,  // only their unit_hours and plant_hours
    plants,             // every plant's
    market,             // with commitments and market_hours
};

// Visits each of the days, unless none of them has any such data. Over several days, `visit` may run on a
// second core, and so must call nothing of the server.
void read_market_days(Inputs& inputs, const Fleet& fleet, Period days, HourlyData wanted, const Focus& focus,
                      const std::function<void(const MarketDay&)>& visit);

commitments::DayOffers read_offers(Inputs& inputs, const Fleet& fleet, Day day);

}  // namespace gridsettle::pg
