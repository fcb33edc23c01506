#include "rules/planning/planner.h"

#include <fmt/core.h>

#include <cmath>

#include "rules/planning/program.h"

namespace gridsettle::planning {
namespace {

// Holds the cheapest plan so far, as the bill prices it.
class Judge {
public:
    Judge(const Forecast& forecast, const CostModel& model, Poll poll)
        : forecast_(forecast),
          model_(model),
          poll_(poll),
          lots_(forecast.nothing()),
          cost_(forecast.expected_cost(lots_).value()) {}

    const Lots& lots() const { return lots_; }
    const Ratio& cost() const { return cost_; }

    // Of two plans with the same cost, the one that buys less is better.
    bool consider(const Lots& lots) {
        poll_();
        if (lots == lots_ || !std::ranges::equal(forecast_.offers(), lots, &Offer::allows) ||
            model_.cost_change(lots) > model_.cost_change(lots_) + model_.rounding) {
            return false;
        }
        const Ratio cost = forecast_.expected_cost(lots).value();
        const bool buys_less = std::ranges::equal(lots, lots_, std::less_equal<>());
        if (cost > cost_ || (cost == cost_ && !buys_less)) {
            return false;
        }
        lots_ = lots;
        cost_ = cost;
        return true;
    }

    // The model knows nothing of rounding, so the bill may prefer a plan that differs in one offer.
    bool consider_neighbours() {
        bool has_moved = false;
        for (std::size_t offer = 0; offer < lots_.size(); ++offer) {
            for (const std::int64_t bought : {std::int64_t{0}, lots_[offer] - 1, lots_[offer] + 1}) {
                Lots neighbour = lots_;
                neighbour[offer] = bought;
                has_moved = consider(neighbour) || has_moved;
            }
        }
        return has_moved;
    }

private:
    const Forecast& forecast_;
    const CostModel& model_;
    Poll poll_;
    Lots lots_;
    Ratio cost_;
};

}  // namespace

Plan best_plan(const Forecast& forecast, Poll poll, int most_nodes) {
    const CostModel model = cost_model_of(forecast);
    const BoundedSolution proposal =
        solve_with_glpk(program_of(model, forecast), most_nodes, poll, /*is_strict=*/true);

    Judge judge(forecast, model, poll);
    if (proposal.values) {
        Lots lots = forecast.nothing();
        for (std::size_t offer = 0; offer < lots.size(); ++offer) {
            lots[offer] = std::llround((*proposal.values)[offer]);
        }
        judge.consider(lots);
    }
    constexpr int most_rounds = 5;
    int rounds = 0;
    while (rounds < most_rounds && judge.consider_neighbours()) {
        ++rounds;
    }

    Plan plan{judge.lots(), judge.cost(), false, std::nullopt};
    if (const std::optional<double> bound = proposal.lower_bound) {
        // The simplex has tolerances of its own, besides that of the branching.
        const double tolerance = 10 * glpk_cost_tolerance * std::abs(*bound) + model.rounding;
        const double above_bound = std::max(model.cost_change(plan.lots) - *bound, 0.0);
        plan.is_proven = proposal.is_optimal && above_bound <= tolerance;
        plan.gap = Ratio::parse(fmt::format("{:.0f}", std::ceil(above_bound + tolerance)));
    }
    return plan;
}

}  // namespace gridsettle::planning
