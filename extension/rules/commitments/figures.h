// The figures of the bill for support.
#pragma once

#include "rules/common/figure.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::commitments::figure {

inline constexpr Figure support_mwh{"support_mwh", "MWh", {"Energy of support", "انرژی پشتیبانی"}};

}  // namespace gridsettle::commitments::figure
// clang-format on
