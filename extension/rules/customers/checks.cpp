#include "rules/customers/checks.h"

#include "rules/customers/edition.h"

namespace gridsettle::customers {
namespace {

// A row that a bill function gets without a valid_from begins with the calendar, and is meant for any year.
bool is_of_earlier_year(Day valid_from, Day day) {
    const int year = Month::of(valid_from).year;
    return year > first_jalali_year && year < Month::of(day).year;
}

// An overrun is free until the company's warning, so a contract that is too small would look like a saving.
// Its cost includes the surcharges, duty and VAT on it.
void check_overrun(const BillBasis& basis, const Bill& bill, const ReadingReport& report) {
    if (basis.reading.demand_kw <= basis.terms.contract_kw || basis.is_warned_of_overrun()) {
        return;
    }
    CustomerTerms warned = basis.terms;
    warned.overrun_warned_on = basis.reading.days.first - 1;
    const Quantity cost =
        edition_of(warned.regime).bill({basis, warned, basis.has_friday_band}).total() - bill.total();

    Facts facts{{"demand_kw", basis.reading.demand_kw}, {"contract_kw", warned.contract_kw}};
    if (cost.is_known()) {
        facts.push_back({"amount", cost.value()});
    }
    report.add(cost.is_known() ? finding::overrun_not_billed : finding::overrun_of_unknown_cost, facts);
}

}  // namespace

void ReadingReport::add(const FindingKind& kind, const Facts& facts) const {
    Facts all{{"from_date", OneDay{inputs_.reading.days.first}}};
    all.insert(all.end(), facts.begin(), facts.end());
    findings_.add({&kind, inputs_.customer.party(), std::move(all)});
}

void ReadingReport::warn_of_fractions(std::initializer_list<const Term*> percentages) const {
    inputs_.prices.parameters.warn_of_fractions(percentages, inputs_.reading.days, findings_);
}

void ReadingReport::warn_of_defaults(std::initializer_list<const Term*> parameters) const {
    std::vector<std::string> outdated;
    for (const Term* parameter : parameters) {
        const ParameterRow* row = inputs_.prices.parameters.rows(*parameter).on(inputs_.reading.days.first);
        if (row != nullptr && row->is_default()) {
            outdated.emplace_back(parameter->name);
        }
    }
    if (!outdated.empty()) {
        add(finding::outdated_defaults, {{"parameters", outdated}});
    }
}

void ReadingReport::warn_if_carried(const Term& parameter) const {
    const Day last_day = inputs_.reading.days.last();
    const ParameterRow* row = inputs_.prices.parameters.rows(parameter).on(last_day);
    if (row != nullptr && !row->is_default() && is_of_earlier_year(row->valid_from, last_day)) {
        add(finding::yearly_rate_carried, {{"parameter", parameter.name},
                                           {"valid_from", OneDay{row->valid_from}},
                                           {"year", Ratio(Month::of(last_day).year)}});
    }
}

void ReadingReport::warn_of_carried_tariff(const std::string& tariff) const {
    const Day last_day = inputs_.reading.days.last();
    const auto rows = inputs_.prices.tariffs.find(tariff);
    const Tariff* row = rows == inputs_.prices.tariffs.end() ? nullptr : rows->second.on(last_day);
    if (row != nullptr && is_of_earlier_year(row->valid_from, last_day)) {
        add(finding::tariff_carried, {{"tariff", tariff}, {"year", Ratio(Month::of(row->valid_from).year)}});
    }
}

void ReadingReport::warn_of_ignored_terms(const CustomerTerms& terms,
                                          std::initializer_list<IgnoredColumn> columns) const {
    std::vector<std::string> ignored;
    for (const auto& [name, is_set] : columns) {
        if (is_set) {
            ignored.emplace_back(name);
        }
    }
    if (!ignored.empty()) {
        add(finding::ignored_terms, {{"regime", name_of(terms.regime)}, {"columns", ignored}});
    }
}

void check_bill(const BillInputs& inputs, const Bill& bill, Findings& findings) {
    findings.add_missing(bill.total(), inputs.customer.code);

    const ReadingReport report(inputs, findings);
    const Reading& reading = inputs.reading;
    if (reading.previous_end && *reading.previous_end < reading.days.first) {
        report.add(finding::gap_between_readings,
                   {{"when", Period{*reading.previous_end, reading.days.first}}});
    }
    report.warn_of_fractions(
        {&term::vat_pct, &term::duty_pct, &term::licence_expiry_pct, &term::two_rate_peak_pct});

    const std::optional<BillBasis> basis = basis_of(inputs);
    if (!basis) {
        return;
    }
    const Day terms_began = basis->terms.valid_from;
    if (terms_began > reading.days.first && inputs.customer.terms.on(terms_began - 1) != nullptr) {
        report.add(finding::terms_changed, {{"valid_from", OneDay{terms_began}}});
    }
    check_overrun(*basis, bill, report);
    edition_of(basis->terms.regime).check(*basis, bill, report);
}

}  // namespace gridsettle::customers
