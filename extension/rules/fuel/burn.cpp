#include "rules/fuel/burn.h"

#include "rules/fuel/arrivals.h"
#include "rules/fuel/finding_kinds.h"
#include "rules/fuel/formulas.h"

namespace gridsettle::fuel {
namespace {

using HighestValues = PerFuel<std::optional<StoredValue>>;

HighestValues highest_heating_values(const MonthInputs& inputs) {
    if (inputs.fixed_fallbacks) {
        return *inputs.fixed_fallbacks;
    }
    HighestValues highest;
    for (const PlantInputs& plant : inputs.plants) {
        for (const Fuel& fuel : fuels) {
            const std::optional<StoredValue>& own = plant.heating_values[fuel.index];
            if (own && (!highest[fuel.index] || own->value > highest[fuel.index]->value)) {
                highest[fuel.index] = own;
            }
        }
    }
    return highest;
}

class BurnAssessment {
public:
    BurnAssessment(const FuelMonth& month, const Plant& plant, const HighestValues& highest, Lacking lacking)
        : month_(month),
          plant_(plant),
          inputs_(month.inputs.plants[plant.index]),
          highest_(highest),
          lacking_(std::move(lacking)),
          trace_(month.focus.trace(party_kind::plant, plant.code)),
          units_report_energy_(month.hours.has_unit_energy(plant)) {}

    PlantBurn run() {
        burn_ = {.plant = &plant_,
                 .trace = trace_,
                 .energy_mwh = unless(lacking_.energy, trace_, term::energy_mwh, plant_energy()),
                 .gap = lacking_.first()};
        burn_.units_energy_mwh =
            step(term::units_energy_mwh, units_report_energy_ ? energy_of(all_units()) : burn_.energy_mwh);
        for (const Fuel& fuel : fuels) {
            burn_.volumes[fuel.index] = unless(lacking_.fuel, trace_, fuel.volume, declared_volume(fuel));
        }
        if (burn_.energy_mwh.is_zero()) {
            assess_idle();
        } else if (lacking_.fuel) {
            assess_unknown(burn_.volumes[gas]);
        } else if (!has_generated() && !month_.parameters.predates("0.3.0")) {
            assess_unknown(burn_.energy_mwh);
        } else if (std::ranges::any_of(inputs_.use, &FuelUse::has_volume)) {
            assess_declared();
        } else {
            assess_derived();
        }
        return std::move(burn_);
    }

private:
    Finding about_plant(const FindingKind& kind, Facts facts = {}) const {
        return {&kind, plant_.party(), std::move(facts)};
    }

    std::vector<const Unit*> all_units() const {
        std::vector<const Unit*> units;
        units.reserve(plant_.units.size());
        for (const Unit& unit : plant_.units) {
            units.push_back(&unit);
        }
        return units;
    }

    Quantity energy_of(const std::vector<const Unit*>& units) const {
        Quantity energy;
        for (const Unit* unit : units) {
            const ColumnTotal& total = month_.hours.of(*unit).energy_mwh;
            if (const auto gap = lacking_.unit_energy.find(unit); gap != lacking_.unit_energy.end()) {
                energy += trace_.missing(term::energy_mwh, gap->second).of(unit->code);
            } else if (!total.is_blank()) {
                energy += total.as(trace_, term::energy_mwh).of(unit->code);
            }
        }
        return energy;
    }

    Quantity declared_energy(const FuelUse& use) const {
        if (use.energy_mwh) {
            return trace_.input(term::energy_mwh, *use.energy_mwh, use.source).of(use.group);
        }
        return trace_.missing(term::energy_mwh, use.group.empty() ? about_plant(finding::missing_energy)
                                                                  : about_plant(finding::missing_group_energy,
                                                                                {{"fuel_group", use.group}}));
    }

    Quantity plant_energy() const {
        const PlantMonth& hourly = month_.hours.of(plant_);
        Quantity energy;
        int parts = 0;
        for (const ColumnTotal* total : {&hourly.own_energy_mwh, &hourly.units_energy_mwh}) {
            if (!total->is_blank()) {
                energy += total->as(trace_, term::energy_mwh);
                ++parts;
            }
        }
        if (!hourly.has_energy()) {
            for (const FuelUse& use : inputs_.use) {
                energy += declared_energy(use);
                ++parts;
            }
        }
        return parts == 1 ? energy : step(term::energy_mwh, energy);
    }

    // No energy is negative, so the part that has arrived can show that a plant is not idle.
    bool has_generated() const {
        const PlantMonth& hourly = month_.hours.of(plant_);
        if (hourly.has_energy()) {
            return hourly.own_energy_mwh.sum.or_zero() + hourly.units_energy_mwh.sum.or_zero() > 0;
        }
        return std::ranges::any_of(inputs_.use, [](const FuelUse& use) { return use.energy_mwh > Ratio(); });
    }

    Quantity volume_of(const FuelUse& use, const Fuel& fuel) const {
        return trace_.input(fuel.volume, use.volumes[fuel.index], use.source).of(use.group);
    }

    Quantity declared_volume(const Fuel& fuel) const {
        Quantity volume;
        for (const FuelUse& use : inputs_.use) {
            volume += volume_of(use, fuel);
        }
        return inputs_.use.size() > 1 ? step(fuel.volume, volume) : volume;
    }

    // 5-3, 5-10 and note 4
    Quantity heating_value(const Fuel& fuel) const {
        if (const std::optional<StoredValue>& own = inputs_.heating_values[fuel.index]) {
            return trace_.input(fuel.heating_value, own->value, own->source);
        }
        const std::optional<StoredValue>& highest = highest_[fuel.index];
        if (!highest || !is_whole(month_.coverage)) {
            return trace_.missing(fuel.heating_value,
                                  about_plant(finding::missing_heating_value, {{"fuel", fuel.name}}));
        }
        month_.findings.add(
            about_plant(finding::fallback_heating_value, {{"fuel", fuel.name}, {"kcal", highest->value}}));
        return trace_.fact(fuel.heating_value, highest->value).noting(note::highest_heating_value);
    }

    void assess_idle() {
        burn_.basis = Basis::idle;
        for (const Unit& unit : plant_.units) {
            burn_.unit_efficiencies.push_back({&unit, std::nullopt, ""});
        }
    }

    // The plant may be idle, or may have burnt any fuel.
    void assess_unknown(const Quantity& cause) {
        assess_idle();
        burn_.basis = Basis::unknown;
        burn_.heat_kcal = step(term::heat_kcal, cause);
        burn_.efficiency = step(term::efficiency, cause);
    }

    void assess_declared() {
        burn_.basis = Basis::declared;
        for (const Fuel& fuel : fuels) {
            if (burn_.volumes[fuel.index].is_positive()) {
                burn_.heating_values[fuel.index] = heating_value(fuel);
            }
        }
        burn_.heat_kcal = heat_of(burn_.volumes);
        burn_.efficiency = step(term::efficiency, efficiency(burn_.energy_mwh, burn_.heat_kcal));

        if (inputs_.use.back().group.empty()) {
            burn_.groups.push_back({"", all_units(), burn_.energy_mwh, burn_.heat_kcal, burn_.efficiency});
        } else {
            for (const FuelUse& use : inputs_.use) {
                burn_.groups.push_back(assess_group(use));
            }
        }
        for (const Unit& unit : plant_.units) {
            UnitEfficiency& assigned =
                burn_.unit_efficiencies.emplace_back(UnitEfficiency{&unit, std::nullopt, ""});
            for (const GroupBurn& group : burn_.groups) {
                if (std::ranges::count(group.units, &unit) > 0 && group.efficiency) {
                    assigned = {&unit, group.efficiency, group.name.empty() ? "plant_fuel" : "group_fuel"};
                }
            }
        }
    }

    Quantity heat_of(const PerFuel<Quantity>& volumes) const {
        Quantity heat;
        for (const Fuel& fuel : fuels) {
            if (!volumes[fuel.index].is_zero()) {
                heat += heat_of_fuel(volumes[fuel.index], burn_.heating_values[fuel.index]);
            }
        }
        return step(term::heat_kcal, heat);
    }

    // Note 6
    GroupBurn assess_group(const FuelUse& use) const {
        std::vector<const Unit*> units = all_units();
        std::erase_if(units, [&](const Unit* unit) { return month_.group_of(*unit) != use.group; });
        PerFuel<Quantity> volumes;
        for (const Fuel& fuel : fuels) {
            volumes[fuel.index] = volume_of(use, fuel);
        }
        const bool has_unit_energy =
            std::ranges::any_of(units, [&](const Unit* unit) { return month_.hours.of(*unit).energy.any(); });
        const Quantity energy =
            has_unit_energy ? step(term::energy_mwh, energy_of(units)).of(use.group) : declared_energy(use);
        GroupBurn group{use.group, units, energy, heat_of(volumes).of(use.group), std::nullopt};
        if (use.has_volume()) {
            group.efficiency = step(term::efficiency, efficiency(energy, group.heat_kcal)).of(use.group);
        }
        return group;
    }

    // Notes 1 to 3 and 7: all of the fuel is taken to be gas.
    void assess_derived() {
        burn_.basis = Basis::derived;
        Quantity heat;
        for (const Unit& unit : plant_.units) {
            const UnitEfficiency& approved = burn_.unit_efficiencies.emplace_back(approved_efficiency(&unit));
            if (const Quantity energy = energy_of({&unit}); !energy.is_zero()) {
                heat += heat_at(approved, energy);
            }
        }
        if (!units_report_energy_) {
            heat = heat_at(approved_efficiency(nullptr), burn_.energy_mwh);
        }
        burn_.heating_values[gas] = heating_value(fuels[gas]);
        burn_.volumes[gas] = step(term::derived_gas_m3, gas_volume(heat, burn_.heating_values[gas]));
        burn_.heat_kcal = heat_of(burn_.volumes);
        if (!burn_.heat_kcal.is_zero()) {
            burn_.efficiency = step(term::efficiency, efficiency(burn_.energy_mwh, burn_.heat_kcal));
        }
    }

    Quantity heat_at(const UnitEfficiency& approved, const Quantity& energy) const {
        if (approved.source == "default") {
            month_.findings.add(about_plant(finding::default_efficiency));
        }
        return heat_needed(energy, *approved.value);
    }

    // The unit's own, else the plant's, else the default for a plant that sells all it generates.
    UnitEfficiency approved_efficiency(const Unit* unit) const {
        const auto stored = [&](const StoredValue& approved) {
            return trace_.input(term::efficiency_pct, approved.value, approved.source);
        };
        if (unit != nullptr && month_.inputs.unit_efficiency_pct[unit->index]) {
            return {unit, percent(stored(*month_.inputs.unit_efficiency_pct[unit->index]).of(unit->code)),
                    "approved_for_unit"};
        }
        if (inputs_.efficiency_pct) {
            return {unit, percent(stored(*inputs_.efficiency_pct)), "approved_for_plant"};
        }
        if (plant_.sells_all_to_grid) {
            Quantity fallback =
                month_.parameters.average(trace_, term::default_efficiency_pct, month_.days());
            return {unit, percent(std::move(fallback).noting(note::no_approved_efficiency)), "default"};
        }
        const Finding lack = unit == nullptr
                                 ? about_plant(finding::missing_efficiency)
                                 : about_plant(finding::missing_unit_efficiency, {{"unit", unit->code}});
        return {unit, trace_.missing(term::efficiency_pct, lack), ""};
    }

    const FuelMonth& month_;
    const Plant& plant_;
    const PlantInputs& inputs_;
    const HighestValues& highest_;
    Lacking lacking_;
    Trace trace_;
    bool units_report_energy_;
    PlantBurn burn_;
};

}  // namespace

std::vector<PlantBurn> assess_burns(const FuelMonth& month) {
    const HighestValues highest = highest_heating_values(month.inputs);
    const std::vector<Plant>& plants = month.hours.fleet().plants;
    const auto has_fuel_rows = [&](const Plant& plant) {
        return plant.kind != PlantKind::non_thermal && !month.inputs.plants[plant.index].use.empty();
    };
    std::vector<PlantBurn> burns;
    // Until a month has some data of its own, nothing is late in it.
    if (!month.hours.anyone().any() && std::ranges::none_of(plants, has_fuel_rows)) {
        return burns;
    }
    for (const Plant& plant : plants) {
        if (plant.kind == PlantKind::non_thermal) {
            continue;
        }
        Lacking lacking = find_lacking(month, plant);
        if (month.hours.of(plant).has_energy() || has_fuel_rows(plant) || lacking.first()) {
            burns.push_back(BurnAssessment(month, plant, highest, std::move(lacking)).run());
        }
    }
    return burns;
}

}  // namespace gridsettle::fuel
