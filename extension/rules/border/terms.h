// The terms of cross-border compensation (IGMC-ELM-PR-004).
#pragma once

#include "rules/common/terms.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr Term border_share_pct{"border_share_pct", "PR-004 6-2-1", "%",
    {"Share of the export rate", "درصدی از نرخ صادرات"}};
inline constexpr Term export_rate{"export_rate", "PR-004 6-2-1", "Rial/kWh",
    {"Average rate of exports", "متوسط نرخ صادرات برق"}};
inline constexpr Term fiscal_year_start_month{"fiscal_year_start_month", "PR-004 6-1-1", "",
    {"First month of the fiscal year", "نخستین ماه سال مالی"}};
inline constexpr Term import_mwh{"import_mwh", "PR-004 6-2-1", "MWh",
    {"Energy imported", "انرژی وارداتی"}};
inline constexpr Term export_mwh{"export_mwh", "PR-004 6-2-3", "MWh",
    {"Energy exported", "انرژی صادراتی"}};
inline constexpr Term border_import{"border_import", "PR-004 6-2-1 (1)", "Rial",
    {"Compensation cost of imports", "هزینه جبران واردات"}};
inline constexpr Term border_export{"border_export", "PR-004 6-2-3 (2)", "Rial",
    {"Compensation cost of exports", "هزینه جبران صادرات"}};
inline constexpr Term border_pool{"border_pool", "PR-004 6-2-5", "Rial",
    {"Both costs together", "جمع هزینه جبران مبادلات برون‌مرزی"}};
inline constexpr Term share_pct{"share_pct", "PR-004 6-2-5", "%",
    {"The company's share", "سهم شرکت"}};
inline constexpr Term all_shares_pct{"all_shares_pct", "PR-004 6-2-5", "%",
    {"The sum of all shares", "جمع سهم همهٔ شرکت‌ها"}};
inline constexpr Term border_compensation{"border_compensation", "PR-004 6-2-5 (3)", "Rial",
    {"Paid to the transmission company", "پرداختی به ارائه‌دهندهٔ خدمات انتقال"}};

}  // namespace gridsettle::term
// clang-format on
