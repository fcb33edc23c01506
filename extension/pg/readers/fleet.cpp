#include "pg/readers/fleet.h"

namespace gridsettle::pg {
namespace {

// Codes are a few bytes long, too short to be worth a call of memcmp.
bool is_same_code(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, [](char x, char y) { return x == y; });
}

PlantKind plant_kind(std::string_view name) {
    if (name == "industrial") {
        return PlantKind::industrial;
    }
    if (name == "small_scale") {
        return PlantKind::small_scale;
    }
    return name == "non_thermal" ? PlantKind::non_thermal : PlantKind::thermal;
}

}  // namespace

Fleet read_fleet(Inputs& inputs, Period days) {
    Fleet fleet;
    inputs.scan("plants", "ORDER BY plant COLLATE \"C\"", [&](Row& row) {
        fleet.plants.push_back({fleet.plants.size(), row.code("plant"), row.code("owner"),
                                plant_kind(row.text("kind")), row.truth("sells_all_to_grid", true),
                                row.truth("reverse_billed_locally", true), row.source()});
    });

    const std::string oldest_first = fmt::format(
        "WHERE party_kind = 'plant' AND from_month <= {} ORDER BY from_month", Month::of(days.first).code());
    inputs.scan("ownership", oldest_first, [&](Row& row) {
        const auto sold = std::ranges::find(fleet.plants, row.text("party"), &Plant::code);
        if (sold != fleet.plants.end()) {
            sold->owner = row.code("owner");
        }
    });

    FleetIndex index(fleet);
    inputs.scan("units", "ORDER BY plant COLLATE \"C\", position, unit COLLATE \"C\"", [&](Row& row) {
        fleet.plants[index.plant_of(row).index].units.push_back(
            {fleet.unit_count++, row.code("unit"), row.optional_day("last_day")});
    });

    std::vector<Unit*> units(fleet.unit_count);
    for (Plant& plant : fleet.plants) {
        for (Unit& unit : plant.units) {
            units[unit.index] = &unit;
        }
    }
    inputs.scan("unit_terms", "", [&](Row& row) {
        Unit& unit = *units[index.unit_of(row).index];
        unit.terms.add({row.day("valid_from"), row.code("contract_type"), row.number("internal_use_pct"),
                        row.optional_number("practical_mw"), row.code("fuel_group"), row.source()});
    });
    inputs.scan(
        "maintenance",
        fmt::format("WHERE first_day < {} AND last_day >= {}", sql_day(days.end), sql_day(days.first)),
        [&](Row& row) {
            Unit& unit = *units[index.unit_of(row).index];
            unit.maintenance.push_back({row.day("first_day"), row.microsecond_of_day("from_time"),
                                        row.day("last_day"), row.truth("planned", true), row.source()});
        });
    return fleet;
}

FleetIndex::FleetIndex(const Fleet& fleet) : fleet_(fleet) {
    for (const Plant& plant : fleet.plants) {
        by_code_.emplace(plant.code, &plant);
    }
}

const Plant& FleetIndex::plant_of(Row& row) {
    const std::string_view code = row.text("plant");
    // Rows mostly come in the order of their key, so this row's plant is the last one or the next.
    for (const std::size_t guess : {last_found_, last_found_ + 1}) {
        if (guess < fleet_.plants.size() && is_same_code(fleet_.plants[guess].code, code)) {
            last_found_ = guess;
            return fleet_.plants[guess];
        }
    }
    const auto found = by_code_.find(code);
    if (found == by_code_.end()) {
        throw SqlError(ERRCODE_FOREIGN_KEY_VIOLATION,
                       fmt::format("an input names the plant {}, which is not in gridsettle.plants", code));
    }
    last_found_ = found->second->index;
    return *found->second;
}

const Unit& FleetIndex::unit_of(Row& row) {
    const Plant& plant = plant_of(row);
    return unit_in(plant, row.text("unit"));
}

const Unit& FleetIndex::unit_in(const Plant& plant, std::string_view code) {
    const auto found =
        std::ranges::find_if(plant.units, [&](const Unit& unit) { return is_same_code(unit.code, code); });
    if (found == plant.units.end()) {
        throw SqlError(ERRCODE_FOREIGN_KEY_VIOLATION,
                       fmt::format("an input names the unit {} of plant {}, which is not in gridsettle.units",
                                   code, plant.code));
    }
    return *found;
}

}  // namespace gridsettle::pg
