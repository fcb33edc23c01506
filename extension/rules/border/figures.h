// The figures of cross-border compensation.
#pragma once

#include "rules/border/terms.h"
#include "rules/common/figure.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::border::figure {

inline constexpr Figure import_mwh = figure_of(term::import_mwh, {.label = {"Energy imported in the fiscal year", "انرژی وارداتی سال مالی"}});
inline constexpr Figure export_mwh = figure_of(term::export_mwh, {.label = {"Energy exported in the fiscal year", "انرژی صادراتی سال مالی"}});

}  // namespace gridsettle::border::figure
// clang-format on
