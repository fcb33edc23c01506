// A reading with the terms that it is billed by, and the quantities and rates that every edition takes from
// them.
#pragma once

#include "rules/customers/inputs.h"
#include "rules/customers/terms.h"

namespace gridsettle::customers {

inline constexpr int lowest_subtransmission_kv = 63;

struct BillBasis : BillInputs {
    const CustomerTerms& terms;  // those of the last day
    bool has_friday_band;

    const Parameters& parameters() const { return prices.parameters.in_regime(name_of(terms.regime)); }
    Quantity parameter(const Term& term) const { return parameters().average(trace, term, reading.days); }
    // A parameter in percent, as a fraction.
    Quantity fraction(const Term& percentage) const { return percent(parameter(percentage)); }
    Quantity parameter_on_last_day(const Term& term) const {
        return parameters().on(trace, term, reading.days.last());
    }
    Quantity term_value(const Term& term, const Ratio& value) const {
        return trace.input(term, value, terms.source);
    }

    Quantity days() const { return trace.input(term::days, reading.days.days(), reading.source); }
    Quantity demand_kw() const { return trace.input(term::demand_kw, reading.demand_kw, reading.source); }
    Quantity contract_kw() const { return term_value(term::contract_kw, terms.contract_kw); }
    // Interpretation: the company's warning stands until later terms drop it.
    bool is_warned_of_overrun() const {
        return terms.overrun_warned_on && *terms.overrun_warned_on < reading.days.first;
    }
    // The licence is judged day by day, by each day's terms.
    Quantity unlicensed_days() const;

    // The band of the bill in which each of the four bands is counted.
    Band billed_band(Band band) const;
    std::vector<Band> billed_bands() const;
    // R of one billed band, and E
    Quantity read_kwh(Band billed) const;
    Quantity all_read_kwh() const;

    // A rate of a tariff, averaged over the reading's days. If a day's row leaves it blank, it is
    // unknown for the reason `if_blank`.
    using TariffRate = std::function<std::optional<Ratio>(const Tariff&)>;
    Quantity tariff_rate(const std::string& tariff, const Term& term, const TariffRate& rate_of,
                         const FindingKind& if_blank = finding::missing_tariff) const;
    Quantity energy_rate(const std::string& tariff, Band band) const;
    // Nothing unless every day has a cap.
    std::optional<Quantity> reactive_cap() const;

    // A monthly rate, averaged over the reading's days.
    Quantity monthly_average(const Term& term, const std::function<Quantity(Month)>& rate_in) const;
    // The unknown that stands for a rate which that month lacks.
    Quantity missing_rate(const FindingKind& kind, const Term& term, Month month) const;
    Quantity transit_rate_in(Month month) const;
    // TR
    Quantity transit_rate() const;
};

}  // namespace gridsettle::customers
