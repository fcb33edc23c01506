// The equations for competitive industrial plants (IGMC-ELM-IN-003 rev. 2).
#pragma once

#include "rules/trace/trace.h"

namespace gridsettle::industrial {

// (1)
inline Quantity test_criterion(const Quantity& declared_mw) {
    return declared_mw;
}

// (2)
inline Quantity min_available() {
    return 0;
}

inline Quantity max_available(const Quantity& declared_mw) {
    return declared_mw;
}

// (3). As printed, it may be negative.
inline Quantity availability_return(const Quantity& declared_mw, const Quantity& actual_mw,
                                    const Quantity& dev5, const Quantity& dev7) {
    return declared_mw - (actual_mw + dev5 + dev7);
}

// 6-1-3: what the local company has billed is not deducted a second time.
inline Quantity reverse_energy(const Quantity& metered_mwh, bool billed_locally) {
    return billed_locally ? 0 : metered_mwh;
}

// (4)
inline Quantity billed_energy(const Quantity& energy_mwh, const Quantity& reverse_mwh,
                              const Quantity& after_loss) {
    return max(energy_mwh - reverse_mwh, 0) * after_loss;
}

}  // namespace gridsettle::industrial
