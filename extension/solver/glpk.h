// GLPK behind one small interface, which neither aborts nor prints.
#pragma once

#include <optional>
#include <vector>

#include "solver/least_cost.h"

namespace gridsettle {

// Minimise the cost of variables that each lie between 0 and 1.
struct LinearProgram {
    struct Variable {
        double cost = 0;
        bool is_binary = false;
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

// The best values found within `most_nodes` of branching, if any. A count, unlike a time limit, gives the
// same answer on every run. Throws std::runtime_error when GLPK reports an error.
std::optional<std::vector<double>> solve_with_glpk(const LinearProgram& program, int most_nodes, Poll poll);

}  // namespace gridsettle
