// The parts of a bill that all three regimes compute alike.
#pragma once

#include "rules/customers/bill.h"

namespace gridsettle::customers {

inline Quantity billed(const Term& line, const Quantity& exact) {
    return step(line, round(exact));
}

// The sum over the bands of one of their quantities at one of their rates.
Quantity priced(const std::vector<BandEnergy>& bands, Quantity BandEnergy::*kwh, Quantity BandEnergy::*rate);

Quantity extra_line(const BillInputs& inputs);
// Adds those extra charges, rounded, that are marked as part of this base.
Quantity with_extras(const BillInputs& inputs, Quantity base, bool ExtraCharge::*is_in_base);

// Nothing without a reactive reading, or without any energy.
std::optional<Quantity> power_factor(const BillInputs& inputs);
Quantity reactive_line(const BillBasis& basis, const Quantity& base);

// `charge_for` gets r, the overrun as a share of the demand, and is called only when an overrun is charged.
Quantity overrun_line(const BillBasis& basis, const std::function<Quantity(const Quantity&)>& charge_for);

Quantity duty_line(const BillBasis& basis, const Quantity& base);

}  // namespace gridsettle::customers
