// Why the lines of a party's bill differ between two sides, in whole Rials.
#pragma once

#include "analysis/bridge/walk.h"

namespace gridsettle::analysis {

// Those that a bill declares, which must outlive the result, and those that every bill has.
Drivers drivers_with(const std::vector<Driver>& declared);

struct BridgeRow {
    std::string item;
    // Null, with nothing in the other members, if a side does not know the line.
    const NamedDriver* driver = nullptr;
    std::optional<Ratio> from{};
    std::optional<Ratio> to{};
    std::optional<Ratio> amount{};
};

// Each side has the party's bills of one month in their order: none, one, or one for each reading. A line's
// rows add up to its difference, and no row has 0.
std::vector<BridgeRow> bridge(std::span<const Side> from, std::span<const Side> to, const Drivers& drivers,
                              Depth depth = Depth::full);

}  // namespace gridsettle::analysis
