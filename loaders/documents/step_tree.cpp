#include "documents/step_tree.h"

#include <algorithm>

#include "base/output/shown_text.h"
#include "base/output/table.h"
#include "base/output/wrapping.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

using StepPlace = std::vector<ExplainedStep>::const_iterator;

bool has_later_sibling(StepPlace step, StepPlace end) {
    const auto next =
        std::find_if(step + 1, end, [&](const ExplainedStep& other) { return other.depth <= step->depth; });
    return next != end && next->depth == step->depth;
}

// The quantity's own name comes first, since the formula above calls it so.
std::string headline(const ExplainedStep& step, const std::string& lead, const std::string& margin,
                     std::size_t width) {
    const std::string amount = step.quantity + " = " +
                               (step.value.empty() ? "unknown" : with_thousands(step.value)) +
                               (step.unit.empty() ? "" : ' ' + step.unit);
    const std::string meaning = step.label + (step.clause.empty() ? "" : "  [" + step.clause + ']');
    const std::string together = amount + "  " + meaning;
    return display_width(lead + together) <= width
               ? wrapped(together, lead, margin, width)
               : wrapped(amount, lead, margin, width) + wrapped(meaning, margin, margin, width);
}

// Each hour of a month has the same note on how to open it, which is shown once.
bool repeats_note(StepPlace step, StepPlace begin) {
    return step != begin && step[-1].depth == step->depth && step[-1].label == step->label &&
           step[-1].source == step->source;
}

std::string step_details(const ExplainedStep& step, const std::string& margin, std::size_t width) {
    std::string details;
    if (!step.formula.empty()) {
        details += wrapped(step.formula, margin + "= ", margin + "  ", width);
    }
    if (!step.calculation.empty() && step.calculation != step.formula && step.calculation != step.value) {
        details += wrapped(with_grouped_numbers(step.calculation), margin + "= ", margin + "  ", width);
    }
    return details;
}

}  // namespace

std::string step_tree(const std::vector<ExplainedStep>& steps, std::size_t width) {
    std::string tree;
    // For each depth: what stands before the children of the step that is open there.
    std::vector<std::string> margins;
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        margins.resize(step->depth);
        std::string lead;
        std::string margin;
        if (step->depth > 0) {
            const bool continues = has_later_sibling(step, steps.end());
            lead = margins.back() + (continues ? "├─ " : "└─ ");
            margin = margins.back() + (continues ? "│  " : "   ");
        }
        margins.push_back(margin);
        const bool has_children = step + 1 != steps.end() && step[1].depth > step->depth;
        margin += has_children ? "│ " : "  ";
        tree += headline(*step, lead, margin, width) + step_details(*step, margin, width);
        if (!step->source.empty() && !repeats_note(step, steps.begin())) {
            tree += wrapped(step->source, margin, margin, width);
        }
    }
    return tree;
}

}  // namespace gridsettle::loaders
