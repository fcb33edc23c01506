// The offers, the scenarios and the forecast of a plan. docs/how-to/planning.md states their limits.
#pragma once

#include "pg/guard.h"
#include "rules/planning/report.h"

namespace gridsettle::pg {

std::vector<planning::Offer> offers_argument(const NullableDatum& value);

// One for each scenario, of which there is always one. SQL reads their changes.
std::vector<Ratio> scenario_weights(const NullableDatum& value);

// Without the rows of weight 0.
std::vector<planning::ForecastRow> forecast_argument(const NullableDatum& value, std::string_view customer);

}  // namespace gridsettle::pg
