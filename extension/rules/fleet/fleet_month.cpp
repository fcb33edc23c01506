#include "rules/fleet/fleet_month.h"

namespace gridsettle {

FleetMonth::FleetMonth(const Fleet& fleet, Month month)
    : fleet_(fleet),
      month_(month),
      plants_(fleet.plants.size(), PlantMonth(month.days())),
      units_(fleet.unit_count, UnitMonth(month.days())),
      anyone_(month.days()) {}

void FleetMonth::add(const MarketDay& day) {
    for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
        for (const Plant& plant : fleet_.plants) {
            add_hour({day, plant, hour, Trace()});
        }
    }
}

void FleetMonth::add_hour(const PlantInHour& plant_hour) {
    const Day day = plant_hour.inputs.day();
    const HourSet hour = only_hour(plant_hour.hour);
    const auto cover = [&](RowCoverage& coverage, Micros energy) {
        anyone_.add(day, hour);
        coverage.rows.add(day, hour);
        coverage.energy.add(day, energy.is_blank() ? 0 : hour);
    };

    PlantMonth& totals = plants_[plant_hour.plant.index];
    const PlantHour& own = plant_hour.row();
    if (own.is_present) {
        cover(totals, own.energy_mwh);
        totals.own_energy_mwh.add(own.energy_mwh, own.source());
        totals.largest_loss =
            std::max({totals.largest_loss, own.loss_pct.or_zero(), -own.loss_pct.or_zero()});
    }
    for (const Unit& unit : plant_hour.plant.units) {
        const UnitHour* row = plant_hour.row(unit);
        if (row == nullptr) {
            continue;
        }
        cover(units_[unit.index], row->energy_mwh);
        units_[unit.index].energy_mwh.add(row->energy_mwh, row->source());
        totals.total_payment.add(row->total_payment, row->source());
        if (own.energy_mwh.is_blank()) {
            totals.units_energy_mwh.add(row->energy_mwh, row->source());
        }
    }
}

bool FleetMonth::has_unit_rows(const Plant& plant) const {
    return std::ranges::any_of(plant.units, [&](const Unit& unit) { return of(unit).rows.any(); });
}

bool FleetMonth::has_unit_energy(const Plant& plant) const {
    return std::ranges::any_of(plant.units, [&](const Unit& unit) { return of(unit).energy.any(); });
}

}  // namespace gridsettle
