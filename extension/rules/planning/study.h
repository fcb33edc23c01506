// All that the planner finds out about one month and one list of offers.
#pragma once

#include "rules/planning/inputs.h"
#include "solver/least_cost.h"

namespace gridsettle::planning {

enum class Purpose {
    plan,       // only what to buy
    report,     // also the curves, the cliffs, and the cost if the use is lower or higher
    hindsight,  // the plan takes the place of what was bought; with curves
};

struct CurvePoint {
    Ratio kw;
    Quantity expected_cost;
};

struct PlannedPurchase {
    Ratio kw;
    Ratio kwh;
    Ratio cost;
    std::vector<CurvePoint> curve{};
};

// In whole Rials. A cost that lacks an input is nothing.
struct MonthCost {
    int use_pct = 100;
    std::optional<Ratio> with_plan{};
    std::optional<Ratio> without_plan{};

    std::optional<Ratio> saving() const {
        return with_plan && without_plan ? std::optional(*without_plan - *with_plan) : std::nullopt;
    }
};

// With a blocker, there are no purchases and no costs.
struct Study {
    std::vector<Finding> blockers;
    std::vector<Finding> warnings;
    std::vector<PlannedPurchase> purchases;  // one for each offer
    MonthCost expected;
    std::vector<MonthCost> other_uses;
    bool is_proven = false;
    std::optional<Ratio> gap;
    std::optional<Ratio> cost_as_bought;
};

Study study_purchases(const std::vector<Scenario>& scenarios, const std::vector<Offer>& offers, Month month,
                      Purpose purpose, Poll poll);

}  // namespace gridsettle::planning
