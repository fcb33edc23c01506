#include "rules/customers/basis.h"

#include <fmt/core.h>

namespace gridsettle::customers {
namespace {

std::vector<Dated<Tariff>::Stretch> tariff_stretches(const BillBasis& basis, const std::string& tariff) {
    const auto found = basis.prices.tariffs.find(tariff);
    if (found == basis.prices.tariffs.end()) {
        return {{basis.reading.days, nullptr}};
    }
    return found->second.over(basis.reading.days);
}

template <class RateOf>
Quantity average_rate(const BillBasis& basis, const std::string& tariff, const Term& term, RateOf rate_of) {
    if (tariff.empty()) {
        const std::string fact =
            fmt::format("Customer {} is above the limit for non-industrial use, and has no other_tariff",
                        basis.customer.code);
        return basis.trace.missing(term, {&finding::missing_customer_terms, basis.customer.party(), fact});
    }
    return average_over(basis.trace, term, tariff_stretches(basis, tariff), [&](const auto& stretch) {
        if (stretch.row == nullptr) {
            const std::string fact = fmt::format("Tariff {} of customer {} has no rates {}", tariff,
                                                 basis.customer.code, days_text(stretch.days));
            return basis.trace.missing(term, {&finding::missing_tariff, basis.customer.party(), fact});
        }
        return basis.trace.input(term, rate_of(*stretch.row), stretch.row->source);
    });
}

Quantity transit_rate_in(const BillBasis& basis, Month month) {
    constexpr int lowest_subtransmission_kv = 63;
    const Trace trace = basis.trace;
    const auto missing = [&](const Term& term) {
        const std::string fact = fmt::format("The bill of customer {} needs the {} of {}",
                                             basis.customer.code, term.name, month.text());
        return trace.missing(term, {&finding::missing_transit_rate, basis.customer.party(), fact});
    };
    const auto found = basis.prices.transit_rates.find(month);
    if (found == basis.prices.transit_rates.end()) {
        return missing(term::transmission_rate);
    }
    const TransitRates& rates = found->second;
    Quantity transmission = trace.input(term::transmission_rate, rates.transmission_rate, rates.source);
    if (basis.terms.voltage_kv >= lowest_subtransmission_kv) {
        return transmission;
    }
    const Quantity distribution =
        rates.distribution_rate ? trace.input(term::distribution_rate, *rates.distribution_rate, rates.source)
                                : missing(term::distribution_rate);
    return step(term::transit_rate, transmission + distribution);
}

}  // namespace

Band BillBasis::billed_band(Band band) const {
    const bool has_friday_band =
        reading.has_friday_peak && !terms.two_rate_meter && terms.regime != Regime::connection;
    if (band == friday_peak && !has_friday_band) {
        return peak;
    }
    return band == low && terms.two_rate_meter ? mid : band;
}

std::vector<Band> BillBasis::billed_bands() const {
    std::vector<Band> billed(bands.begin(), bands.end());
    std::erase_if(billed, [&](Band band) { return billed_band(band) != band; });
    return billed;
}

Quantity BillBasis::voltage_factor() const {
    const Ratio& kv = terms.voltage_kv;
    Quantity factor = trace.fact(term::voltage_factor, 1);
    if (kv == 400 || kv == 230) {
        factor = step(term::voltage_factor, parameter(term::voltage_factor_transmission));
    } else if (kv == 132 || kv == 66 || kv == 63) {
        factor = step(term::voltage_factor, parameter(term::voltage_factor_subtransmission));
    }
    return std::move(factor).given(term_value(term::voltage_kv, kv));
}

Quantity BillBasis::energy_rate(const std::string& tariff, Band band) const {
    Quantity rate = average_rate(*this, tariff, term::energy_rate,
                                 [&](const Tariff& row) { return row.energy_rates[band]; });
    if (band == peak && terms.two_rate_meter) {
        rate = step(term::energy_rate, rate * percent(parameter(term::two_rate_peak_pct)));
    }
    return std::move(rate).of(band_names[band]);
}

Quantity BillBasis::demand_rate(const std::string& tariff) const {
    return average_rate(*this, tariff, term::demand_rate, [](const Tariff& row) { return row.demand_rate; });
}

Quantity BillBasis::monthly_fee() const {
    return average_rate(*this, terms.tariff, term::monthly_fee,
                        [](const Tariff& row) { return row.subscription; });
}

std::optional<Quantity> BillBasis::reactive_cap() const {
    // A day without a cap leaves the average without one.
    for (const auto& [stretch, row] : tariff_stretches(*this, terms.tariff)) {
        if (row != nullptr && !row->reactive_cap) {
            return std::nullopt;
        }
    }
    return average_rate(*this, terms.tariff, term::reactive_cap,
                        [](const Tariff& row) { return *row.reactive_cap; });
}

Quantity BillBasis::transit_rate() const {
    struct MonthStretch {
        Period days;
        Month month;
    };
    std::vector<MonthStretch> stretches;
    for (Month month = Month::of(reading.days.first); month.days().first < reading.days.end;
         month = month.plus(1)) {
        stretches.push_back({month.days().overlap(reading.days), month});
    }
    return average_over(trace, term::transit_rate, stretches,
                        [&](const MonthStretch& stretch) { return transit_rate_in(*this, stretch.month); });
}

Quantity BillBasis::wholesale_rate(Band band) const {
    const Month month = Month::of(reading.days.last()).plus(-1);
    const auto found = prices.wholesale_prices.find(month);
    Quantity price;
    if (found == prices.wholesale_prices.end()) {
        const std::string fact = fmt::format("The bill of customer {} needs the wholesale prices of {}",
                                             customer.code, month.text());
        price =
            trace.missing(term::wholesale_price, {&finding::missing_wholesale_price, customer.party(), fact});
    } else {
        price = trace.input(term::wholesale_price, found->second.prices[band], found->second.source)
                    .of(band_names[band]);
    }
    return step(term::wholesale_rate, price - transit_rate_in(*this, month) / hours_in_tariff_month)
        .of(band_names[band]);
}

}  // namespace gridsettle::customers
