#include "rules/customers/market/rates.h"

#include "rules/customers/common_lines.h"
#include "rules/customers/market/finding_kinds.h"
#include "rules/customers/market/formulas.h"
#include "rules/customers/market/terms.h"

namespace gridsettle::customers::market {
namespace {

// A column of market_rates, with the finding that says where to read it.
struct RateColumn {
    const Term* term;
    std::optional<Ratio> MarketRates::*rate;
    const FindingKind* if_missing;
};

namespace column {
constexpr RateColumn mid_max{&term::mid_max, &MarketRates::mid_max, &finding::missing_market_maximum};
constexpr RateColumn peak_max{&term::peak_max, &MarketRates::peak_max, &finding::missing_market_maximum};
constexpr RateColumn low_max{&term::low_max, &MarketRates::low_max, &finding::missing_market_maximum};
constexpr RateColumn average{&term::market_average, &MarketRates::average, &finding::missing_market_average};
constexpr RateColumn mid_board{&term::mid_board, &MarketRates::mid_board, &finding::missing_board_price};
constexpr RateColumn peak_board{&term::peak_board, &MarketRates::peak_board, &finding::missing_board_price};
constexpr RateColumn low_board{&term::low_board, &MarketRates::low_board, &finding::missing_board_price};
constexpr RateColumn renewable_rate{&term::renewable_rate, &MarketRates::renewable_rate,
                                    &finding::missing_renewable_rate};
constexpr RateColumn green_max{&term::green_max, &MarketRates::green_max, &finding::missing_green_maximum};

// Friday's peak takes the peak's market rates.
constexpr PerBand<RateColumn> maximum{mid_max, peak_max, peak_max, low_max};
constexpr PerBand<RateColumn> board_price{mid_board, peak_board, peak_board, low_board};
}  // namespace column

Quantity market_rate(const BillBasis& basis, const RateColumn& column) {
    return basis.monthly_average(*column.term, [&](Month month) {
        const auto found = basis.prices.market_rates.find(month);
        if (found != basis.prices.market_rates.end()) {
            if (const std::optional<Ratio>& rate = found->second.*column.rate) {
                return basis.trace.input(*column.term, *rate, found->second.source);
            }
        }
        return basis.missing_rate(*column.if_missing, *column.term, month);
    });
}

Quantity market_priced(const BillBasis& basis) {
    const Quantity contract = basis.contract_kw();
    const Quantity threshold = basis.parameter_on_last_day(term::market_above_kw);
    const Quantity answer = choose(
        contract > threshold, [] { return 1; }, [] { return 0; });
    return basis.trace.fact(term::market_priced, answer).given(contract).given(threshold);
}

Quantity tariff_of_band(const BillBasis& basis, const NetworkTerms& practice, Band band) {
    if (band == friday_peak && practice.friday_at_mid_tariff) {
        return basis.energy_rate(basis.terms.tariff, mid)
            .of(band_names[band])
            .given(basis.trace.flag(term::friday_at_mid_tariff, true, practice.source));
    }
    return basis.energy_rate(basis.terms.tariff, band);
}

Quantity market_price(const BillBasis& basis, const NetworkTerms& practice, const Quantity& markup,
                      Band band) {
    const Quantity price = markup * market_rate(basis, column::maximum[band]);
    if (!practice.price_decimals) {
        return step(term::energy_price, price).of(band_names[band]);
    }
    return step(term::energy_price, rounded_to(price, *practice.price_decimals))
        .of(band_names[band])
        .given(basis.trace.input(term::price_decimals, *practice.price_decimals, practice.source));
}

Quantity regulation_rate_of(const BillBasis& basis, const NetworkTerms& practice,
                            const Quantity& licence_surcharge, const Quantity& tariff) {
    const Quantity average = market_rate(basis, column::average);
    if (licence_surcharge.is_zero()) {
        return step(term::regulation_rate, regulation_rate(tariff, average));
    }
    if (!practice.licence_raises_tariff) {
        return step(term::regulation_rate, regulation_rate(tariff, average))
            .given(basis.trace.flag(term::licence_raises_tariff, false, practice.source));
    }
    return step(term::regulation_rate, regulation_rate((1 + licence_surcharge) * tariff, average));
}

Quantity transit_rate(const BillBasis& basis) {
    constexpr int lowest_medium_voltage_kv = 1;
    if (basis.terms.voltage_kv >= lowest_medium_voltage_kv) {
        return basis.transit_rate();
    }
    return basis.monthly_average(term::transit_rate, [&](Month month) {
        const auto found = basis.prices.transit_rates.find(month);
        if (found != basis.prices.transit_rates.end()) {
            if (const std::optional<Ratio>& rate = found->second.low_voltage_rate) {
                return basis.trace.input(term::low_voltage_rate, *rate, found->second.source);
            }
        }
        return basis.missing_rate(finding::missing_transit_rate, term::low_voltage_rate, month);
    });
}

}  // namespace

NetworkTerms practice_of(const BillBasis& basis) {
    const auto found = basis.prices.network_terms.find(basis.customer.network);
    const NetworkTerms* row =
        found == basis.prices.network_terms.end() ? nullptr : found->second.on(basis.reading.days.last());
    return row == nullptr ? NetworkTerms() : *row;
}

// The demand read decides, and not the contract.
Quantity article16_share(const BillBasis& basis) {
    if (basis.terms.article16_exempt) {
        return not_charged(basis, term::article16_share, {basis.term_value(term::article16_exempt, 1)});
    }
    const Quantity demand = basis.demand_kw();
    const Quantity threshold = basis.parameter_on_last_day(term::article16_above_kw);
    const auto share = [&]() -> Quantity {
        Quantity percentage = basis.parameter(term::article16_pct);
        if (!percentage.is_known()) {
            percentage = basis.trace.missing(
                term::article16_pct,
                {&finding::missing_article16_pct, basis.customer.party(), {{"when", basis.reading.days}}});
        }
        return step(term::article16_share, percent(percentage)).given(demand).given(threshold);
    };
    return choose_line(term::article16_share, demand > threshold, share, [&] {
        return not_charged(basis, term::article16_share, {demand, threshold});
    });
}

Rates rates_of(const BillBasis& basis) {
    const NetworkTerms practice = practice_of(basis);
    const Quantity at_market = market_priced(basis);
    const Quantity markup = basis.parameter(term::market_markup);
    const Quantity licence_surcharge =
        step(term::licence_surcharge,
             basis.fraction(term::licence_expiry_pct) * basis.unlicensed_days() / basis.days());

    PerBand<BandRates> of_band;
    for (const Band band : basis.billed_bands()) {
        const Quantity tariff = tariff_of_band(basis, practice, band);
        const auto gap = [&]() -> Quantity {
            return regulation_rate_of(basis, practice, licence_surcharge, tariff).of(band_names[band]);
        };
        of_band[band] = {.tariff = tariff,
                         .price = choose(
                             at_market > 0, [&] { return market_price(basis, practice, markup, band); },
                             [&] { return Quantity(tariff); }),
                         .regulation_rate = choose(at_market > 0, gap, [] { return 0; }),
                         .board_price = market_rate(basis, column::board_price[band])};
    }
    return {.practice = practice,
            .market_priced = at_market,
            .licence_surcharge = licence_surcharge,
            .of_band = of_band,
            .article16_share = article16_share(basis),
            .renewable_rate = market_rate(basis, column::renewable_rate),
            .markup = markup,
            .green_max = market_rate(basis, column::green_max),
            .fuel_levy = basis.tariff_rate(basis.terms.tariff, term::fuel_levy_rate, &Tariff::fuel_levy,
                                           finding::missing_fuel_levy),
            .transit_rate = transit_rate(basis)};
}

}  // namespace gridsettle::customers::market
