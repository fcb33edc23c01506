#include "sample/generation.h"

#include <algorithm>

namespace gridsettle::sample {
namespace {

UnitHour run_unit(Dice& dice, const Unit& unit, bool is_out, bool is_planned, std::int64_t load_pct) {
    UnitHour run;
    if ((is_out && is_planned) || dice.chance(4)) {
        return run;
    }
    run.declared_kw = dice.part_of(unit.capacity_kw, 82, 100) / 100 * 100;
    if (is_out) {
        run.deviations_kw[dev6] = run.declared_kw;
        return run;
    }
    run.actual_kw = run.declared_kw;
    if (dice.chance(15)) {
        run.actual_kw = dice.part_of(run.declared_kw, 0, 95);
        // Half of the failures have a cause that the deviations record; the rest are the plant's own.
        if (dice.chance(50)) {
            run.deviations_kw.at(dice.between(dev2, dev8)) = run.declared_kw - run.actual_kw;
        }
    }
    const std::int64_t gross_kwh = std::min(run.actual_kw, run.declared_kw * load_pct / 100);
    run.energy_kwh = gross_kwh * (1000 - unit.internal_use_permille) / 1000;
    return run;
}

// Contracts are signed on what the plant expects to run, before it knows of any failure.
std::int64_t commit(Dice& dice, const Plant& plant, std::int64_t load_pct) {
    if (plant.design == Design::hydro || !dice.chance(66)) {
        return 0;
    }
    std::int64_t capacity_kw = 0;
    for (const Unit& unit : plant.units) {
        capacity_kw += unit.capacity_kw;
    }
    return dice.part_of(capacity_kw * load_pct / 100, 15, 95);
}

// The market pays for the energy that no contract has taken.
void pay(Dice& dice, PlantHour& run, std::int64_t market_price) {
    const std::int64_t sold_kwh = std::max<std::int64_t>(run.delivered_kwh - run.committed_kwh, 0);
    const std::int64_t price = dice.part_of(market_price, 88, 108);
    for (UnitHour& unit : run.units) {
        if (unit.energy_kwh > 0) {
            unit.energy_payment = sold_kwh * unit.energy_kwh / run.energy_kwh * price / 1000;
        }
        if (dice.chance(20)) {
            unit.opportunity_payment = dice.part_of((unit.actual_kw - unit.energy_kwh) * price / 1000, 2, 10);
        }
        unit.schedule_penalty = dice.part_of((unit.declared_kw - unit.actual_kw) * price / 1000, 2, 8);
        if (dice.chance(2)) {
            unit.noncooperation_penalty = dice.part_of(unit.energy_payment, 1, 5);
        }
        unit.total_payment = unit.actual_kw * capacity_base_rate / 1000 + unit.energy_payment +
                             unit.opportunity_payment - unit.schedule_penalty - unit.noncooperation_penalty;
    }
}

}  // namespace

std::vector<Outage> invent_outages(const Plan& plan, const Plant& plant, Month month) {
    Dice dice(plan.seed, Topic::outage, {plant.index, month.code()});
    std::vector<Outage> outages(plant.units.size());
    for (Outage& outage : outages) {
        const bool is_shown = plant.is_showcase() && plant.burns_liquid() && &outage == &outages.front();
        if (is_shown || (plant.design != Design::idle && dice.chance(6))) {
            outage.days.first = month.days().first + static_cast<Day>(dice.between(2, 20));
            outage.days.end = outage.days.first + static_cast<Day>(dice.between(2, 6));
            outage.from_hour = static_cast<int>(dice.between(6, 18));
            outage.is_planned = is_shown ? plant.index % 2 == 0 : dice.chance(70);
        }
    }
    return outages;
}

PlantHour run_plant(Dice& dice, const Plant& plant, const std::vector<Outage>& outages, const Hour& hour,
                    std::int64_t price) {
    PlantHour run;
    run.units.resize(plant.units.size());
    run.loss_permille = dice.part_of(plant.loss_permille, 85, 115);
    if (plant.design == Design::idle) {
        return run;
    }
    const std::int64_t load_pct = dice.part_of(hour.demand_pct, 85, 105);
    for (std::size_t i = 0; i < plant.units.size(); ++i) {
        run.units[i] =
            run_unit(dice, plant.units[i], outages[i].covers(hour), outages[i].is_planned, load_pct);
        run.energy_kwh += run.units[i].energy_kwh;
    }
    run.delivered_kwh = run.energy_kwh * (1000 - run.loss_permille) / 1000;
    run.committed_kwh = commit(dice, plant, load_pct);
    pay(dice, run, price);
    return run;
}

}  // namespace gridsettle::sample
