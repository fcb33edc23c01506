// The curve of cost against kW, as an SVG picture.
#pragma once

#include "base/database/result.h"
#include "base/output/voice.h"

namespace gridsettle::loaders {

// Of a plan's offer and at least two of its points, by rising kW from 0.
std::string as_svg(const ResultRow& offer, const ResultRows& rows, const Voice& say);

}  // namespace gridsettle::loaders
