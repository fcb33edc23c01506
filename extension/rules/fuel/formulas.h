// The equations of the fuel bill (MI36 rev. 5). Gas is in m3 and liquid fuels in litres; rates per m3 do
// multiply litres, since identity (10) holds only so.
#pragma once

#include <span>

#include "rules/fuel/terms.h"
#include "rules/trace/trace.h"

namespace gridsettle::fuel {

// The heat that equals an energy.
inline Quantity heat_of_energy(const Quantity& energy_mwh) {
    const Ratio kcal_per_mwh = Ratio(3600 * 1000) / Ratio::decimal(41868, 4);
    return Trace(energy_mwh.is_traced())
               .fact(term::kcal_per_mwh, kcal_per_mwh)
               .noting(note::physical_constant) *
           energy_mwh;
}

inline Quantity heat_of_fuel(const Quantity& volume, const Quantity& heating_value) {
    return volume * heating_value;
}

// (1), and (7) on the network's totals
inline Quantity efficiency(const Quantity& energy_mwh, const Quantity& heat_kcal) {
    return heat_of_energy(energy_mwh) / heat_kcal;
}

inline Quantity heat_needed(const Quantity& energy_mwh, const Quantity& efficiency) {
    return heat_of_energy(energy_mwh) / efficiency;
}

// (2)
inline Quantity gas_volume(const Quantity& heat_kcal, const Quantity& fhv_gas) {
    return heat_kcal / fhv_gas;
}

// (3), for one fuel
inline Quantity compensation(const Quantity& volume, const Quantity& fsp_gas,
                             const Quantity& market_gas_price) {
    return round(volume * (fsp_gas - market_gas_price));
}

// (4), for one fuel
inline Quantity delta_payment_fuel(const Quantity& volume, const Quantity& price, const Quantity& fhv,
                                   const Quantity& fhv_gas_n, const Quantity& fsp_gas,
                                   const Quantity& market_gas_price) {
    return round(volume * (price - fsp_gas + market_gas_price * (1 - fhv / fhv_gas_n)));
}

// (5)
inline Quantity network_heating_value(const Quantity& gas_kcal, const Quantity& gas_m3) {
    return gas_kcal / gas_m3;
}

// (6): the gas saved against a plant of average efficiency, at the subsidy on it.
inline Quantity delta_payment_efficiency(const Quantity& units_energy_mwh, const Quantity& units_heat_kcal,
                                         const Quantity& eta_ave, const Quantity& fhv_gas_n,
                                         const Quantity& ffp_gas, const Quantity& fsp_gas) {
    return round((heat_needed(units_energy_mwh, eta_ave) - units_heat_kcal) / fhv_gas_n *
                 (ffp_gas - fsp_gas));
}

struct Delivery {
    Quantity volume;
    Quantity price;
};

// (8)
inline Quantity cost(std::span<const Delivery> deliveries) {
    Quantity sum;
    for (const Delivery& delivery : deliveries) {
        sum += delivery.volume * delivery.price;
    }
    return round(sum);
}

// (9)
inline Quantity cash_cost(const Quantity& all_volume, const Quantity& fuel_cash_price) {
    return round(fuel_cash_price * all_volume);
}

inline Quantity noncash_cost(const Quantity& fuel_cost, const Quantity& cash_cost) {
    return fuel_cost - cash_cost;
}

// (12)
inline Quantity gas_equivalent(const Quantity& heat_kcal, const Quantity& fhv_gas_n) {
    return heat_kcal / fhv_gas_n;
}

// (11)
inline Quantity gas_equivalent_cost(const Quantity& gas_equivalent_m3, const Quantity& market_gas_price) {
    return round(gas_equivalent_m3 * market_gas_price);
}

// (13), (14) and clause 5-5
inline Quantity cost_returned(const Quantity& fuel_cost, const Quantity& noncash_cost, bool cash_paid,
                              bool return_applies) {
    if (!return_applies) {
        return Trace(fuel_cost.is_traced()).fact(term::fuel_return, 0).noting(note::no_return);
    }
    return step(term::fuel_return, cash_paid ? noncash_cost : fuel_cost);
}

// (15)
inline Quantity revenue_net_of_fuel(const Quantity& total_payment, const Quantity& fuel_return) {
    return round(total_payment) - fuel_return;
}

}  // namespace gridsettle::fuel
