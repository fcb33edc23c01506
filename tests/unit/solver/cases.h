// Seeded cases for the solver, and a search that shares nothing with it.
#pragma once

#include <optional>
#include <random>

#include "solver/least_cost.h"

namespace gridsettle::solver_cases {

inline void never_interrupt() {}

class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}
    // The standard's distributions differ among libraries.
    int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }

private:
    std::mt19937 engine_;
};

inline Ratio width_of(std::span<const CostCurve> curves) {
    Ratio width;
    for (const CostCurve& curve : curves) {
        for (const Segment& segment : curve) {
            width += segment.width;
        }
    }
    return width;
}

inline Ratio total_cost(std::span<const CostCurve> curves, const std::vector<Ratio>& parts) {
    Ratio cost;
    for (std::size_t curve = 0; curve < curves.size(); ++curve) {
        cost += cost_of(curves[curve], parts[curve]);
    }
    return cost;
}

inline bool is_division(std::span<const CostCurve> curves, const std::vector<Ratio>& parts, Ratio amount) {
    for (std::size_t curve = 0; curve < curves.size(); ++curve) {
        if (parts[curve] < 0 || parts[curve] > width_of(curves.subspan(curve, 1))) {
            return false;
        }
        amount -= parts[curve];
    }
    return amount.is_zero();
}

// Where the widths and the amount are whole, so is some cheapest division. This tries all of those.
inline std::optional<Ratio> least_by_trying_all(std::span<const CostCurve> curves, int amount) {
    if (curves.empty()) {
        return amount == 0 ? std::optional(Ratio()) : std::nullopt;
    }
    std::optional<Ratio> least = least_by_trying_all(curves.subspan(1), amount);
    Ratio own_cost;
    for (const Segment& segment : curves.front()) {
        for (int taken = 0; taken < segment.width && amount > 0; ++taken) {
            own_cost += segment.price;
            const std::optional<Ratio> of_others = least_by_trying_all(curves.subspan(1), --amount);
            if (of_others && (!least || own_cost + *of_others < *least)) {
                least = own_cost + *of_others;
            }
        }
    }
    return least;
}

}  // namespace gridsettle::solver_cases
