#include "rules/planning/program.h"

#include <cmath>
#include <set>

namespace gridsettle::planning {
namespace {

using Coefficients = std::vector<LinearProgram::Coefficient>;

// A stretch of an axis along which the cost is linear. Its variable says how much of it is used, in units of
// `steps_in_unit`.
struct Stretch {
    std::size_t axis;
    double first;
    double end;
    double steps_in_unit;
    std::size_t variable = 0;

    double units() const { return (end - first) / steps_in_unit; }

    double saving_of_unit(const std::vector<Need>& needs) const {
        double saving = 0;
        for (const Need& need : needs) {
            if (need.axis == axis) {
                saving += need.saving * std::clamp((need.steps - first) / (end - first), 0.0, 1.0);
            }
        }
        return saving * steps_in_unit;
    }
};

// The needs of all scenarios are summed along each axis first. The program then has a binary variable only
// where that sum is concave, and its relaxation is the convex envelope of the sum.
class ProgramWriter {
public:
    ProgramWriter(const CostModel& model, const Forecast& forecast) : model_(model), forecast_(forecast) {}

    LinearProgram write() && {
        const std::vector<Offer>& offers = forecast_.offers();
        for (std::size_t offer = 0; offer < offers.size(); ++offer) {
            add_variable({model_.lot_costs[offer], true, static_cast<double>(offers[offer].most_lots)});
        }
        for (std::size_t offer = 0; offer < offers.size(); ++offer) {
            add_minimum(offer);
        }
        for (std::size_t axis = 0; axis < model_.axes.size(); ++axis) {
            add_axis(axis);
        }
        for (const CappedCharge& charge : model_.capped_charges) {
            add_capped_charge(charge);
        }
        // GLPK refuses a program without a constraint.
        if (program_.constraints.empty()) {
            require_not_negative({{0, 1}});
        }
        return std::move(program_);
    }

private:
    std::size_t add_variable(const LinearProgram::Variable& variable) {
        program_.variables.push_back(variable);
        return program_.variables.size() - 1;
    }
    std::size_t add_binary() { return add_variable({0, true, 1}); }
    void require_not_negative(Coefficients sum) { program_.constraints.push_back({std::move(sum)}); }

    void add_minimum(std::size_t place) {
        const Offer& offer = forecast_.offers()[place];
        if (offer.least_lots > 1) {
            const std::size_t is_taken = add_binary();
            require_not_negative({{place, 1}, {is_taken, -static_cast<double>(offer.least_lots)}});
            require_not_negative({{place, -1}, {is_taken, static_cast<double>(offer.most_lots)}});
        }
    }

    // A plan stops only at whole steps. A convex kink is therefore cut off between the two steps beside it,
    // which changes the cost of no plan, and makes most relaxations whole.
    std::set<double> kinks_of(std::size_t axis) const {
        const double length = model_.axes[axis].steps_of(forecast_.everything());
        std::set<double> kinks{length};
        const auto add_kinks = [&](const std::vector<Need>& needs) {
            for (const Need& need : needs) {
                if (need.axis == axis && need.steps < length) {
                    kinks.insert(need.saving < 0 ? need.steps : std::floor(need.steps));
                    kinks.insert(need.saving < 0 ? need.steps : std::ceil(need.steps));
                }
            }
        };
        add_kinks(model_.needs);
        for (const CappedCharge& charge : model_.capped_charges) {
            add_kinks(charge.needs);
        }
        kinks.erase(0);
        return kinks;
    }

    void add_axis(std::size_t axis) {
        const std::vector<std::int64_t>& steps_per_lot = model_.axes[axis].steps_per_lot;
        const auto steps_in_unit = static_cast<double>(std::ranges::max(steps_per_lot));
        Coefficients balance;
        for (std::size_t offer = 0; offer < steps_per_lot.size(); ++offer) {
            if (steps_per_lot[offer] > 0) {
                balance.push_back({offer, -static_cast<double>(steps_per_lot[offer]) / steps_in_unit});
            }
        }

        std::vector<std::vector<Stretch>> convex_runs;
        double first = 0;
        for (const double kink : kinks_of(axis)) {
            Stretch stretch{axis, first, kink, steps_in_unit};
            const double cost = -stretch.saving_of_unit(model_.needs);
            if (convex_runs.empty() || cost < program_.variables.back().cost) {
                convex_runs.emplace_back();
            }
            stretch.variable = add_variable({cost, false, stretch.units()});
            balance.push_back({stretch.variable, 1});
            convex_runs.back().push_back(stretch);
            stretches_.push_back(stretch);
            first = kink;
        }
        program_.constraints.push_back({std::move(balance), 0, true});

        for (std::size_t run = 1; run < convex_runs.size(); ++run) {
            const std::size_t is_reached = add_binary();
            require_not_negative(use_less_length(convex_runs[run - 1], is_reached, 1));
            require_not_negative(use_less_length(convex_runs[run], is_reached, -1));
        }
    }

    // sign x (the used part of the run - its length x the binary variable)
    static Coefficients use_less_length(const std::vector<Stretch>& run, std::size_t binary, double sign) {
        Coefficients sum{{binary, 0}};
        for (const Stretch& stretch : run) {
            sum.front().value -= sign * stretch.units();
            sum.push_back({stretch.variable, sign});
        }
        return sum;
    }

    // The relief is a share of the most that the charge can fall. It is 0 unless the charge leaves its cap.
    void add_capped_charge(const CappedCharge& charge) {
        const double greatest_cut = model_.saving_of(charge.needs, forecast_.everything());
        const double greatest_relief = greatest_cut - charge.excess;
        const std::size_t relief = add_variable({-greatest_relief, false, 1});
        const std::size_t leaves_cap = add_binary();
        require_not_negative({{leaves_cap, 1}, {relief, -1}});

        Coefficients cut{{relief, -greatest_relief / greatest_cut},
                         {leaves_cap, -charge.excess / greatest_cut}};
        for (const Stretch& stretch : stretches_) {
            if (const double saving = stretch.saving_of_unit(charge.needs); saving > 0) {
                cut.push_back({stretch.variable, saving / greatest_cut});
            }
        }
        require_not_negative(std::move(cut));
    }

    const CostModel& model_;
    const Forecast& forecast_;
    LinearProgram program_;
    std::vector<Stretch> stretches_;
};

}  // namespace

LinearProgram program_of(const CostModel& model, const Forecast& forecast) {
    return ProgramWriter(model, forecast).write();
}

}  // namespace gridsettle::planning
