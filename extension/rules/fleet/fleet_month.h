// What the plants' hourly rows add up to over a month, and which hours they cover.
#pragma once

#include "rules/common/column_total.h"
#include "rules/common/hours_seen.h"
#include "rules/fleet/market_day.h"

namespace gridsettle {

// The hours that a unit's or a plant's own rows cover.
struct RowCoverage {
    explicit RowCoverage(Period period) : rows(period), energy(period) {}

    HoursSeen rows;
    HoursSeen energy;
};

struct UnitMonth : RowCoverage {
    using RowCoverage::RowCoverage;

    ColumnTotal energy_mwh;
};

struct PlantMonth : RowCoverage {
    using RowCoverage::RowCoverage;

    ColumnTotal own_energy_mwh;    // in the hours in which the plant's own meter has a value
    ColumnTotal units_energy_mwh;  // in the others
    ColumnTotal total_payment;
    Int128 largest_loss = 0;  // in millionths of a percent, without its sign

    bool has_energy() const { return !own_energy_mwh.is_blank() || !units_energy_mwh.is_blank(); }
};

class FleetMonth {
public:
    FleetMonth(const Fleet& fleet, Month month);
    void add(const MarketDay& day);

    const Fleet& fleet() const { return fleet_; }
    Month month() const { return month_; }
    const PlantMonth& of(const Plant& plant) const { return plants_[plant.index]; }
    const UnitMonth& of(const Unit& unit) const { return units_[unit.index]; }
    // The hours in which any plant or unit has a row.
    const HoursSeen& anyone() const { return anyone_; }

    bool has_unit_rows(const Plant& plant) const;
    bool has_unit_energy(const Plant& plant) const;

private:
    void add_hour(const PlantInHour& plant_hour);

    const Fleet& fleet_;
    Month month_;
    std::vector<PlantMonth> plants_;
    std::vector<UnitMonth> units_;
    HoursSeen anyone_;
};

}  // namespace gridsettle
