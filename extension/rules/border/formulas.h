// The equations of cross-border compensation (IGMC-ELM-PR-004). Hourly figures are not rounded.
#pragma once

#include "rules/trace/trace.h"

namespace gridsettle::border {

// (1) and (2): imports and exports alike are valued at the export rate, which is per kWh.
inline Quantity flow_cost(const Quantity& energy_mwh, const Quantity& export_rate,
                          const Quantity& border_share_pct) {
    return 1000 * percent(border_share_pct) * export_rate * energy_mwh;
}

// (3)
inline Quantity company_payment(const Quantity& cost, const Quantity& share_pct,
                                const Quantity& all_shares_pct) {
    return cost * share_pct / all_shares_pct;
}

}  // namespace gridsettle::border
