// The fuel that the sample's plants declare.
#include <array>
#include <map>

#include "sample/dice.h"
#include "sample/parts.h"

namespace gridsettle::sample {
namespace {

// Homes take the gas in winter, and plants burn liquid fuel in its place.
std::int64_t liquid_pct(Month month) {
    static constexpr std::array<int, 12> by_month{8, 4, 4, 5, 5, 5, 8, 20, 42, 50, 45, 25};
    return by_month.at(month.number - 1);
}

std::map<std::string_view, std::int64_t> kcal_by_group(const Plant& plant, const UnitEnergies& energies) {
    constexpr std::int64_t kcal_per_mwh = 859'845;
    std::map<std::string_view, std::int64_t> heat;
    for (std::size_t i = 0; i < energies.size(); ++i) {
        heat[plant.units[i].fuel_group] += energies[i] * kcal_per_mwh / plant.units[i].efficiency_permille;
    }
    return heat;
}

}  // namespace

void write_fuel_month(Folder& folder, const Plan& plan, const Plant& plant, Month month,
                      const UnitEnergies& energies) {
    auto& use = folder.file("fuel_use", "plant,month,fuel_group,gas_m3,gasoil_l,mazut_l");
    auto& terms = folder.file("fuel_terms", "plant,month,gasoil_price,cash_paid,return_applies");
    Dice dice(plan.seed, Topic::fuel, {plant.index, month.code()});

    if (plant.design == Design::idle) {
        use.row(plant.code, month, blank, dice.between(2'000, 9'000), 0, 0);  // for heating and test starts
    } else if (plant.burns_liquid() || plant.design == Design::industrial) {
        for (const auto& [group, usual_kcal] : kcal_by_group(plant, energies)) {
            const std::int64_t kcal = dice.part_of(usual_kcal, 98, 102);
            const std::int64_t liquid_kcal =
                plant.burns_liquid() ? dice.part_of(kcal * liquid_pct(month) / 100, 50, 150) : 0;
            const std::int64_t litres = liquid_kcal / plant.liquid_kcal;
            use.row(plant.code, month, group, (kcal - liquid_kcal) / plant.gas_kcal,
                    plant.burns_mazut() ? 0 : litres, plant.burns_mazut() ? litres : 0);
        }
    }

    if (plant.design == Design::small_scale) {
        terms.row(plant.code, month, blank, "true", "false");
    } else if (plant.design == Design::steam_and_turbine) {
        terms.row(plant.code, month, dice.between(380, 450), "false", "true");
    }
}

}  // namespace gridsettle::sample
