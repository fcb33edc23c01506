// Whether the database holds the whole network, so that the network's values may be computed from it.
#pragma once

#include "rules/common/parameters.h"
#include "rules/fleet/fleet.h"

namespace gridsettle {

enum class Coverage {
    stated_whole,   // own_data is set to 0
    assumed_whole,  // nothing is set, and the plants do not all name one owner
    one_owner,      // nothing is set, and they do
    own_data,
};

Coverage coverage_of(const Fleet& fleet, const Parameters& parameters, Month month);

inline bool is_whole(Coverage coverage) {
    return coverage == Coverage::stated_whole || coverage == Coverage::assumed_whole;
}

// Warns when the plants that make up a network value are one plant, or have one owner.
void warn_of_single_owner(Coverage coverage, const std::vector<const Plant*>& plants,
                          const FindingKind& warning, Findings& findings);

}  // namespace gridsettle
