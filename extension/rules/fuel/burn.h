// What a plant generated and burnt in a month, and so its efficiency (MI36 rev. 5, 6-1).
#pragma once

#include "rules/fleet/coverage.h"
#include "rules/fleet/fleet_month.h"
#include "rules/fuel/inputs.h"

namespace gridsettle::fuel {

// It is unknown where an absent row could make it another.
enum class Basis { declared, derived, idle, unknown };

// Units that share one efficiency by (1): a fuel group (note 6), or the whole plant.
struct GroupBurn {
    std::string name;
    std::vector<const Unit*> units;
    Quantity energy_mwh;
    Quantity heat_kcal;
    std::optional<Quantity> efficiency;  // none without heat
};

struct UnitEfficiency {
    const Unit* unit;
    std::optional<Quantity> value;
    std::string_view source;
};

struct PlantBurn {
    const Plant* plant = nullptr;
    Trace trace{};
    Basis basis = Basis::idle;
    Quantity energy_mwh{};        // E
    Quantity units_energy_mwh{};  // EU
    PerFuel<Quantity> volumes{};
    PerFuel<Quantity> heating_values{};
    Quantity heat_kcal{};  // Q
    std::optional<Quantity> efficiency{};
    std::vector<GroupBurn> groups{};  // of a declared plant
    std::vector<UnitEfficiency> unit_efficiencies{};
    Gap gap{};  // a row of the month that is absent

    bool has_named_groups() const { return !groups.empty() && !groups.back().name.empty(); }
};

// The inputs of one month's fuel bills.
struct FuelMonth {
    const FleetMonth& hours;
    const MonthInputs& inputs;
    const Parameters& parameters;
    const Focus& focus;
    Findings& findings;
    Coverage coverage = coverage_of(hours.fleet(), parameters, hours.month());

    Period days() const { return hours.month().days(); }
    // Whether at least one of the network's two averages comes from the plants.
    bool computes_averages() const {
        return is_whole(coverage) && !(inputs.published_fhv_gas_n && inputs.published_eta_ave_pct);
    }
    // Note 6. A unit's group is the one in force on the month's first day.
    std::string group_of(const Unit& unit) const {
        const UnitTerms* terms = unit.terms.on(days().first);
        return terms == nullptr ? "" : terms->fuel_group;
    }
};

// One for each plant that gets a bill, in the fleet's order.
std::vector<PlantBurn> assess_burns(const FuelMonth& month);

}  // namespace gridsettle::fuel
