#include "analysis/distance.h"

#include <algorithm>
#include <vector>

namespace gridsettle::analysis {
namespace {

Ratio without_sign(const Ratio& value) {
    return value.sign() < 0 ? -value : value;
}

Ratio smaller_size(const Ratio& one, const Ratio& other) {
    return std::min(without_sign(one), without_sign(other));
}

Ratio value_of_rank(std::span<const Ratio> values, std::size_t rank) {
    std::vector<Ratio> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    return sorted.at(rank);
}

}  // namespace

bool is_far(const Ratio& one, const Ratio& other, const Ratio& pct) {
    return without_sign(one - other) * 100 > pct * smaller_size(one, other);
}

Ratio median(std::span<const Ratio> values) {
    return value_of_rank(values, (values.size() - 1) / 2);
}

Ratio spread_pct(std::span<const Ratio> values) {
    const Ratio middle = median(values);
    std::vector<Ratio> distances;
    for (const Ratio& value : values) {
        // No percentage leads from zero to another value.
        const Ratio size = smaller_size(value, middle);
        distances.push_back(size.is_zero() ? Ratio() : without_sign(value - middle) * 100 / size);
    }
    return median(distances);
}

bool is_far_from_median(const Ratio& value, std::span<const Ratio> values, const Ratio& pct) {
    return is_far(value, median(values), pct) && is_far(value, value_of_rank(values, values.size() / 2), pct);
}

}  // namespace gridsettle::analysis
