// A plan for a month, with the scenarios made from a forecast or from what is stored.
#pragma once

#include "rules/planning/expected_rates.h"
#include "rules/planning/expected_use.h"
#include "rules/planning/study.h"

namespace gridsettle::planning {

// One scenario of a user's forecast. Where the reading is stored, a blank keeps its value.
struct ForecastRow {
    Ratio weight;
    std::optional<Day> from_date;
    std::optional<Day> to_date;
    customers::PerBand<std::optional<Ratio>> kwh;
    Ratio demand_kw;
    std::optional<Ratio> reactive_kvarh;
    GivenRates rates;
};

struct Request {
    Month month;
    std::vector<Offer> offers;
    std::vector<ForecastRow> forecast;
    bool is_hindsight = false;
    bool takes_old_rates = false;
};

struct Assumption {
    Words sentence;
    Facts facts{};
};

struct Report {
    Period days;
    Study study{};
    std::vector<Assumption> assumptions{};
};

// Throws std::domain_error for a forecast whose days cannot be those of a reading.
Report report_on(const History& history, const Request& request, Poll poll);

}  // namespace gridsettle::planning
