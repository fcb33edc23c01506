// Where the bills that were seen do not bear out these rules. docs/rules/market-bill.md has the same list.
#pragma once

#include "rules/common/doubt.h"
#include "rules/customers/basis.h"

namespace gridsettle::customers::market {

inline constexpr int largest_contract_seen_kw = 5000;

std::vector<Doubt> doubts_of(const BillBasis& basis);

}  // namespace gridsettle::customers::market
