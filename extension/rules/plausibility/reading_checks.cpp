#include "rules/plausibility/reading_checks.h"

#include <numeric>

#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::plausibility {

ReadingChecks::ReadingChecks(const Parameters& parameters, Month month, Findings& findings)
    : month_(month),
      of_meter_(parameters, term::warn_meter_pct, month),
      of_hour_(parameters, term::warn_hour_pct, month),
      of_demand_(parameters, term::warn_demand_pct, month),
      fewest_days_(whole_threshold(parameters, term::warn_shortest_reading_days, month)),
      most_days_(whole_threshold(parameters, term::warn_longest_reading_days, month)),
      findings_(findings) {}

void ReadingChecks::check(const customers::Customer& customer,
                          const std::map<Day, customers::Reading>& readings,
                          const StoredHours& hourly_kwh) const {
    hourly_kwh.report({customer.party(), "", "kwh"}, month_.days(), of_hour_, false, findings_);
    for (const auto& [first_day, reading] : readings) {
        check_energy(customer, reading, hourly_kwh);

        const Period days = reading.days;
        // A month may be split where the terms change, and then a part of it may be short.
        const bool is_short = readings.size() == 1 && days.days() < fewest_days_;
        if (is_short || days.days() > most_days_) {
            report(is_short ? finding::unusual_reading_length : finding::overlong_reading, customer, reading,
                   {{"to_date", OneDay{days.end}}, {"days", Ratio(days.days())}, {"billed_month", month_}});
        }

        // A meter that is always read on a month's last day leaves nothing out.
        const bool began_on_last_day = first_day == Month::of(first_day).days().last();
        if (days.end == month_.days().last() && !began_on_last_day && !readings.contains(days.end)) {
            report(finding::reading_one_day_short, customer, reading, {{"to_date", OneDay{days.end}}});
        }
    }
}

void ReadingChecks::check_energy(const customers::Customer& customer, const customers::Reading& reading,
                                 const StoredHours& hourly_kwh) const {
    const Ratio kwh = std::accumulate(reading.kwh.begin(), reading.kwh.end(), Ratio());
    const Ratio hours = reading.days.days() * hours_in_day;
    const Ratio most_kwh = reading.demand_kw * hours;
    if (of_meter_.is_exceeded(kwh, most_kwh)) {
        report(finding::energy_above_demand, customer, reading,
               {{"kwh", kwh}, {"demand_kw", reading.demand_kw}, {"hours", hours}, {"most_kwh", most_kwh}});
    }
    if (const Micros total = hourly_kwh.total_over(reading.days); !total.is_blank()) {
        if (of_meter_.is_exceeded(kwh, total.ratio()) || of_meter_.is_exceeded(total.ratio(), kwh)) {
            report(finding::hours_disagree_with_reading, customer, reading,
                   {{"kwh", kwh}, {"hourly_kwh", total.ratio()}});
        }
    }
    const customers::CustomerTerms* terms = customer.terms.on(reading.days.last());
    if (terms != nullptr && of_demand_.is_exceeded(reading.demand_kw, terms->contract_kw)) {
        report(finding::implausible_demand, customer, reading,
               {{"demand_kw", reading.demand_kw}, {"contract_kw", terms->contract_kw}});
    }
}

void ReadingChecks::report(const FindingKind& kind, const customers::Customer& customer,
                           const customers::Reading& reading, Facts facts) const {
    facts.insert(facts.begin(), {"from_date", OneDay{reading.days.first}});
    findings_.add({&kind, customer.party(), with_source(std::move(facts), reading.source)});
}

}  // namespace gridsettle::plausibility
