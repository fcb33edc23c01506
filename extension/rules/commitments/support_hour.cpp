#include "rules/commitments/support_hour.h"

#include "rules/commitments/finding_kinds.h"
#include "rules/commitments/formulas.h"
#include "rules/common/hours_seen.h"

namespace gridsettle::commitments {
namespace {

Gap absent_rows(const PlantInHour& hour) {
    const Unit* absent = hour.absent_unit();
    if (absent == nullptr) {
        return std::nullopt;
    }
    return hour.has_unit_rows() ? hour.finding(finding::missing_unit_hours, {{"unit", absent->code}})
                                : hour.finding(finding::commitments_without_unit_hours);
}

}  // namespace

SupportHour::SupportHour(const PlantInHour& hour, const HourRates& rates, CommitmentSplit& split)
    : where(hour),
      committed_mwh(hour.inputs.commitments(hour.hour, hour.plant).total(term::committed_mwh)),
      rates_(rates),
      split_(split),
      after_loss_(hour.after_loss()) {
    split.compute(hour, committed_mwh, after_loss_);
    support_run_mwh = unless(absent_rows(hour), hour.trace, term::support_run_mwh, split.support_run());
    allocated_mwh_ = step(term::allocated_mwh, committed_mwh - support_run_mwh);
    shortfall_mwh = step(term::shortfall_mwh, shortfall(allocated_mwh_, capability(), after_loss_));
    support_mwh = step(term::support_mwh, shortfall_mwh + support_run_mwh);
}

Quantity SupportHour::capability() const {
    InputSum sum(where.trace);
    std::vector<Quantity> begun_maintenance;
    for (const CommittedUnit& committed : split_.units()) {
        const UnitHour& row = *committed.row;
        const Unit& unit = *committed.unit;
        const auto add = [&](const Term& term, Micros value) {
            sum.add(term, value, row.source(), unit.code);
        };
        add(term::actual_mw, row.actual_mw);
        add(term::dev2, row.dev2);
        add(term::dev3, row.dev3);
        add(term::dev5, row.dev5);
        const auto begun = std::ranges::find_if(unit.maintenance, [&](const Maintenance& maintenance) {
            return x_main(maintenance, where.inputs.day());
        });
        if (begun == unit.maintenance.end()) {
            add(term::dev6, row.dev6);
        } else {
            begun_maintenance.push_back(where.trace.flag(term::x_main, true, begun->source).of(unit.code));
        }
        add(term::dev8, row.dev8);
    }
    Quantity capability = sum.total(term::capability_mw);
    for (const Quantity& flag : begun_maintenance) {
        capability = Quantity(capability).given(flag);
    }
    return capability;
}

InputSum SupportHour::energy_payment() const {
    InputSum payment(where.trace);
    for (const CommittedUnit& committed : split_.units()) {
        payment.add(term::energy_payment, committed.row->energy_payment, committed.row->source(),
                    committed.unit->code);
    }
    return payment;
}

std::optional<Quantity> SupportHour::former_price() const {
    const MarketDay& day = *where.inputs.priced_as;
    const auto plant = std::ranges::find(day.fleet().plants, where.plant.code, &Plant::code);
    if (plant == day.fleet().plants.end()) {
        return std::nullopt;
    }
    const PlantInHour hour{day, *plant, where.hour, Trace()};
    CommitmentSplit split;
    const SupportHour former(hour, rates_, split);
    const Quantity more_paid =
        energy_payment().total(term::energy_payment) - former.energy_payment().total(term::energy_payment);
    return more_paid.is_zero() ? std::optional(former.price()) : std::nullopt;
}

Quantity SupportHour::price() const {
    if (std::optional<Quantity> held = where.inputs.priced_as != nullptr ? former_price() : std::nullopt) {
        return std::move(*held);
    }
    const InputSum payment = energy_payment();
    const Quantity sold = step(term::sold_mwh, sold_in_market(where.energy(), after_loss_, allocated_mwh_));
    std::optional<Quantity> plant_price = average_price(payment.total(term::energy_payment), sold);
    if (!sold.is_known() && payment.is_zero() && rates_.market_price && rates_.market_price->is_positive()) {
        plant_price =
            payment.total(term::energy_payment) / sold;  // 0 or dropped: the market's price wins either way
    }
    if (plant_price) {
        plant_price = step(term::plant_price, std::move(*plant_price));
    }
    if (std::optional<Quantity> price = support_price(plant_price, rates_.market_price)) {
        return plant_price ? std::move(*price) : std::move(*price).given(sold);
    }
    return where.trace.missing(term::support_price, where.finding(finding::no_energy_sold));
}

Quantity SupportHour::cost() const {
    if (support_mwh.is_zero()) {
        return where.trace.fact(term::support_cost, 0).noting(note::no_support).given(support_mwh);
    }
    return step(term::support_cost, cost_of(support_mwh, price(), support_run_mwh));
}

Quantity SupportHour::capacity_cost() const {
    return support_run_mwh.is_zero() ? 0
                                     : commitments::capacity_cost(support_run_mwh, rates_.cpf,
                                                                  rates_.capacity_base_rate, after_loss_);
}

Quantity SupportHour::cost_of(const Quantity& mwh, const Quantity& price, const Quantity& run_mwh) const {
    return support_cost(mwh, price, run_mwh, rates_.cpf, rates_.capacity_base_rate, after_loss_);
}

}  // namespace gridsettle::commitments
