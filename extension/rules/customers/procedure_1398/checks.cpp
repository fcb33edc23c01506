// The warnings of this edition.
#include "rules/customers/procedure_1398/regimes.h"

namespace gridsettle::customers::procedure_1398 {
namespace {

void check_terms(const CustomerTerms& terms, const ReadingReport& report) {
    constexpr int smallest_contract_kw = 5000;
    if (terms.contract_kw <= smallest_contract_kw) {
        report.add(finding::small_contract, {{"contract_kw", terms.contract_kw}});
    }
    report.warn_of_ignored_terms(terms, {{"duty_exempt", terms.duty_exempt},
                                         {"transit_on_contract", terms.transit_on_contract},
                                         {"article16_exempt", terms.article16_exempt}});
    if (terms.non_industrial_pct > 0 && terms.non_industrial_pct < 1) {
        report.add(finding::non_industrial_as_fraction, {{"pct", terms.non_industrial_pct}});
    }
}

void check_block(const BillBasis& basis, const Bill& bill, const ReadingReport& report) {
    if (basis.prices.parameters.is_on(term::connection_energy_capped_by_meter, basis.reading.days)) {
        return;
    }
    for (const BandEnergy& band : bill.bands) {
        if ((band.block_kwh - band.read_kwh).is_positive()) {
            report.add(finding::block_above_meter, {{"band", band_names[band.band]}});
        }
    }
}

// A Friday reading of 0, unlike a blank one, opens a fourth band, in which purchases cover nothing.
void check_friday_band(const Bill& bill, const ReadingReport& report) {
    for (const BandEnergy& band : bill.bands) {
        if (band.band == friday_peak && band.read_kwh.is_zero() && band.bought_kwh.is_positive()) {
            report.add(finding::empty_friday_band, {{"kwh", band.bought_kwh.value()}});
        }
    }
}

void check_later_rules(const BillBasis& basis, const ReadingReport& report) {
    constexpr Month earliest_market_bill_seen{1403, 9};
    if (Month::of(basis.reading.days.last()) < earliest_market_bill_seen) {
        return;
    }
    report.add(finding::later_market_rules, {{"regime", name_of(basis.terms.regime)}});
    report.warn_of_defaults({&term::power_factor_limit, &term::reactive_multiplier, &term::season_pct});
    report.warn_of_carried_tariff(basis.terms.tariff);
}

}  // namespace

void check(const BillBasis& basis, const Bill& bill, const ReadingReport& report) {
    if (!basis.reading.reactive_kvarh) {
        report.add(finding::blank_reactive);
    }
    check_terms(basis.terms, report);
    check_friday_band(bill, report);
    check_block(basis, bill, report);
    check_later_rules(basis, report);
    report.warn_of_fractions({&term::free_connection_pct, &term::non_industrial_surcharge_pct,
                              &term::season_pct, &term::non_industrial_min_pct, &term::non_industrial_max_pct,
                              &term::demand_floor_pct, &term::overrun_threshold_pct});
}

}  // namespace gridsettle::customers::procedure_1398
