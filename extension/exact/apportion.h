#pragma once

#include <span>
#include <vector>

#include "exact/ratio.h"

namespace gridsettle {

// Shares a whole amount by weight, so that the shares are whole and add up to it: each gets the floor of its
// exact share of the magnitude, and what is left goes one each to the largest remainders, ties to the
// earlier. Throws std::domain_error for a fraction of a Rial, a negative weight, or an amount that nobody can
// take. `poll` is called often, and may throw to end the work.
std::vector<Ratio> apportion(
    const Ratio& total, std::span<const Ratio> weights, void (*poll)() = [] {});

}  // namespace gridsettle
