// The rows that a plant's fuel bill lacks, as after a file that came late or was cut short.
#pragma once

#include "rules/fuel/burn.h"

namespace gridsettle::fuel {

struct Lacking {
    Gap energy{};
    std::map<const Unit*, Finding> unit_energy{};
    Gap fuel{};

    Gap first() const {
        return first_of(first_of(energy, fuel), unit_energy.empty() ? Gap() : unit_energy.begin()->second);
    }
};

// Reports them too.
Lacking find_lacking(const FuelMonth& month, const Plant& plant);

}  // namespace gridsettle::fuel
