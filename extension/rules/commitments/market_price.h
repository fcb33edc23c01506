// The market's average price in an hour (MI35 rev. 3, equation 6).
#pragma once

#include "rules/fleet/coverage.h"
#include "rules/fleet/market_day.h"

namespace gridsettle::commitments {

// The published price, else C/D over every plant. Nothing when D is 0 or less.
std::optional<Quantity> market_price(const MarketDay& day, int hour, Coverage coverage, const Focus& focus);

}  // namespace gridsettle::commitments
