// The sample's power plants and their units.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "sample/folder.h"
#include "sample/sample.h"

namespace gridsettle::sample {

// Each design leads through a different branch of the procedures.
enum class Design {
    combined_cycle,
    steam,  // burns mazut too, and its last unit has a guaranteed contract
    gas_turbine,
    steam_and_turbine,  // declares its fuel in two groups
    unmetered_fuel,     // its gas is derived from an approved efficiency
    idle,
    industrial,
    small_scale,
    hydro,
};

struct Unit {
    std::string code;
    std::int64_t capacity_kw = 0;
    std::int64_t internal_use_permille = 0;
    std::int64_t efficiency_permille = 0;
    bool is_guaranteed = false;
    std::string_view fuel_group;
};

struct Plant {
    int index = 0;
    std::string code;
    Design design = Design::combined_cycle;
    std::vector<Unit> units;
    std::int64_t loss_permille = 0;
    std::int64_t gas_kcal = 0;
    std::int64_t liquid_kcal = 0;

    // The first of each design also shows the rare cases, so that even the small sample has them.
    bool is_showcase() const { return index < small_size.plants; }
    bool burns_mazut() const { return design == Design::steam; }
    bool burns_liquid() const { return design <= Design::steam_and_turbine; }
};

std::vector<Plant> invent_fleet(const Plan& plan);

// plants, units, unit_terms, heating_values and efficiencies
void write_fleet(Folder& folder, const Plan& plan, const std::vector<Plant>& fleet);

}  // namespace gridsettle::sample
