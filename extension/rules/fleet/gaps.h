// Finds and reports the hours that a plant's data lack.
#pragma once

#include <functional>

#include "rules/fleet/fleet_month.h"

namespace gridsettle {

class PlantGaps {
public:
    PlantGaps(const FleetMonth& hours, const Plant& plant, Touched touched, Findings& findings);

    // Each unit in service needs them.
    void report_unit_rows();
    // A plant that has plant_hours at all needs them throughout.
    void report_plant_rows();
    // Rows without energy, where the month's energy is taken from such rows.
    void report_blank_energy();
    // A plant with units in service and no hours, in a month in which others have them.
    void report_silence();

    // The hours of the gaps that were reported.
    HoursSeen hours() const;
    // Of those gaps, one that leaves a unit's energy unknown, and one that leaves the plant's unknown.
    Gap of(const Unit& unit) const;
    Gap of_energy() const;

private:
    struct Found {
        const Unit* unit;  // none for the plant's own rows
        Finding finding;   // of one day
    };

    void report(const FindingKind& kind, const Unit* unit, const std::function<HourSet(Day)>& lacking);

    const FleetMonth& hours_;
    const Plant& plant_;
    Touched touched_;
    Findings& findings_;
    std::vector<Found> found_;
};

}  // namespace gridsettle
