#include "rules/planning/checks.h"

#include "rules/customers/checks.h"
#include "rules/customers/market/terms.h"
#include "rules/customers/purchase_cost.h"
#include "rules/planning/finding_kinds.h"

namespace gridsettle::planning {
namespace {

bool is_near_cliff(const Ratio& distance_kw, const Ratio& cliff_kw) {
    return distance_kw * 10 <= cliff_kw;
}

void warn_of_contract(const Forecast& forecast, Findings& findings) {
    const auto headroom = [](const ForecastReading& reading) {
        return reading.basis.terms.contract_kw - reading.basis.reading.demand_kw;
    };
    const ForecastReading& tightest = *std::ranges::min_element(forecast.readings(), {}, headroom);
    const customers::BillBasis& basis = tightest.basis;
    if (is_near_cliff(headroom(tightest), basis.terms.contract_kw)) {
        findings.add({headroom(tightest) < 0 ? &finding::above_contract : &finding::near_contract,
                      basis.customer.party(),
                      {{"demand_kw", basis.reading.demand_kw}, {"contract_kw", basis.terms.contract_kw}}});
    }
}

Ratio article16_threshold(const ForecastReading& reading) {
    return reading.basis.parameter_on_last_day(term::article16_above_kw).value();
}

// Scenarios on both sides of the threshold are as much in doubt as one that is near it.
void warn_of_article16(const Forecast& forecast, Findings& findings) {
    const auto excess = [](const ForecastReading& reading) {
        return reading.basis.reading.demand_kw - article16_threshold(reading);
    };
    const auto distance = [&](const ForecastReading& reading) {
        return std::max(excess(reading), -excess(reading));
    };
    const auto [lowest, highest] = std::ranges::minmax_element(forecast.readings(), {}, excess);
    const bool is_straddled = excess(*lowest) <= 0 && excess(*highest) > 0;
    const ForecastReading& nearest = *std::ranges::min_element(forecast.readings(), {}, distance);
    if (!nearest.basis.terms.article16_exempt &&
        (is_straddled || is_near_cliff(distance(nearest), article16_threshold(nearest)))) {
        findings.add({&finding::near_article16,
                      nearest.basis.customer.party(),
                      {{"demand_kw", nearest.basis.reading.demand_kw},
                       {"threshold_kw", article16_threshold(nearest)}}});
    }
}

}  // namespace

void check_scenario(const Scenario& scenario, Month month, Findings& findings) {
    const Party party = scenario.customer.party();
    if (scenario.readings.empty()) {
        findings.add({&finding::missing_forecast, party, {{"month", month}}});
    }
    for (const customers::Reading& reading : scenario.readings) {
        const Day last_day = reading.days.last();
        const customers::CustomerTerms* terms = scenario.customer.terms.on(last_day);
        if (terms == nullptr) {
            findings.add({&finding::missing_customer_terms, party, {{"day", OneDay{last_day}}}});
        } else if (terms->regime != customers::Regime::market) {
            findings.add({&finding::other_regime, party, {{"regime", name_of(terms->regime)}}});
        }
    }
}

void check_forecast(const Forecast& forecast, Findings& findings) {
    for (const ForecastReading& reading : forecast.readings()) {
        customers::check_bill(reading.basis, customers::bill_reading(reading.basis), findings);
    }
    findings.add_missing_for(forecast.expected_cost(forecast.nothing()), everyone);
    findings.add_missing_for(forecast.expected_cost(forecast.everything()), everyone);
}

void check_stored_prices(const Forecast& forecast, const FindingKind& kind, Findings& findings) {
    for (const ForecastReading& reading : forecast.readings()) {
        const customers::BillBasis& basis = reading.basis;
        customers::Reading bought = basis.reading;
        std::erase_if(bought.purchases, is_own);
        if (customers::has_unpriced_purchase({basis.prices, basis.customer, bought, {}, basis.trace})) {
            findings.add({&kind, basis.customer.party()});
        }
    }
}

void warn_of_cliffs(const Forecast& forecast, Findings& findings) {
    warn_of_contract(forecast, findings);
    warn_of_article16(forecast, findings);
}

}  // namespace gridsettle::planning
