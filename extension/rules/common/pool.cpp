#include "rules/common/pool.h"

#include <algorithm>

#include "exact/apportion.h"
#include "rules/common/terms.h"

namespace gridsettle {

std::vector<Quantity> share_pool(const Term& share_term, const Quantity& pool,
                                 const std::vector<Quantity>& weights, const Quantity& all_weight) {
    std::vector<Ratio> whole_shares;
    if (pool.is_known() && all_weight.is_known()) {
        std::vector<Ratio> plain_weights(weights.size());
        std::ranges::transform(weights, plain_weights.begin(), &Quantity::value);
        whole_shares = apportion(pool.value(), plain_weights);
    }

    std::vector<Quantity> shares;
    for (std::size_t party = 0; party < weights.size(); ++party) {
        Quantity share = floor((pool.is_negative() ? -pool : pool) * weights[party] / all_weight);
        if (!all_weight.is_known() && !pool.is_zero()) {
            share = all_weight;  // even where the weight is zero, since all of them may be
        } else if (!whole_shares.empty()) {
            const Ratio leftover = whole_shares[party] * pool.value().sign() - share.value();
            share = share + Trace(weights[party].is_traced())
                                .fact(term::leftover_rial, leftover)
                                .noting(note::largest_remainders);
        }
        shares.push_back(step(share_term, pool.is_negative() ? -share : share));
    }
    return shares;
}

Quantity share_by_drivers(const Quantity& amount, const Quantity& pool, const Quantity& weight,
                          const Quantity& others_weight) {
    const Quantity exact = pool * (weight / (weight + others_weight));
    const Quantity leftover = Trace(true).fact(term::leftover_rial, amount - floor(exact));
    return (floor(exact) + leftover.untraced()).given(leftover);
}

}  // namespace gridsettle
