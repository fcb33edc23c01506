#include "rules/fleet/gaps.h"

#include <fmt/core.h>

namespace gridsettle {

void PlantGaps::report_unit_rows() const {
    if (!hours.has_unit_rows(plant)) {
        return;
    }
    for (const Unit& unit : plant.units) {
        const std::string fact = fmt::format("Unit {} of plant {} has no unit_hours", unit.code, plant.code);
        report_hours(hours.month().days(), {&finding::missing_unit_hours, plant.party(), fact}, touched,
                     findings, [&](Day day) {
                         return unit.is_in_service(day)
                                    ? hours.anyone().due_on(day) & ~hours.of(unit).rows.on(day)
                                    : 0;
                     });
    }
}

void PlantGaps::report_plant_rows() const {
    if (!hours.of(plant).rows.any()) {
        return;
    }
    const std::string fact = fmt::format("Plant {} has no plant_hours", plant.code);
    report_hours(hours.month().days(), {&finding::missing_hours, plant.party(), fact}, touched, findings,
                 [&](Day day) {
                     const bool in_service = plant.units.empty() || plant.has_unit_in_service(day);
                     return in_service ? hours.anyone().due_on(day) & ~hours.of(plant).rows.on(day) : 0;
                 });
}

void PlantGaps::report_blank_energy() const {
    const auto report = [&](const RowCoverage& coverage, const std::string& fact) {
        report_hours(hours.month().days(), {&finding::missing_energy, plant.party(), fact}, touched, findings,
                     [&](Day day) { return coverage.rows.on(day) & ~coverage.energy.on(day); });
    };
    if (hours.has_unit_energy(plant)) {
        for (const Unit& unit : plant.units) {
            report(hours.of(unit), fmt::format("Unit {} of plant {} has no energy", unit.code, plant.code));
        }
    } else if (hours.of(plant).energy.any()) {
        report(hours.of(plant), fmt::format("Plant {} has no energy", plant.code));
    }
}

void PlantGaps::report_silence() const {
    if (!hours.anyone().any() || hours.of(plant).rows.any() || hours.has_unit_rows(plant)) {
        return;
    }
    const std::string fact = fmt::format("Plant {} has neither unit_hours nor plant_hours", plant.code);
    report_hours(hours.month().days(), {&finding::missing_unit_hours, plant.party(), fact}, touched, findings,
                 [&](Day day) { return plant.has_unit_in_service(day) ? hours.anyone().due_on(day) : 0; });
}

void warn_of_single_owner(const std::vector<const Plant*>& plants, std::string_view values,
                          Findings& findings) {
    if (plants.empty()) {
        return;
    }
    const std::string& owner = plants.front()->owner;
    const bool one_owner = !owner.empty() && std::ranges::all_of(plants, [&](const Plant* plant) {
        return plant->owner == owner;
    });
    if (one_owner || plants.size() == 1) {
        findings.add(
            {&finding::single_owner, {}, fmt::format("The plants of a single owner make up {}", values)});
    }
}

}  // namespace gridsettle
