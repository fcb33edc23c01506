// An explanation as a tree for a terminal.
#pragma once

#include "base/database/result.h"

namespace gridsettle::loaders {

// The steps are the rows of gridsettle.explain(), depth first.
std::string step_tree(const ResultRows& steps, std::size_t width);

}  // namespace gridsettle::loaders
