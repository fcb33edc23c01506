#include "sample/fleet.h"

#include <array>

#include "sample/dice.h"
#include "sample/parts.h"

namespace gridsettle::sample {
namespace {

struct Technology {
    std::string_view trade;
    std::string_view kind;
    std::int64_t unit_mw;
    std::int64_t internal_use_permille;
    std::int64_t efficiency_permille;
};

// In the order of Design.
constexpr std::array<Technology, 9> technologies{{
    {"نیروگاه سیکل ترکیبی", "thermal", 102, 20, 475},
    {"نیروگاه بخاری", "thermal", 92, 65, 375},
    {"نیروگاه گازی", "thermal", 59, 8, 320},
    {"نیروگاه حرارتی", "thermal", 70, 45, 380},
    {"نیروگاه گازی", "thermal", 32, 8, 325},
    {"نیروگاه گازی", "thermal", 25, 8, 270},
    {"نیروگاه صنعتی", "industrial", 60, 0, 335},
    {"مولد مقیاس کوچک", "small_scale", 8, 25, 400},
    {"نیروگاه برق‌آبی", "non_thermal", 50, 4, 0},
}};

const Technology& technology_of(Design design) {
    return technologies.at(static_cast<std::size_t>(design));
}

// Each 25 plants begin with one of every design and go on with the common ones. Only one plant is idle.
Design design_of(int index) {
    static constexpr std::array common{Design::combined_cycle, Design::gas_turbine, Design::steam,
                                       Design::combined_cycle, Design::gas_turbine};
    const int place = index % 25;
    if (place < small_size.plants) {
        const auto design = static_cast<Design>(place);
        return design == Design::idle && index != place ? Design::gas_turbine : design;
    }
    return place == 24 ? Design::hydro : common.at(place % common.size());
}

// Two of each 25 plants have only one unit. The two dams among them have more, so that the average holds.
int unit_count(Design design, int average) {
    if (design == Design::industrial || design == Design::small_scale) {
        return 1;
    }
    return design == Design::hydro ? 2 * average - 1 : average;
}

Plant invent_plant(const Plan& plan, int index) {
    Dice dice(plan.seed, Topic::plant, {index});
    Plant plant;
    plant.index = index;
    plant.code = party_code("P", index);
    plant.design = design_of(index);
    plant.loss_permille = dice.between(5, 35);
    plant.gas_kcal = dice.between(8'700, 9'300);
    plant.liquid_kcal = plant.burns_mazut() ? dice.between(10'150, 10'450) : dice.between(8'900, 9'250);

    const Technology& technology = technology_of(plant.design);
    const int count = unit_count(plant.design, plan.size.units_per_plant);
    const std::int64_t unit_mw = dice.part_of(technology.unit_mw, 60, 140);
    for (int position = 1; position <= count; ++position) {
        Unit unit;
        unit.code = "U" + std::to_string(position);
        unit.capacity_kw = unit_mw * 1000;
        unit.internal_use_permille = dice.part_of(technology.internal_use_permille, 80, 120);
        unit.efficiency_permille = dice.part_of(technology.efficiency_permille, 94, 106);
        unit.is_guaranteed = plant.design == Design::steam && position == count;
        if (plant.design == Design::steam_and_turbine) {
            const bool is_steam = position <= count / 2;
            unit.fuel_group = is_steam ? "steam" : "turbine";
            unit.efficiency_permille -= is_steam ? 0 : 60;
        }
        plant.units.push_back(unit);
    }
    return plant;
}

void write_units(Folder& folder, const Plan& plan, const Plant& plant) {
    auto& units = folder.file("units", "plant,unit,position");
    auto& terms = folder.file("unit_terms",
                              "plant,unit,valid_from,contract_type,internal_use_pct,practical_mw,fuel_group");
    int position = 0;
    for (const Unit& unit : plant.units) {
        units.row(plant.code, unit.code, ++position);
        terms.row(plant.code, unit.code, jalali_text(plan.origin().days().first),
                  unit.is_guaranteed ? "guaranteed" : "competitive",
                  Thousandths{unit.internal_use_permille * 100},
                  only_if(unit.is_guaranteed, Thousandths{unit.capacity_kw * 9 / 10}), unit.fuel_group);
    }
}

void write_approved_values(Folder& folder, const Plan& plan, const Plant& plant) {
    auto& heating_values = folder.file("heating_values", "plant,fuel,from_month,kcal");
    auto& efficiencies = folder.file("efficiencies", "plant,unit,from_month,efficiency_pct");
    if (plant.design != Design::hydro) {
        heating_values.row(plant.code, "gas", plan.origin(), plant.gas_kcal);
    }
    if (plant.burns_liquid()) {
        heating_values.row(plant.code, plant.burns_mazut() ? "mazut" : "gasoil", plan.origin(),
                           plant.liquid_kcal);
    }
    // The first small generator has sent no efficiency, and so gets the default of MI36 note 3.
    if (plant.design == Design::unmetered_fuel ||
        (plant.design == Design::small_scale && !plant.is_showcase())) {
        for (const Unit& unit : plant.units) {
            efficiencies.row(plant.code, unit.code, plan.origin(),
                             Thousandths{unit.efficiency_permille * 100});
        }
    }
}

}  // namespace

std::vector<Plant> invent_fleet(const Plan& plan) {
    std::vector<Plant> fleet;
    fleet.reserve(plan.size.plants);
    for (int index = 0; index < plan.size.plants; ++index) {
        fleet.push_back(invent_plant(plan, index));
    }
    return fleet;
}

void write_fleet(Folder& folder, const Plan& plan, const std::vector<Plant>& fleet) {
    constexpr int plants_per_owner = 3;
    auto& plants = folder.file("plants", "plant,name,owner,kind,reverse_billed_locally");
    for (const Plant& plant : fleet) {
        const Technology& technology = technology_of(plant.design);
        plants.row(plant.code, party_name(technology.trade, plant.index),
                   party_code("O", plant.index / plants_per_owner), technology.kind,
                   plant.design == Design::industrial ? "false" : "true");
        write_units(folder, plan, plant);
        write_approved_values(folder, plan, plant);
    }
}

}  // namespace gridsettle::sample
