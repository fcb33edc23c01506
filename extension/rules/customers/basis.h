// A reading with the terms that it is billed by, and the rates that follow from them.
#pragma once

#include "rules/customers/inputs.h"
#include "rules/customers/terms.h"

namespace gridsettle::customers {

// Reading: "in proportion to days" is N / 30, as the procedure's 720 is 30 x 24.
inline constexpr int days_in_tariff_month = 30;
inline constexpr int hours_in_tariff_month = days_in_tariff_month * hours_in_day;

struct BillBasis : BillInputs {
    const CustomerTerms& terms;  // those of the last day

    Quantity parameter(const Term& term) const {
        return prices.parameters.average(trace, term, reading.days);
    }
    Quantity parameter_switch(const Term& term) const {
        return prices.parameters.switch_for(trace, term, reading.days);
    }
    Quantity term_value(const Term& term, const Ratio& value) const {
        return trace.input(term, value, terms.source);
    }

    Quantity days() const { return trace.input(term::days, reading.days.days(), reading.source); }
    Quantity demand_kw() const { return trace.input(term::demand_kw, reading.demand_kw, reading.source); }
    Quantity contract_kw() const { return term_value(term::contract_kw, terms.contract_kw); }
    Quantity connection_kw() const { return term_value(term::connection_kw, terms.connection_kw); }
    Quantity non_industrial_share() const {
        return term_value(term::non_industrial_share_pct, terms.non_industrial_pct);
    }

    // The band of the bill in which the meter counts one of the four.
    Band billed_band(Band band) const;
    std::vector<Band> billed_bands() const;

    Quantity voltage_factor() const;
    // Tariff rates are averaged over the reading's days.
    Quantity energy_rate(const std::string& tariff, Band band) const;
    Quantity demand_rate(const std::string& tariff) const;
    Quantity monthly_fee() const;
    // Nothing where there is no cap.
    std::optional<Quantity> reactive_cap() const;
    // TR
    Quantity transit_rate() const;
    // w
    Quantity wholesale_rate(Band band) const;
};

}  // namespace gridsettle::customers
