// The steps of explain() for whole bills, each step once in a bill, in the order in which one would redo
// them.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "pg/views/view_call.h"
#include "rules/trace/explanation.h"

namespace gridsettle::pg {

struct BillStep {
    // The line in which it is first used.
    std::string item;
    ExplanationStep explained;
    // What the nearest step that uses it is of, such as a band.
    FactValue context;
    // Steps of a bill that have different values have different labels, as far as their contexts tell them
    // apart.
    std::string label{};
};

struct BillSteps {
    std::string party;
    std::string reference;
    std::vector<BillStep> steps{};
};

// The bills that a statement's function is asked about. After the month and the inputs, its arguments are the
// bill, the kind of party, their codes or NULL for all, and whether the labels are Persian.
struct AskedBills {
    explicit AskedBills(const ViewCall& view);

    bool is_about(const Party& party) const {
        return party.kind == party_kind && (!parties || parties->contains(party.code));
    }
    std::optional<std::string> only_party() const {
        return parties && parties->size() == 1 ? std::optional(*parties->begin()) : std::nullopt;
    }
    // Its statement then lists hours in place of steps.
    bool is_worked_by_hour() const;

    Month month;
    std::string bill;
    std::string party_kind;
    std::optional<std::set<std::string>> parties;
    Language language = Language::english;
};

void visit_bill_steps(Inputs& inputs, const AskedBills& asked,
                      const std::function<void(const BillSteps&)>& visit);

}  // namespace gridsettle::pg
