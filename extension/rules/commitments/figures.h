// The figures of the bill for support.
#pragma once

#include "rules/commitments/terms.h"
#include "rules/common/figure.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::commitments::figure {

// Of the month, and of an hour.
inline constexpr Figure support_mwh = figure_of(term::support_mwh, {.label = {"Energy of support", ""}, .if_absent = IfAbsent::unlisted_zero});

// Of an hour. A table of hours has shorter headings than the terms' labels.
inline constexpr Figure energy_mwh = figure_of(term::energy_mwh, {.part_kind = "unit"});
inline constexpr Figure declared_mw = figure_of(term::declared_mw, {.label = {"", "آمادگی ابرازشده"}, .part_kind = "unit"});
inline constexpr Figure actual_mw = figure_of(term::actual_mw, {.part_kind = "unit"});
inline constexpr Figure committed_mwh = figure_of(term::committed_mwh, {.label = {"Committed energy", "انرژی تعهدشده"}, .if_absent = IfAbsent::zero});
inline constexpr Figure shortfall_mwh = figure_of(term::shortfall_mwh, {.label = {"", "کسری تولید"}, .if_absent = IfAbsent::zero});
inline constexpr Figure support_run_mwh = figure_of(term::support_run_mwh, {.label = {"Support run", "تعهد مازاد"}, .if_absent = IfAbsent::zero});
inline constexpr Figure price = figure_of(term::support_price, {.label = {"Price", "نرخ"}});
inline constexpr Figure cpf = figure_of(term::cpf, {.label = {"CPF", ""}});
inline constexpr Figure capacity_base_rate = figure_of(term::capacity_base_rate, {.label = {"Base rate", "نرخ پایه"}});
inline constexpr Figure loss_pct = figure_of(term::loss_pct, {.label = {"Loss", "تلفات"}});
inline constexpr Figure cost{"cost", "Rial", {"Cost", "هزینه"}, "", IfAbsent::unlisted_zero};

}  // namespace gridsettle::commitments::figure
// clang-format on
