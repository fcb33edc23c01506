#include "rules/fleet/gaps.h"

#include "rules/fleet/finding_kinds.h"

namespace gridsettle {

PlantGaps::PlantGaps(const FleetMonth& hours, const Plant& plant, Touched touched, Findings& findings)
    : hours_(hours), plant_(plant), touched_(std::move(touched)), findings_(findings) {}

void PlantGaps::report(const FindingKind& kind, const Unit* unit,
                       const std::function<HourSet(Day)>& lacking) {
    Finding gap{&kind, plant_.party()};
    if (unit != nullptr) {
        gap.facts.push_back({"unit", unit->code});
    }
    for (Finding& of_day : report_hours(hours_.month().days(), gap, touched_, findings_, lacking)) {
        found_.push_back({unit, std::move(of_day)});
    }
}

void PlantGaps::report_unit_rows() {
    for (const Unit& unit : plant_.units) {
        report(finding::missing_unit_hours, &unit, [&](Day day) {
            return unit.is_in_service(day) ? hours_.anyone().due_on(day) & ~hours_.of(unit).rows.on(day) : 0;
        });
    }
}

void PlantGaps::report_plant_rows() {
    if (!hours_.of(plant_).rows.any()) {
        return;
    }
    report(finding::missing_plant_hours, nullptr, [&](Day day) {
        const bool in_service = plant_.units.empty() || plant_.has_unit_in_service(day);
        return in_service ? hours_.anyone().due_on(day) & ~hours_.of(plant_).rows.on(day) : 0;
    });
}

void PlantGaps::report_blank_energy() {
    const auto report_blanks = [&](const FindingKind& kind, const Unit* unit, const RowCoverage& coverage) {
        report(kind, unit, [&](Day day) { return coverage.rows.on(day) & ~coverage.energy.on(day); });
    };
    if (hours_.has_unit_energy(plant_)) {
        for (const Unit& unit : plant_.units) {
            report_blanks(finding::missing_unit_energy, &unit, hours_.of(unit));
        }
    } else if (hours_.of(plant_).energy.any()) {
        report_blanks(finding::missing_energy, nullptr, hours_.of(plant_));
    }
}

void PlantGaps::report_silence() {
    if (!hours_.anyone().any() || hours_.of(plant_).rows.any() || hours_.has_unit_rows(plant_)) {
        return;
    }
    report(finding::plant_without_hours, nullptr,
           [&](Day day) { return plant_.has_unit_in_service(day) ? hours_.anyone().due_on(day) : 0; });
}

HoursSeen PlantGaps::hours() const {
    HoursSeen lacking(hours_.month().days());
    for (const Found& found : found_) {
        lacking.add(found.finding.day, found.finding.hours);
    }
    return lacking;
}

Gap PlantGaps::of(const Unit& unit) const {
    const auto gap = std::ranges::find(found_, &unit, &Found::unit);
    return gap == found_.end() ? Gap() : gap->finding;
}

// The plant's own meter stands in for its units.
Gap PlantGaps::of_energy() const {
    const auto gap = std::ranges::find_if(found_, [&](const Found& found) {
        return (found.finding.hours & ~hours_.of(plant_).energy.on(found.finding.day)) != 0;
    });
    return gap == found_.end() ? Gap() : gap->finding;
}

}  // namespace gridsettle
