#include "rules/customers/checks.h"

#include <fmt/ranges.h>

namespace gridsettle::customers {
namespace {

constexpr int smallest_contract_kw = 5000;
// From this year on, later decrees and market rules lie on top of the procedure.
constexpr int first_year_of_later_rules = 1404;

class BillCheck {
public:
    BillCheck(const BillInputs& inputs, Findings& findings)
        : inputs_(inputs), days_(inputs.reading.days), findings_(findings) {}

    void check_reading() const {
        const Reading& reading = inputs_.reading;
        if (reading.previous_end && *reading.previous_end < days_.first) {
            report(finding::gap_between_readings,
                   fmt::format("leaves a gap {}", days_text({*reading.previous_end, days_.first})));
        }
        if (!reading.reactive_kvarh) {
            report(finding::blank_reactive, "has no reactive energy, so none is charged");
        }
    }

    void check_terms(const CustomerTerms& terms) const {
        if (terms.valid_from > days_.first && inputs_.customer.terms.on(terms.valid_from - 1) != nullptr) {
            report(finding::terms_changed,
                   fmt::format("is billed by the terms that began on {}", jalali_text(terms.valid_from)));
        }
        if (terms.contract_kw <= smallest_contract_kw) {
            report(finding::small_contract,
                   fmt::format("is for a contract of {} kW, and the procedure is for those above 5 MW",
                               terms.contract_kw.short_text(6)));
        }
        if (terms.non_industrial_pct > 0 && terms.non_industrial_pct < 1) {
            report(finding::percent_as_fraction,
                   fmt::format("has a non_industrial_pct of {}, which looks like a fraction",
                               terms.non_industrial_pct.short_text(6)));
        }
    }

    void check_block(const Bill& bill) const {
        if (inputs_.prices.parameters.is_on(term::connection_energy_capped_by_meter, days_)) {
            return;
        }
        for (const BandEnergy& band : bill.bands) {
            if ((band.block_kwh - band.read_kwh).is_positive()) {
                report(finding::block_above_meter,
                       fmt::format("has less {} energy than its connection contract's block",
                                   band_names[band.band]));
            }
        }
    }

    void check_parameters() const {
        const Parameters& parameters = inputs_.prices.parameters;
        parameters.warn_of_fractions(
            {&term::vat_pct, &term::duty_pct, &term::free_connection_pct, &term::non_industrial_surcharge_pct,
             &term::licence_expiry_pct, &term::season_pct, &term::non_industrial_min_pct,
             &term::non_industrial_max_pct, &term::demand_floor_pct, &term::two_rate_peak_pct,
             &term::overrun_threshold_pct},
            days_, findings_);
        if (Month::of(days_.last()).year < first_year_of_later_rules) {
            return;
        }
        std::vector<std::string_view> outdated;
        for (const Term* parameter :
             {&term::vat_pct, &term::power_factor_limit, &term::reactive_multiplier, &term::season_pct}) {
            const ParameterRow* row = parameters.rows(*parameter).on(days_.last());
            if (row != nullptr && row->is_default()) {
                outdated.push_back(parameter->name);
            }
        }
        if (!outdated.empty()) {
            report(finding::outdated_defaults,
                   fmt::format("is billed with defaults that later decrees have changed: {}",
                               fmt::join(outdated, ", ")));
        }
        if (std::ranges::any_of(inputs_.customer.purchases, [&](const Purchase& purchase) {
                return purchase.days.overlap(days_).days() > 0;
            })) {
            report(finding::later_market_rules,
                   "has purchases, which the market rules of 1404 price differently from this procedure");
        }
    }

private:
    void report(const FindingKind& kind, std::string_view predicate) const {
        const std::string fact = fmt::format("The reading of customer {} from {} {}", inputs_.customer.code,
                                             jalali_text(days_.first), predicate);
        findings_.add({&kind, inputs_.customer.party(), fact});
    }

    const BillInputs& inputs_;
    Period days_;
    Findings& findings_;
};

}  // namespace

void check_bill(const BillInputs& inputs, const Bill& bill, Findings& findings) {
    findings.add_missing(bill.total, inputs.customer.code);
    const BillCheck check(inputs, findings);
    check.check_reading();
    if (const CustomerTerms* terms = inputs.customer.terms.on(inputs.reading.days.last())) {
        check.check_terms(*terms);
    }
    check.check_block(bill);
    check.check_parameters();
}

}  // namespace gridsettle::customers
