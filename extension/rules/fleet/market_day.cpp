#include "rules/fleet/market_day.h"

#include "rules/fleet/finding_kinds.h"

namespace gridsettle {

MarketDay::MarketDay(const Fleet& fleet)
    : fleet_(fleet),
      unit_hours_(hours_in_longest_day * fleet.unit_count),
      plant_hours_(hours_in_longest_day * fleet.plants.size()) {}

void MarketDay::reset(Day day, const Focus& focus) {
    day_ = day;
    has_unit_hour_.assign(unit_hours_.size(), 0);
    std::ranges::fill(plant_hours_, PlantHour());
    market_hours_.fill({});
    commitments_.clear();
    largest_commitments_.assign(plant_hours_.size(), {});
    for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
        for (const Plant& plant : fleet_.plants) {
            commitments_.emplace_back(focus.trace(party_kind::plant, plant.code, {day, hour}));
        }
    }
}

bool PlantInHour::has_unit_rows() const {
    return std::ranges::any_of(plant.units, [&](const Unit& unit) { return row(unit) != nullptr; });
}

const Unit* PlantInHour::absent_unit() const {
    const auto absent = std::ranges::find_if(plant.units, [&](const Unit& unit) {
        return row(unit) == nullptr && unit.is_in_service(inputs.day());
    });
    return absent == plant.units.end() ? nullptr : &*absent;
}

Micros PlantInHour::metered_energy() const {
    Micros energy = row().energy_mwh;
    if (energy.is_blank()) {
        for (const Unit& unit : plant.units) {
            if (const UnitHour* unit_row = row(unit)) {
                energy += unit_row->energy_mwh;
            }
        }
    }
    return energy;
}

Quantity PlantInHour::energy() const {
    const Micros energy = metered_energy();
    if (energy.is_blank()) {
        return trace.missing(term::energy_mwh, finding(finding::missing_energy));
    }
    if (!trace.is_on() || !row().energy_mwh.is_blank()) {
        return trace.input(term::energy_mwh, energy.ratio(), row().source());
    }
    InputSum of_units(trace);
    for (const Unit& unit : plant.units) {
        if (const UnitHour* unit_row = row(unit)) {
            of_units.add(term::energy_mwh, unit_row->energy_mwh, unit_row->source(), unit.code);
        }
    }
    return of_units.total(term::energy_mwh);
}

Quantity PlantInHour::after_loss() const {
    if (row().loss_pct.is_blank()) {
        return share_after_loss(trace.missing(term::loss_pct, finding(finding::missing_loss)));
    }
    return share_after_loss(trace.input(term::loss_pct, row().loss_pct.ratio(), row().source()));
}

}  // namespace gridsettle
