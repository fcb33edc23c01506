#include "rules/customers/common_lines.h"

#include <fmt/core.h>

namespace gridsettle::customers {
namespace {

Quantity rounded_charge(const BillInputs& inputs, const ExtraCharge& charge) {
    return round(inputs.trace.input(term::extra_charge, charge.amount, charge.source).of(charge.item));
}

Quantity all_kwh(const BillInputs& inputs) {
    Ratio kwh;
    for (const Ratio& of_band : inputs.reading.kwh) {
        kwh += of_band;
    }
    return inputs.trace.input(term::read_kwh, kwh, inputs.reading.source).of("all bands");
}

Quantity kvarh_of(const BillInputs& inputs) {
    return inputs.trace.input(term::reactive_kvarh, *inputs.reading.reactive_kvarh, inputs.reading.source);
}

}  // namespace

Quantity priced(const std::vector<BandEnergy>& bands, Quantity BandEnergy::*kwh, Quantity BandEnergy::*rate) {
    Quantity sum;
    for (const BandEnergy& band : bands) {
        sum += band.*kwh * band.*rate;
    }
    return sum;
}

Quantity extra_line(const BillInputs& inputs) {
    Quantity sum;
    for (const ExtraCharge& charge : inputs.reading.extras) {
        sum += rounded_charge(inputs, charge);
    }
    return inputs.reading.extras.empty() ? inputs.trace.fact(term::extra, 0) : step(term::extra, sum);
}

Quantity with_extras(const BillInputs& inputs, Quantity base, bool ExtraCharge::*is_in_base) {
    for (const ExtraCharge& charge : inputs.reading.extras) {
        if (charge.*is_in_base) {
            base += rounded_charge(inputs, charge);
        }
    }
    return base;
}

std::optional<Quantity> power_factor(const BillInputs& inputs) {
    if (!inputs.reading.reactive_kvarh) {
        return std::nullopt;
    }
    const Quantity kwh = all_kwh(inputs);
    const Quantity kvarh = kvarh_of(inputs);
    if (kwh.is_zero() && kvarh.is_zero()) {
        return std::nullopt;
    }
    return step(term::power_factor, kwh / square_root(kwh * kwh + kvarh * kvarh));
}

// 1-11, 2-6 and 3-10, after clause 8 of the general conditions of the tariffs
Quantity reactive_line(const BillBasis& basis, const Quantity& base) {
    const std::optional<Quantity> factor = power_factor(basis);
    if (!factor) {
        return basis.trace.fact(term::reactive, 0).noting(note::no_reactive_reading);
    }
    const Quantity limit = basis.parameter(term::power_factor_limit);
    if (factor->value() >= limit.value()) {
        return basis.trace.fact(term::reactive, 0).noting(note::does_not_apply).given(*factor).given(limit);
    }

    const std::optional<Quantity> cap = basis.reactive_cap();
    if (factor->is_zero() && cap) {
        return billed(term::reactive, *cap * kvarh_of(basis)).given(*factor);
    }
    if (factor->is_zero()) {
        const std::string fact =
            fmt::format("Customer {} took only reactive energy, which needs the reactive_cap of tariff {}",
                        basis.customer.code, basis.terms.tariff);
        return basis.trace.missing(term::reactive, {&finding::missing_tariff, basis.customer.party(), fact});
    }
    const Quantity loss_factor =
        step(term::loss_factor, (limit / *factor - 1) * basis.parameter(term::reactive_multiplier));
    const Quantity charge = loss_factor * with_extras(basis, base, &ExtraCharge::in_reactive_base);
    return billed(term::reactive, cap ? min(charge, *cap * kvarh_of(basis)) : charge);
}

// 1-7, 2-5 and 3-6. Reading: a warning stands until later terms drop it.
Quantity overrun_line(const BillBasis& basis, const std::function<Quantity(const Quantity&)>& charge_for) {
    const Quantity demand = basis.demand_kw();
    const Quantity contract = basis.contract_kw();
    if (demand.value() <= contract.value()) {
        return basis.trace.fact(term::overrun, 0).noting(note::does_not_apply).given(demand).given(contract);
    }
    if (!basis.terms.overrun_warned_on || *basis.terms.overrun_warned_on >= basis.reading.days.first) {
        return basis.term_value(term::overrun, 0).noting(note::no_standing_warning);
    }
    return billed(
        term::overrun,
        charge_for(step(term::overrun_ratio, (demand - contract) / demand).noting(note::overrun_ratio)));
}

// 1-14, 2-8 and 3-13
Quantity duty_line(const BillBasis& basis, const Quantity& base) {
    return billed(term::duty, percent(basis.parameter(term::duty_pct)) *
                                  with_extras(basis, base, &ExtraCharge::dutiable));
}

}  // namespace gridsettle::customers
