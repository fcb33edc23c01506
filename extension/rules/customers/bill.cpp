#include "rules/customers/bill.h"

#include <fmt/core.h>

#include "rules/customers/common_lines.h"
#include "rules/customers/regimes.h"

namespace gridsettle::customers {
namespace {

Bill bill_without_terms(const BillInputs& inputs) {
    const std::string fact = fmt::format("Customer {} has no terms on {}", inputs.customer.code,
                                         jalali_text(inputs.reading.days.last()));
    Bill bill;
    for (const BillLine& line : bill_lines) {
        bill.*line.amount = inputs.trace.missing(
            line.term, {&finding::missing_customer_terms, inputs.customer.party(), fact});
    }
    return bill;
}

// 1-15, 2-9 and 3-14
Quantity vat_line(const BillBasis& basis, const Bill& bill) {
    Quantity taxable;
    for (const BillLine& line : bill_lines) {
        if (line.amount != &Bill::extra && line.amount != &Bill::duty && line.amount != &Bill::vat) {
            taxable += bill.*line.amount;
        }
    }
    return billed(term::vat, percent(basis.parameter(term::vat_pct)) *
                                 with_extras(basis, taxable, &ExtraCharge::taxable));
}

Bill bill_by_terms(const BillBasis& basis) {
    const Schedule schedule(basis);
    Bill bill;
    for (const BillLine& line : bill_lines) {
        bill.*line.amount = basis.trace.fact(line.term, 0).noting(note::not_in_regime);
    }
    bill.regime = basis.terms.regime;
    bill.power_factor = power_factor(basis);
    bill.bands = net_bands(basis, schedule);
    bill.subscription = billed(term::subscription, basis.monthly_fee() * basis.days() / days_in_tariff_month)
                            .noting(note::month_of_30_days);
    if (basis.terms.regime == Regime::connection) {
        bill_connection(basis, bill);
    } else {
        bill_supply(basis, schedule, bill);
    }
    bill.vat = vat_line(basis, bill);
    return bill;
}

}  // namespace

Bill bill_reading(const BillInputs& inputs) {
    const CustomerTerms* terms = inputs.customer.terms.on(inputs.reading.days.last());
    Bill bill = terms == nullptr ? bill_without_terms(inputs) : bill_by_terms({inputs, *terms});
    bill.extra = extra_line(inputs);
    for (const BillLine& line : bill_lines) {
        bill.total += bill.*line.amount;
    }
    bill.total = step(term::total, bill.total);
    return bill;
}

}  // namespace gridsettle::customers
