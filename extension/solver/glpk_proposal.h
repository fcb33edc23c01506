#pragma once

#include "solver/exact_search.h"

namespace gridsettle {

// Solves the division as a mixed-integer program, and returns for each curve the stretch of rising prices
// in which GLPK's answer lies. Nothing where it finds none, or the program would be very large.
std::optional<Region> propose_with_glpk(std::span<const CostCurve> curves, const Ratio& amount, Poll poll);

}  // namespace gridsettle
