// The hourly quantities of competitive industrial plants (IGMC-ELM-IN-003 rev. 2).
#pragma once

#include <functional>

#include "rules/fleet/market_day.h"

namespace gridsettle::industrial {

struct IndustrialHour {
    const PlantInHour& where;
    Quantity test_criterion_mw;
    Quantity min_available_mw;
    Quantity max_available_mw;
    Quantity availability_return_mwh;
    Quantity reverse_mwh;
    Quantity billed_mwh;
};

// Visits each hour in which an industrial plant or its unit has a row.
void assess_day(const MarketDay& day, const Focus& focus, Findings& findings,
                const std::function<void(const IndustrialHour&)>& visit);

}  // namespace gridsettle::industrial
