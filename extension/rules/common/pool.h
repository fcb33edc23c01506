// Shares a pool of Rials among parties.
#pragma once

#include <vector>

#include "rules/trace/trace.h"

namespace gridsettle {

// `weights` are in the order of the parties' codes, and `all_weight` is their sum, or unknown. A party's
// share is traced when its weight is.
std::vector<Quantity> share_pool(const Term& share_term, const Quantity& pool,
                                 const std::vector<Quantity>& weights, const Quantity& all_weight);

// A party's share as a formula of three drivers. `amount` is what share_pool() gave it.
Quantity share_by_drivers(const Quantity& amount, const Quantity& pool, const Quantity& weight,
                          const Quantity& others_weight);

}  // namespace gridsettle
