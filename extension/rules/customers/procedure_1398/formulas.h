// The equations of the procedure of 1398. The bases of its surcharges are sums of lines, and stand written
// out in supply.cpp and connection.cpp.
#pragma once

#include "rules/customers/formulas.h"
#include "rules/trace/choice.h"

namespace gridsettle::customers::procedure_1398 {

// S of 1-2 and 2-2. A purchase covers only what was read on its own days.
inline Quantity uncovered_kwh(const Quantity& read_kwh, const Quantity& read_on_purchase_days_kwh,
                              const Quantity& bought_kwh) {
    return max(read_on_purchase_days_kwh - bought_kwh, 0) + (read_kwh - read_on_purchase_days_kwh);
}

// W of 3-2-4. Purchases fill the connection contract's block first.
inline Quantity wholesale_part(const Quantity& block_kwh, const Quantity& bought_kwh) {
    return max(block_kwh - bought_kwh, 0);
}

// S of 3-2-6
inline Quantity tariff_part(const Quantity& read_kwh, const Quantity& block_kwh, const Quantity& bought_kwh) {
    return max(read_kwh - max(block_kwh, bought_kwh), 0);
}

// w of 2-3 and 3-3
inline Quantity price_without_transit(const Quantity& wholesale_price, const Quantity& transit_rate) {
    return wholesale_price - transit_rate / hours_in_tariff_month;
}

// 1-4 and 3-4, for one hour in which others supply `covered_kw`
inline Quantity billed_kw(const Quantity& demand_kw, const Quantity& contract_kw, const Quantity& covered_kw,
                          const Quantity& floor_share) {
    return max(max(demand_kw - covered_kw, floor_share * (contract_kw - covered_kw)), 0);
}

// 1-4 and 3-4, before the voltage factor
inline Quantity demand_charge(const Quantity& demand_rate, const Quantity& billed_kw_hours) {
    return demand_rate / hours_in_tariff_month * billed_kw_hours;
}

// Dem* of 1-6
inline Quantity demand_without_purchases(const Quantity& voltage_factor, const Quantity& demand_rate,
                                         const Quantity& demand_kw, const Quantity& contract_kw,
                                         const Quantity& floor_share, const Quantity& days) {
    return for_days(voltage_factor * demand_rate * max(demand_kw, floor_share * contract_kw), days);
}

// 1-7 and 3-6. The two branches meet at the threshold.
inline Quantity overrun_factor(const Quantity& ratio, const Quantity& threshold, const Quantity& low_factor) {
    return choose(
               ratio <= threshold, [&] { return low_factor * ratio; },
               [&] { return ratio - threshold + threshold * low_factor; })
        .given(ratio);
}

// 1-13 and 3-12
inline Quantity transit_of_energy(const Quantity& bought_kwh, const Quantity& transit_rate) {
    return bought_kwh * transit_rate / hours_in_tariff_month;
}

// 2-7, and the least that 3-12 charges
inline Quantity transit_of_power(const Quantity& kw, const Quantity& transit_rate, const Quantity& days) {
    return for_days(kw * transit_rate, days);
}

}  // namespace gridsettle::customers::procedure_1398
