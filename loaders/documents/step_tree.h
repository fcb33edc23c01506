// An explanation as a tree for a terminal.
#pragma once

#include "documents/statements/wording.h"

namespace gridsettle::loaders {

// The steps are the rows of gridsettle.explain(), depth first.
std::string step_tree(const ResultRows& steps, const Wording& say);

}  // namespace gridsettle::loaders
