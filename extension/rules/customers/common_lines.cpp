#include "rules/customers/common_lines.h"

namespace gridsettle::customers {
namespace {

Quantity rounded_charge(const BillInputs& inputs, const ExtraCharge& charge) {
    return round(inputs.trace.input(term::extra_charge, charge.amount, charge.source).of(charge.item));
}

Quantity with_extras(const BillInputs& inputs, Quantity base, bool ExtraCharge::*is_in_base) {
    for (const ExtraCharge& charge : inputs.reading.extras) {
        if (charge.*is_in_base) {
            base += rounded_charge(inputs, charge);
        }
    }
    return base;
}

Quantity kvarh_of(const BillInputs& inputs) {
    return inputs.trace.input(term::reactive_kvarh, inputs.reading.reactive_kvarh.value_or(0),
                              inputs.reading.source);
}

// Without any kWh the loss factor has no bound, so the charge is the cap.
Quantity reactive_without_energy(const BillBasis& basis, const Term& line, const Quantity& factor) {
    if (const std::optional<Quantity> cap = basis.reactive_cap()) {
        return billed(line, *cap * kvarh_of(basis)).given(factor);
    }
    return basis.trace.missing(
        line, {&finding::missing_reactive_cap, basis.customer.party(), {{"tariff", basis.terms.tariff}}});
}

}  // namespace

Quantity not_charged(const BillBasis& basis, const Term& line, const std::vector<Quantity>& reasons) {
    Quantity zero = basis.trace.fact(line, 0).noting(note::does_not_apply);
    for (const Quantity& reason : reasons) {
        zero = Quantity(std::move(zero).given(reason));
    }
    return zero;
}

// 1-5, 2-4 and 3-5
Quantity subscription_line(const BillBasis& basis, const Term& line) {
    const Quantity fee = basis.tariff_rate(basis.terms.tariff, term::monthly_fee, &Tariff::subscription);
    return billed(line, for_days(fee, basis.days())).noting(note::month_of_30_days);
}

// 1-7, 2-5 and 3-6
Quantity overrun_line(const BillBasis& basis, const Term& line,
                      const std::function<Quantity(const Quantity&)>& charge_for) {
    const Quantity demand = basis.demand_kw();
    const Quantity contract = basis.contract_kw();
    const auto if_warned = [&]() -> Quantity {
        if (!basis.is_warned_of_overrun()) {
            return basis.term_value(line, 0).noting(note::no_standing_warning);
        }
        return billed(
            line,
            charge_for(
                step(term::overrun_ratio, overrun_ratio(demand, contract)).noting(note::overrun_ratio)));
    };
    return choose_line(line, demand > contract, if_warned, [&] {
        return not_charged(basis, line, {demand, contract});
    });
}

std::optional<Quantity> power_factor_of(const BillBasis& basis) {
    const Quantity kwh = basis.all_read_kwh();
    const Quantity kvarh = kvarh_of(basis);
    if (!basis.reading.reactive_kvarh || (kwh.is_zero() && kvarh.is_zero())) {
        return std::nullopt;
    }
    return step(term::power_factor, power_factor(kwh, kvarh));
}

// 1-11, 2-6 and 3-10
Quantity reactive_line(const BillBasis& basis, const Term& line, const Quantity& base) {
    const std::optional<Quantity> measured = power_factor_of(basis);
    if (!measured) {
        return basis.trace.fact(line, 0).noting(note::no_reactive_reading);
    }
    const Quantity& factor = *measured;
    const Quantity limit = basis.parameter(term::power_factor_limit);
    const auto charged = [&] {
        if (factor.is_zero()) {
            return reactive_without_energy(basis, line, factor);
        }
        const Quantity charge =
            step(term::loss_factor, loss_factor(factor, limit, basis.parameter(term::reactive_multiplier))) *
            with_reactive_extras(basis, base);
        const std::optional<Quantity> cap = basis.reactive_cap();
        return billed(line, cap ? min(charge, *cap * kvarh_of(basis)) : charge);
    };
    return choose_line(line, factor < limit, charged, [&] {
        return not_charged(basis, line, {factor, limit});
    });
}

// 1-14, 2-8 and 3-13
Quantity duty_line(const BillBasis& basis, const Term& line, const Quantity& base) {
    return billed(line, basis.fraction(term::duty_pct) * with_extras(basis, base, &ExtraCharge::dutiable));
}

Quantity extra_line(const BillInputs& inputs) {
    if (inputs.reading.extras.empty()) {
        return inputs.trace.fact(term::extra, 0);
    }
    return step(term::extra, sum_over(inputs.reading.extras, [&](const ExtraCharge& charge) {
                    return rounded_charge(inputs, charge);
                }));
}

Quantity with_reactive_extras(const BillInputs& inputs, const Quantity& base) {
    return with_extras(inputs, base, &ExtraCharge::in_reactive_base);
}

Quantity with_taxable_extras(const BillInputs& inputs, const Quantity& base) {
    return with_extras(inputs, base, &ExtraCharge::taxable);
}

}  // namespace gridsettle::customers
