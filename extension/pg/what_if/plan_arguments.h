// The offers, the scenarios and the forecast of a plan. docs/how-to/planning.md states their limits.
#pragma once

#include "pg/guard.h"
#include "rules/planning/report.h"

namespace gridsettle::pg {

// As it was given.
struct NamedOffer {
    std::string name;
    Ratio min_kw;
    planning::Offer terms;
};

std::vector<NamedOffer> offers_argument(const NullableDatum& value);

// One for each scenario, of which there is always one. SQL reads their changes.
std::vector<Ratio> scenario_weights(const NullableDatum& value);

// Without the rows of weight 0.
std::vector<planning::ForecastRow> forecast_argument(const NullableDatum& value, std::string_view customer);

}  // namespace gridsettle::pg
