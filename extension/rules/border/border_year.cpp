#include "rules/border/border_year.h"

#include "rules/border/finding_kinds.h"
#include "rules/border/formulas.h"
#include "rules/border/terms.h"
#include "rules/common/pool.h"

namespace gridsettle::border {
namespace {

// The stretches of the year in which neither rate changes.
std::vector<Period> stretches_of_one_rate(Period year, const Parameters& parameters) {
    std::vector<Period> stretches;
    for (const auto& of_rate : parameters.rows(term::export_rate).over(year)) {
        for (const auto& of_share : parameters.rows(term::border_share_pct).over(of_rate.days)) {
            stretches.push_back(of_share.days);
        }
    }
    return stretches;
}

ColumnTotal flow_within(const YearInputs& inputs, Period days, ColumnTotal Flows::*direction) {
    ColumnTotal total;
    for (auto day = inputs.flows.lower_bound(days.first); day != inputs.flows.lower_bound(days.end); ++day) {
        const ColumnTotal& of_day = day->second.*direction;
        total.add(of_day.sum, of_day.source);
    }
    return total;
}

// The hours' costs are not rounded, so hours with the same rates can be priced together.
Quantity year_cost(const YearInputs& inputs, const Parameters& parameters, Trace trace, const Term& energy,
                   ColumnTotal Flows::*direction) {
    Quantity cost;
    for (const Period days : stretches_of_one_rate(inputs.days, parameters)) {
        cost += flow_cost(flow_within(inputs, days, direction).as(trace, energy).of(days),
                          parameters.average(trace, term::export_rate, days),
                          parameters.average(trace, term::border_share_pct, days));
    }
    return cost;
}

Finding no_shares(int year) {
    return {&finding::missing_shares, {}, {{"year", Ratio(year)}}};
}

Quantity sum_of_shares(const std::vector<CompanyShare>& shares, int year) {
    Quantity sum;
    for (const CompanyShare& share : shares) {
        sum += share.share_pct;
    }
    return sum.is_zero() ? Quantity::unknown(no_shares(year)) : sum;
}

std::vector<CompanyPayment> year_payments(const YearInputs& inputs, const Quantity& pool,
                                          const Focus& focus) {
    std::vector<Quantity> weights;
    weights.reserve(inputs.shares.size());
    for (const CompanyShare& share : inputs.shares) {
        weights.push_back(focus.trace(party_kind::transmission, share.company)
                              .input(term::share_pct, share.share_pct, share.source));
    }
    const Quantity all_shares = Trace(pool.is_traced())
                                    .fact(term::all_shares_pct, sum_of_shares(inputs.shares, inputs.year))
                                    .noting(note::sum_over_parties);
    const std::vector<Quantity> amounts = share_pool(term::border_compensation, pool, weights, all_shares);
    std::vector<CompanyPayment> payments;
    for (std::size_t company = 0; company < amounts.size(); ++company) {
        payments.push_back(
            {inputs.shares[company].company, amounts[company], inputs.shares[company].share_pct});
    }
    return payments;
}

Gap report_border_gaps(const YearInputs& inputs, Findings& findings) {
    HoursSeen anyone(inputs.days);
    for (const auto& [day, flows] : inputs.flows) {
        for (const auto& [border, hours] : inputs.borders) {
            anyone.add(day, hours.on(day));
        }
    }
    Gap first;
    for (const auto& [border, hours] : inputs.borders) {
        const Gap gap = first_of(report_hours(
            inputs.days, {&finding::missing_border_hours, {party_kind::border, border}}, everyone, findings,
            [&, &rows = hours](Day day) { return anyone.due_on(day) & ~rows.on(day); }));
        first = first_of(first, gap);
    }
    return first;
}

void check_year(const YearInputs& inputs, const Parameters& parameters, Findings& findings) {
    for (const auto& [day, flows] : inputs.flows) {
        parameters.warn_if_carried(term::export_rate, day, findings);
    }
    parameters.warn_of_fractions({&term::border_share_pct}, inputs.days, findings);
    findings.add_missing_for(sum_of_shares(inputs.shares, inputs.year), everyone);
}

}  // namespace

std::optional<BorderYear> settle_year(const YearInputs& inputs, const Parameters& parameters,
                                      const Focus& focus, Findings& findings) {
    if (inputs.borders.empty()) {
        return std::nullopt;
    }
    const Trace trace(focus.party.kind == party_kind::tavanir ||
                      focus.party.kind == party_kind::transmission);
    const Gap gap = report_border_gaps(inputs, findings);
    const auto energy = [&](const Term& term, ColumnTotal Flows::*direction) {
        return unless(gap, Trace(), term, flow_within(inputs, inputs.days, direction).sum.ratio());
    };
    const auto cost = [&](const Term& item, const Term& term, ColumnTotal Flows::*direction) {
        const Quantity of_arrived = step(item, round(year_cost(inputs, parameters, trace, term, direction)));
        findings.add_missing_for(of_arrived, everyone);
        return unless(gap, trace, item, of_arrived);
    };
    const auto exact_cost = [&](const Term& term, ColumnTotal Flows::*direction) {
        return unless(gap, Trace(), term, year_cost(inputs, parameters, Trace(), term, direction));
    };
    BorderYear year{
        Month::of(inputs.days.last()),
        energy(term::import_mwh, &Flows::import_mwh),
        energy(term::export_mwh, &Flows::export_mwh),
        cost(term::border_import, term::import_mwh, &Flows::import_mwh),
        cost(term::border_export, term::export_mwh, &Flows::export_mwh),
        {},
        exact_cost(term::import_mwh, &Flows::import_mwh),
        exact_cost(term::export_mwh, &Flows::export_mwh),
    };
    // Both are debits of Tavanir, and are never netted.
    const Quantity pool = step(term::border_pool, year.import_cost + year.export_cost);
    year.payments = year_payments(inputs, pool, focus);
    check_year(inputs, parameters, findings);
    return year;
}

std::vector<CompanyPayment> hour_payments(const Flows& flows, Day day,
                                          const std::vector<CompanyShare>& shares,
                                          const Parameters& parameters) {
    const Quantity rate = parameters.on(Trace(), term::export_rate, day);
    const Quantity share_of_rate = parameters.on(Trace(), term::border_share_pct, day);
    const Quantity cost = flow_cost(flows.import_mwh.sum.ratio(), rate, share_of_rate) +
                          flow_cost(flows.export_mwh.sum.ratio(), rate, share_of_rate);
    const Quantity all_shares = sum_of_shares(shares, Month::of(day).year);

    std::vector<CompanyPayment> payments;
    payments.reserve(shares.size());
    for (const CompanyShare& share : shares) {
        payments.push_back({share.company, all_shares.is_known()
                                               ? company_payment(cost, share.share_pct, all_shares)
                                               : all_shares});
    }
    return payments;
}

}  // namespace gridsettle::border
