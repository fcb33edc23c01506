// The rates of months for which they are not yet published.
#pragma once

#include <set>

#include "rules/planning/inputs.h"

namespace gridsettle::planning {

// Rates rise by tens of percent in a year, so a plan on older ones than this would mislead.
inline constexpr int most_months_of_age = 3;

// A forecast's rates, for the planned month.
struct GivenRates {
    customers::MarketRates market;
    std::optional<customers::TransitRates> transit;
};

// A month lacks some rates that an earlier month has.
struct EarlierRates {
    std::string_view dataset;
    Month month;
    Month from_month;

    bool are_old() const { return from_month.months_until(month) > most_months_of_age; }
    auto operator<=>(const EarlierRates&) const = default;
};

// Gives each month of the days the rates that it lacks. It looks in the latest earlier month that is not old,
// then in the forecast, and then, if `takes_old`, in the latest old month. In the last month, the forecast's
// rates replace even the stored ones. Returns the earlier months that had a missing rate, taken or not.
std::set<EarlierRates> complete_rates(customers::PriceBook& prices, Period days, const GivenRates& given,
                                      bool takes_old);

}  // namespace gridsettle::planning
