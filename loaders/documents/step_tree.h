// An explanation as a tree for a terminal.
#pragma once

#include <string>
#include <vector>

namespace gridsettle::loaders {

// A row of gridsettle.explain(). What it lacks is empty.
struct ExplainedStep {
    int depth = 0;
    std::string quantity;
    std::string label;
    std::string value;
    std::string unit;
    std::string clause;
    std::string formula;
    std::string calculation;
    std::string source;
};

// The steps come depth first.
std::string step_tree(const std::vector<ExplainedStep>& steps, std::size_t width);

}  // namespace gridsettle::loaders
