#include "rules/fuel/arrivals.h"

#include "rules/fleet/gaps.h"
#include "rules/fuel/finding_kinds.h"

namespace gridsettle::fuel {
namespace {

class ArrivalCheck {
public:
    ArrivalCheck(const FuelMonth& month, const Plant& plant)
        : month_(month),
          plant_(plant),
          inputs_(month.inputs.plants[plant.index]),
          // Through the averages, a gap in one plant's energy or fuel reaches every bill.
          touched_(month.computes_averages() ? everyone : only(plant.code)) {}

    Lacking run() {
        check_hours();
        if (inputs_.use.empty()) {
            check_absent_fuel();
        } else if (inputs_.use.size() > 1 && inputs_.use.front().group.empty()) {
            lacking_.fuel = report(finding::mixed_fuel_groups);
        } else if (!inputs_.use.front().group.empty() &&
                   std::ranges::any_of(inputs_.use, &FuelUse::has_volume)) {
            check_groups();
        }
        return std::move(lacking_);
    }

private:
    Finding report(const FindingKind& kind, Facts facts = {}) const {
        Finding found{&kind, plant_.party(), std::move(facts)};
        month_.findings.add(found, touched_);
        return found;
    }

    void check_hours() {
        PlantGaps gaps(month_.hours, plant_, touched_, month_.findings);
        if (month_.hours.has_unit_energy(plant_)) {
            gaps.report_unit_rows();
        }
        if (month_.hours.of(plant_).energy.any()) {
            gaps.report_plant_rows();
        }
        gaps.report_blank_energy();
        if (inputs_.use.empty()) {
            gaps.report_silence();
        }
        lacking_.energy = gaps.of_energy();
        for (const Unit& unit : plant_.units) {
            if (const Gap gap = gaps.of(unit)) {
                lacking_.unit_energy.emplace(&unit, *gap);
            }
        }
    }

    void check_absent_fuel() {
        const bool has_energy = month_.hours.of(plant_).has_energy();
        if (inputs_.declared_last_month) {
            lacking_.fuel = report(finding::missing_fuel_use);
        } else if (!has_energy && month_.hours.has_unit_rows(plant_)) {
            lacking_.fuel = report(finding::unit_hours_without_energy);
        } else if (!has_energy && month_.hours.of(plant_).rows.any() &&
                   plant_.has_unit_in_service(month_.days().last())) {
            lacking_.fuel = report(finding::missing_energy, {{"when", month_.days()}});
        }
        // The row that is absent may have held the month's energy.
        if (!has_energy) {
            lacking_.energy = first_of(lacking_.energy, lacking_.fuel);
        }
    }

    void check_groups() {
        for (const Unit& unit : plant_.units) {
            const std::string group = month_.group_of(unit);
            if (std::ranges::count(inputs_.use, group, &FuelUse::group) > 0) {
                continue;
            }
            const bool has_generated = month_.hours.of(unit).energy_mwh.sum.or_zero() != 0;
            if (group.empty()) {
                if (has_generated) {
                    month_.findings.add(
                        {&finding::unit_without_fuel_group, plant_.party(), {{"unit", unit.code}}});
                }
            } else if (has_generated) {
                lacking_.fuel = report(finding::missing_group_fuel_use, {{"fuel_group", group}});
            } else if (lacking_.unit_energy.contains(&unit)) {
                lacking_.fuel = lacking_.unit_energy.at(&unit);
            }
        }
    }

    const FuelMonth& month_;
    const Plant& plant_;
    const PlantInputs& inputs_;
    Touched touched_;
    Lacking lacking_;
};

}  // namespace

Lacking find_lacking(const FuelMonth& month, const Plant& plant) {
    Lacking lacking = ArrivalCheck(month, plant).run();
    // Earlier versions added up the rows that there were, and their runs must still verify.
    return month.parameters.predates("0.3.0") ? Lacking() : lacking;
}

}  // namespace gridsettle::fuel
