// The monthly figures of the fuel bill.
#pragma once

#include "rules/common/figure.h"
#include "rules/fuel/inputs.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::fuel::figure {

inline constexpr Figure energy_mwh{"energy_mwh", "MWh", term::energy_mwh.label};
inline constexpr Figure gas_m3{"gas_m3", "m3", term::gas_m3.label};
inline constexpr Figure gasoil_l{"gasoil_l", "litre", term::gasoil_l.label};
inline constexpr Figure mazut_l{"mazut_l", "litre", term::mazut_l.label};
inline constexpr Figure fhv_gas{"fhv_gas", "kcal/m3", term::fhv_gas.label};
inline constexpr Figure fhv_gasoil{"fhv_gasoil", "kcal/litre", term::fhv_gasoil.label};
inline constexpr Figure fhv_mazut{"fhv_mazut", "kcal/litre", term::fhv_mazut.label};
inline constexpr Figure efficiency_pct{
    .name = "efficiency_pct", .unit = "%", .label = {"Efficiency", "راندمان"}, .is_stated = false};
// The seventh decimal of the network's values still moves a large plant's bill.
inline constexpr Figure fhv_gas_n{.name = "fhv_gas_n", .unit = "kcal/m3",
    .label = {"Network's heating value of gas", "متوسط ارزش حرارتی گاز شبکه"}, .decimals = 12};
inline constexpr Figure eta_ave_pct{.name = "eta_ave_pct", .unit = "%",
    .label = {"Network's average efficiency", "متوسط راندمان شبکه"}, .decimals = 12};
inline constexpr Figure consumption_mwh{"consumption_mwh", "MWh", {"Consumption", "مصرف واقعی"}};

inline constexpr PerFuel<const Figure*> volumes{&gas_m3, &gasoil_l, &mazut_l};
inline constexpr PerFuel<const Figure*> heating_values{&fhv_gas, &fhv_gasoil, &fhv_mazut};

}  // namespace gridsettle::fuel::figure
// clang-format on
