// The monthly figures of the fuel bill.
#pragma once

#include "rules/common/figure.h"
#include "rules/fuel/inputs.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::fuel::figure {

inline constexpr Figure energy_mwh = figure_of(term::energy_mwh);
inline constexpr Figure gas_m3 = figure_of(term::gas_m3);
inline constexpr Figure gasoil_l = figure_of(term::gasoil_l, {.unit = "litre"});
inline constexpr Figure mazut_l = figure_of(term::mazut_l, {.unit = "litre"});
inline constexpr Figure fhv_gas = figure_of(term::fhv_gas);
inline constexpr Figure fhv_gasoil = figure_of(term::fhv_gasoil, {.unit = "kcal/litre"});
inline constexpr Figure fhv_mazut = figure_of(term::fhv_mazut, {.unit = "kcal/litre"});
inline constexpr Figure efficiency_pct = figure_of(term::efficiency, {.name = "efficiency_pct", .unit = "%", .is_stated = false});
// The seventh decimal of the network's values still moves a large plant's bill.
inline constexpr Figure fhv_gas_n = figure_of(term::fhv_gas_n, {.decimals = 12});
inline constexpr Figure eta_ave_pct = figure_of(term::eta_ave, {.name = "eta_ave_pct", .unit = "%", .decimals = 12});
inline constexpr Figure consumption_mwh = figure_of(term::consumption_mwh, {.label = {"Consumption", "مصرف واقعی"}});

inline constexpr PerFuel<const Figure*> volumes{&gas_m3, &gasoil_l, &mazut_l};
inline constexpr PerFuel<const Figure*> heating_values{&fhv_gas, &fhv_gasoil, &fhv_mazut};

}  // namespace gridsettle::fuel::figure
// clang-format on
