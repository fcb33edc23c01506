#include "documents/step_tree.h"

#include <algorithm>

#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

using StepPlace = ResultRows::const_iterator;

bool has_later_sibling(StepPlace step, StepPlace end) {
    const auto next = std::find_if(step + 1, end, [&](const ResultRow& other) {
        return other.integer("depth") <= step->integer("depth");
    });
    return next != end && next->integer("depth") == step->integer("depth");
}

// The quantity's own name comes first, since the formula above calls it so.
std::string headline(const ResultRow& step, const std::string& lead, const std::string& margin,
                     const Wording& say) {
    const std::string number = step["value"] ? with_thousands(step.text("value")) : "unknown";
    const bool has_unit = step["unit"] && step["unit"] != "yes/no";
    const std::string amount = step.text("quantity") + " = " + say.flag(step).value_or(number) +
                               (has_unit ? ' ' + step.text("unit") : "");
    const std::string meaning =
        step.text("label") + (step["clause"] ? "  [" + step.text("clause") + ']' : "");
    const std::string together = amount + "  " + meaning;
    return display_width(lead + together) <= terminal_width()
               ? wrapped(together, lead, margin)
               : wrapped(amount, lead, margin) + wrapped(meaning, margin, margin);
}

// Each hour of a month has the same note on how to open it, which is shown once.
bool repeats_note(StepPlace step, StepPlace begin) {
    return step != begin && step[-1].integer("depth") == step->integer("depth") &&
           step[-1].text("label") == step->text("label") && step[-1].text("source") == step->text("source");
}

std::string step_details(const ResultRow& step, const std::string& margin) {
    std::string details;
    if (step["formula"]) {
        details += wrapped(step.text("formula"), margin + "= ", margin + "  ");
    }
    if (step["calculation"] && step["calculation"] != step["formula"] &&
        step["calculation"] != step["value"]) {
        details += wrapped(with_grouped_numbers(step.text("calculation")), margin + "= ", margin + "  ");
    }
    return details;
}

}  // namespace

std::string step_tree(const ResultRows& steps, const Wording& say) {
    std::string tree;
    // For each depth: what stands before the children of the step that is open there.
    std::vector<std::string> margins;
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        margins.resize(step->integer("depth"));
        std::string lead;
        std::string margin;
        if (step->integer("depth") > 0) {
            const bool continues = has_later_sibling(step, steps.end());
            lead = margins.back() + (continues ? "├─ " : "└─ ");
            margin = margins.back() + (continues ? "│  " : "   ");
        }
        margins.push_back(margin);
        const bool has_children =
            step + 1 != steps.end() && step[1].integer("depth") > step->integer("depth");
        margin += has_children ? "│ " : "  ";
        tree += headline(*step, lead, margin, say) + step_details(*step, margin);
        if (!step->text("source").empty() && !repeats_note(step, steps.begin())) {
            tree += wrapped(step->text("source"), margin, margin);
        }
    }
    return tree;
}

}  // namespace gridsettle::loaders
