// The plants and their units.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "rules/common/dated.h"
#include "rules/common/focus.h"

namespace gridsettle {

struct UnitTerms {
    Day valid_from = 0;
    std::string contract_type;
    Ratio internal_use_pct;
    std::optional<Ratio> practical_mw;
    std::string fuel_group;
    Source source;
};

struct Maintenance {
    Day first_day = 0;
    std::int64_t from_microsecond = 0;  // of the first day
    Day last_day = 0;
    bool planned = true;
    Source source;
};

struct Unit {
    std::size_t index = 0;  // in the fleet
    std::string code;
    std::optional<Day> last_day;
    Dated<UnitTerms> terms{};
    std::vector<Maintenance> maintenance{};

    // A unit's service begins with its first terms.
    bool is_in_service(Day day) const {
        return (!last_day || day <= *last_day) && (terms.empty() || terms.on(day) != nullptr);
    }
};

enum class PlantKind { thermal, industrial, small_scale, non_thermal };

struct Plant {
    std::size_t index = 0;  // in the fleet
    std::string code;
    std::string owner;
    PlantKind kind = PlantKind::thermal;
    bool sells_all_to_grid = true;
    bool reverse_billed_locally = true;
    Source source;
    std::vector<Unit> units{};  // by position, then code

    Party party() const { return {party_kind::plant, code}; }
    bool has_unit_in_service(Day day) const {
        return std::ranges::any_of(units, [&](const Unit& unit) { return unit.is_in_service(day); });
    }
};

struct Fleet {
    std::vector<Plant> plants;  // by code
    std::size_t unit_count = 0;
};

}  // namespace gridsettle
