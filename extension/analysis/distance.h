// Says whether a value is far from those that came before it.
#pragma once

#include <span>

#include "exact/ratio.h"

namespace gridsettle::analysis {

// Whether the larger of two values exceeds the smaller by more than this percentage of the smaller.
bool is_far(const Ratio& one, const Ratio& other, const Ratio& pct);

// Of an even number of values, the lower of the middle two. There must be at least one.
Ratio median(std::span<const Ratio> values);

// The median of the percentages by which the values are apart from their median.
Ratio spread_pct(std::span<const Ratio> values);

// Of an even number of values, it must be far from both of the middle two.
bool is_far_from_median(const Ratio& value, std::span<const Ratio> values, const Ratio& pct);

}  // namespace gridsettle::analysis
