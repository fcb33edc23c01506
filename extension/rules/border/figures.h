// The figures of cross-border compensation.
#pragma once

#include "rules/common/figure.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::border::figure {

inline constexpr Figure import_mwh{"import_mwh", "MWh", {"Energy imported in the fiscal year", "انرژی وارداتی سال مالی"}};
inline constexpr Figure export_mwh{"export_mwh", "MWh", {"Energy exported in the fiscal year", "انرژی صادراتی سال مالی"}};

}  // namespace gridsettle::border::figure
// clang-format on
