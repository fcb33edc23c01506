#include "rules/fuel/buyer_shares.h"

#include "rules/common/pool.h"
#include "rules/fuel/finding_kinds.h"

namespace gridsettle::fuel {
namespace {

// Each buyer's consumption, which is unknown if it lacks hours.
std::vector<Quantity> weights_of(const FuelMonth& month, const BuyersMonth& buyers, const Touched& touched) {
    const Period days = month.days();
    HoursSeen anyone(days);
    for (const auto& [code, buyer] : buyers) {
        for (Day day = days.first; day < days.end; ++day) {
            anyone.add(day, buyer.rows.on(day));
        }
    }
    std::vector<Quantity> weights;
    for (const auto& [code, buyer] : buyers) {
        const Gap gap = first_of(report_hours(
            days, {&finding::missing_buyer_hours, {party_kind::buyer, code}}, touched, month.findings,
            [&, &rows = buyer.rows](Day day) { return anyone.due_on(day) & ~rows.on(day); }));
        const Trace trace = month.focus.trace(party_kind::buyer, code);
        weights.push_back(unless(gap, trace, term::consumption_mwh,
                                 buyer.consumption_mwh.as(trace, term::consumption_mwh)));
    }
    return weights;
}

Quantity pool_of(const FuelMonth& month, const MonthBills& bills, const Term& term,
                 Quantity PlantBill::*amount) {
    Quantity pool;
    for (const PlantBill& bill : bills.plants) {
        pool += (bill.*amount).untraced();
    }
    return Trace(month.focus.party.kind == party_kind::buyer).fact(term, pool).noting(note::sum_over_parties);
}

}  // namespace

std::vector<BuyerShare> share_among_buyers(const FuelMonth& month, const MonthBills& bills,
                                           const BuyersMonth& buyers) {
    if (bills.plants.empty() || month.coverage == Coverage::own_data) {
        return {};
    }
    Touched all_buyers = std::set<std::string>();
    if (std::ranges::none_of(buyers, [](const auto& buyer) { return buyer.second.rows.any(); })) {
        month.findings.add({&finding::missing_buyers, {}, {{"month", month.hours.month()}}}, all_buyers);
        return {};
    }
    for (const auto& [code, buyer] : buyers) {
        all_buyers->insert(code);
    }
    const std::vector<Quantity> weights = weights_of(month, buyers, all_buyers);
    Quantity all_weight;
    for (const Quantity& weight : weights) {
        all_weight += weight.untraced();
    }
    if (all_weight.is_zero()) {
        all_weight = Quantity::unknown({&finding::buyers_consume_nothing});
    }
    all_weight = Trace(month.focus.party.kind == party_kind::buyer)
                     .fact(term::all_consumption_mwh, all_weight)
                     .noting(note::sum_over_parties);

    const Quantity compensation_pool =
        pool_of(month, bills, term::compensation_pool, &PlantBill::fuel_compensation);
    const Quantity difference_pool =
        pool_of(month, bills, term::difference_pool, &PlantBill::delta_payment_fuel);
    const std::vector<Quantity> compensations =
        share_pool(term::compensation_share, compensation_pool, weights, all_weight);
    const std::vector<Quantity> differences =
        share_pool(term::difference_share, difference_pool, weights, all_weight);
    std::vector<BuyerShare> shares;
    for (const std::string& code : *all_buyers) {
        const std::size_t buyer = shares.size();
        shares.push_back({code, weights[buyer], compensations[buyer], differences[buyer], all_weight,
                          compensation_pool, difference_pool});
    }
    for (const Quantity& factor : {compensation_pool, difference_pool, all_weight}) {
        month.findings.add_missing_for(factor, all_buyers);
    }
    return shares;
}

}  // namespace gridsettle::fuel
