// Divides an amount among suppliers at the least total cost.
#pragma once

#include <span>
#include <vector>

#include "exact/ratio.h"

namespace gridsettle {

// Called often during a long search. It may throw to end the search.
using Poll = void (*)();

struct Segment {
    Ratio width;  // above zero
    Ratio price;

    bool operator==(const Segment&) const = default;
};

// A supplier's segments, which it fills in order.
using CostCurve = std::vector<Segment>;

Ratio cost_of(const CostCurve& curve, Ratio amount);
bool has_falling_price(const CostCurve& curve);

// Each curve's part of `amount`, which must not exceed their total width. The minimum is exact.
std::vector<Ratio> least_cost(std::span<const CostCurve> curves, const Ratio& amount, Poll poll);

}  // namespace gridsettle
