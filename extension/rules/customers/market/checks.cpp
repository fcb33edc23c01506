#include "rules/customers/market/checks.h"

#include "rules/customers/market/doubts.h"
#include "rules/customers/market/finding_kinds.h"
#include "rules/customers/market/rates.h"
#include "rules/customers/market/terms.h"

namespace gridsettle::customers::market {

void check(const BillBasis& basis, const Bill& /*bill*/, const ReadingReport& report) {
    const CustomerTerms& terms = basis.terms;
    if (terms.contract_kw > largest_contract_seen_kw) {
        report.add(finding::untested_contract, {{"contract_kw", terms.contract_kw}});
    }
    if (terms.voltage_kv >= lowest_subtransmission_kv) {
        report.add(finding::untested_voltage, {{"voltage_kv", terms.voltage_kv}});
    }
    if (terms.contract_kw >= 150 && terms.contract_kw <= 1000 &&
        basis.reading.days.last() >= from_jalali({1405, 4, 22})) {
        report.add(finding::changed_market_rules, {{"contract_kw", terms.contract_kw}});
    }
    const Quantity demand_rate = basis.tariff_rate(terms.tariff, term::demand_rate, &Tariff::demand_rate);
    if (demand_rate.is_positive()) {
        report.add(finding::unbilled_demand_rate,
                   {{"tariff", terms.tariff}, {"demand_rate", demand_rate.value()}});
    }
    report.warn_of_ignored_terms(terms, {{"other_tariff", !terms.other_tariff.empty()},
                                         {"non_industrial_pct", terms.non_industrial_pct > 0},
                                         {"free_connection", terms.free_connection},
                                         {"connection_kw", terms.connection_kw > 0}});

    const Quantity above_reactive_threshold =
        basis.contract_kw() - basis.parameter_on_last_day(term::reactive_from_kw);
    if (!basis.reading.reactive_kvarh && !above_reactive_threshold.is_negative()) {
        report.add(finding::blank_reactive);
    }

    report.warn_of_fractions({&term::article16_pct, &term::surplus_credit_pct});
    report.warn_of_carried_tariff(terms.tariff);
    if (!article16_share(basis).is_zero()) {
        report.warn_if_carried(term::article16_pct);
    }
}

}  // namespace gridsettle::customers::market
