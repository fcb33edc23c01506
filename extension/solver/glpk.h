// GLPK behind one small interface, which neither aborts nor prints.
#pragma once

#include <optional>
#include <vector>

#include "solver/least_cost.h"

namespace gridsettle {

// Minimise the cost of variables that each lie between 0 and their `most`.
struct LinearProgram {
    struct Variable {
        double cost = 0;
        bool is_whole = false;
        double most = 1;
    };
    struct Coefficient {
        std::size_t variable = 0;
        double value = 0;
    };
    struct Constraint {
        std::vector<Coefficient> coefficients;
        double at_least = 0;
        bool is_equality = false;
    };

    std::vector<Variable> variables;
    std::vector<Constraint> constraints;
};

struct BoundedSolution {
    std::optional<std::vector<double>> values;  // the best that were found
    bool is_optimal = false;
    std::optional<double> lower_bound;  // of the cost of any solution
};

// GLPK drops a branch that cannot improve the cost by this share of it.
inline constexpr double glpk_cost_tolerance = 1e-10;

// A count of nodes, unlike a time limit, gives the same answer on every run. `is_strict` narrows the
// tolerances, for a caller that has no exact search of its own. Throws std::runtime_error when GLPK fails.
BoundedSolution solve_with_glpk(const LinearProgram& program, int most_nodes, Poll poll,
                                bool is_strict = false);

}  // namespace gridsettle
