// The figures of the bill for support.
#pragma once

#include "rules/common/figure.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::commitments::figure {

// Of the month, and of an hour.
inline constexpr Figure support_mwh{"support_mwh", "MWh", {"Energy of support", "انرژی پشتیبانی"}, "",
    IfAbsent::unlisted_zero};

// Of an hour.
inline constexpr Figure energy_mwh{"energy_mwh", "MWh", {"Net energy generated", "انرژی خالص تولیدی"}, "unit"};
inline constexpr Figure declared_mw{"declared_mw", "MW", {"Declared capability", "آمادگی ابرازشده"}, "unit"};
inline constexpr Figure actual_mw{"actual_mw", "MW", {"Actual capability", "قابلیت تولید واقعی"}, "unit"};
inline constexpr Figure committed_mwh{"committed_mwh", "MWh", {"Committed energy", "انرژی تعهدشده"}, "", IfAbsent::zero};
inline constexpr Figure shortfall_mwh{"shortfall_mwh", "MWh", {"Shortfall", "کسری تولید"}, "", IfAbsent::zero};
inline constexpr Figure support_run_mwh{"support_run_mwh", "MWh", {"Support run", "تعهد مازاد"}, "", IfAbsent::zero};
inline constexpr Figure price{"price", "Rial/MWh", {"Price", "نرخ"}};
inline constexpr Figure cpf{"cpf", "", {"CPF", "ضریب بهای آمادگی"}};
inline constexpr Figure capacity_base_rate{"capacity_base_rate", "Rial/MW", {"Base rate", "نرخ پایه"}};
inline constexpr Figure loss_pct{"loss_pct", "%", {"Loss", "تلفات"}};
inline constexpr Figure cost{"cost", "Rial", {"Cost", "هزینه"}, "", IfAbsent::unlisted_zero};

}  // namespace gridsettle::commitments::figure
// clang-format on
