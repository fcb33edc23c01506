#include "rules/fuel/units_heat.h"

#include "rules/fuel/finding_kinds.h"
#include "rules/fuel/formulas.h"

namespace gridsettle::fuel {
namespace {

bool is_usable(const std::optional<Quantity>& efficiency) {
    return efficiency && efficiency->is_positive();
}

Quantity heat_at_earlier(const Quantity& energy, const Quantity& efficiency) {
    return heat_needed(energy, step(term::previous_efficiency, efficiency));
}

Quantity heat_at_own_efficiency(const PlantBurn& burn) {
    if (burn.basis == Basis::declared && !burn.has_named_groups()) {
        return burn.heat_kcal * burn.units_energy_mwh / burn.energy_mwh;
    }
    return burn.heat_kcal;
}

// Where no unit reports energy, a group stands for its units.
Quantity heat_by_groups(const PlantBurn& burn, const PlantBurn& before) {
    Quantity heat;
    for (const GroupBurn& group : burn.groups) {
        std::optional<Quantity> earlier = before.efficiency;
        if (burn.has_named_groups() && before.has_named_groups()) {
            const auto same = std::ranges::find(before.groups, group.name, &GroupBurn::name);
            earlier = same == before.groups.end() ? std::nullopt : same->efficiency;
        }
        heat += is_usable(earlier) ? heat_at_earlier(group.energy_mwh, *earlier) : group.heat_kcal;
    }
    return heat;
}

Quantity heat_by_units(const FuelMonth& month, const PlantBurn& burn, const PlantBurn& before) {
    Quantity heat;
    std::set<const Unit*> counted;
    for (const UnitEfficiency& earlier : before.unit_efficiencies) {
        if (is_usable(earlier.value)) {
            const Quantity energy = month.hours.of(*earlier.unit)
                                        .energy_mwh.as(burn.trace, term::energy_mwh)
                                        .of(earlier.unit->code);
            heat += heat_at_earlier(energy, *earlier.value);
            counted.insert(earlier.unit);
        }
    }
    // The other units keep their share of their group's heat.
    for (const GroupBurn& group : burn.groups) {
        const bool none_counted =
            std::ranges::none_of(group.units, [&](const Unit* unit) { return counted.contains(unit); });
        if (none_counted && burn.has_named_groups()) {
            heat += group.heat_kcal;
            continue;
        }
        for (const Unit* unit : group.units) {
            const Quantity energy =
                month.hours.of(*unit).energy_mwh.as(burn.trace, term::energy_mwh).of(unit->code);
            if (!counted.contains(unit) && !energy.is_zero()) {
                heat += group.heat_kcal * energy / group.energy_mwh;
            }
        }
    }
    return heat;
}

}  // namespace

Quantity units_heat(const FuelMonth& month, const PlantBurn& burn, const std::vector<PlantBurn>* previous) {
    if (previous == nullptr || burn.basis != Basis::declared) {
        return step(term::units_heat_kcal, heat_at_own_efficiency(burn)).noting(note::same_month_efficiency);
    }
    const Quantity chosen =
        month.parameters.switch_for(burn.trace, term::efficiency_from_previous_month, month.days());
    const auto before = std::ranges::find(*previous, burn.plant, &PlantBurn::plant);
    const Facts last_month{{"month", month.hours.month().plus(-1)}};
    if (before != previous->end() && before->gap) {
        return burn.trace
            .missing(term::units_heat_kcal,
                     {&finding::incomplete_previous_month, burn.plant->party(), last_month})
            .given(chosen);
    }
    if (before == previous->end() || before->basis != Basis::declared || !before->heat_kcal.is_known() ||
        !before->energy_mwh.is_known()) {
        month.findings.add({&finding::no_previous_efficiency, burn.plant->party(), last_month});
        return step(term::units_heat_kcal, heat_at_own_efficiency(burn)).given(chosen);
    }
    const bool by_units = month.hours.has_unit_energy(*burn.plant);
    return step(term::units_heat_kcal,
                by_units ? heat_by_units(month, burn, *before) : heat_by_groups(burn, *before))
        .given(chosen);
}

}  // namespace gridsettle::fuel
