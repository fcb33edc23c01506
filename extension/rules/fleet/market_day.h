// One day of the plants' and the market's hourly inputs.
#pragma once

#include <array>

#include "calendar/clock_changes.h"
#include "rules/fleet/fleet.h"

namespace gridsettle {

// The part of a Source that differs from row to row.
struct HourlyRow {
    std::int64_t change = 0;
    std::int32_t line = 0;
    bool is_present = false;
};

struct UnitHour : HourlyRow {
    Micros energy_mwh, declared_mw, actual_mw;
    Micros dev2, dev3, dev5, dev6, dev7, dev8;
    Micros energy_payment, opportunity_payment;
    Micros gsd_penalty, gsd_nf_penalty, noncooperation_penalty;
    Micros total_payment;

    Source source() const { return {"unit_hours", change, line}; }
};

struct PlantHour : HourlyRow {
    Micros energy_mwh, reverse_mwh, loss_pct;

    Source source() const { return {"plant_hours", change, line}; }
};

struct MarketHour : HourlyRow {
    Micros cpf;
    bool fuel_restricted = false;
    std::optional<Ratio> published_price;

    Source source() const { return {"market_hours", change, line}; }
};

struct Commitment : HourlyRow {
    Micros mwh;

    Source source() const { return {"commitments", change, line}; }
};

// Has a place for every row that the day could have. A month reuses one, so memory does not grow with its
// days.
class MarketDay {
public:
    explicit MarketDay(const Fleet& fleet);
    void reset(Day day, const Focus& focus);

    Day day() const { return day_; }
    const Fleet& fleet() const { return fleet_; }

    // Payments are inputs, and do not follow supposed energy or commitments. This is then the day as it was,
    // which gives each price ratio whose payments are the same.
    const MarketDay* priced_as = nullptr;

    // Hours are 1 to 25. An absent row of a plant or of the market is blank.
    UnitHour& add(int hour, const Unit& unit) {
        has_unit_hour_[place_of(hour, unit)] = 1;
        return unit_hours_[place_of(hour, unit)];
    }
    // From a day of an equal fleet.
    void copy_unit_hours(const MarketDay& other) {
        unit_hours_ = other.unit_hours_;
        has_unit_hour_ = other.has_unit_hour_;
    }
    PlantHour& at(int hour, const Plant& plant) { return plant_hours_[place_of(hour, plant)]; }
    MarketHour& at(int hour) { return market_hours_[hour - 1]; }
    InputSum& commitments(int hour, const Plant& plant) { return commitments_[place_of(hour, plant)]; }
    Commitment& largest_commitment(int hour, const Plant& plant) {
        return largest_commitments_[place_of(hour, plant)];
    }

    const UnitHour* find(int hour, const Unit& unit) const {
        return has_unit_hour_[place_of(hour, unit)] != 0 ? &unit_hours_[place_of(hour, unit)] : nullptr;
    }
    const PlantHour& at(int hour, const Plant& plant) const { return plant_hours_[place_of(hour, plant)]; }
    const MarketHour& at(int hour) const { return market_hours_[hour - 1]; }
    const InputSum& commitments(int hour, const Plant& plant) const {
        return commitments_[place_of(hour, plant)];
    }
    const Commitment& largest_commitment(int hour, const Plant& plant) const {
        return largest_commitments_[place_of(hour, plant)];
    }

private:
    std::size_t place_of(int hour, const Plant& plant) const {
        return (hour - 1) * fleet_.plants.size() + plant.index;
    }

    std::size_t place_of(int hour, const Unit& unit) const {
        return (hour - 1) * fleet_.unit_count + unit.index;
    }

    const Fleet& fleet_;
    Day day_ = 0;
    std::vector<UnitHour> unit_hours_;
    std::vector<char> has_unit_hour_;  // kept apart, so that a new day need not touch the rows
    std::vector<PlantHour> plant_hours_;
    std::vector<InputSum> commitments_;
    std::vector<Commitment> largest_commitments_;
    std::array<MarketHour, hours_in_longest_day> market_hours_;
};

// One plant in one hour of a day.
struct PlantInHour {
    const MarketDay& inputs;
    const Plant& plant;
    int hour;
    Trace trace;

    const PlantHour& row() const { return inputs.at(hour, plant); }
    const UnitHour* row(const Unit& unit) const { return inputs.find(hour, unit); }
    bool has_unit_rows() const;
    // A unit in service that has no row in this hour, if there is one.
    const Unit* absent_unit() const;

    // The plant's own meter, else the sum of its units'.
    Micros metered_energy() const;
    Quantity energy() const;
    // 1 - L
    Quantity after_loss() const;

    Finding finding(const FindingKind& kind, Facts facts = {}) const {
        return {&kind, plant.party(), std::move(facts), inputs.day(), only_hour(hour)};
    }
};

// 1 - L
inline Quantity share_after_loss(const Quantity& loss_pct) {
    return step(term::after_loss, 1 - percent(loss_pct));
}

}  // namespace gridsettle
