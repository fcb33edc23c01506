// Finds the traced quantity that a call of explain() asks about.
#pragma once

#include "pg/readers/inputs.h"
#include "rules/common/focus.h"

namespace gridsettle::pg {

struct Question {
    Month month;
    std::string party;
    std::string item;        // a term's name, or its Persian label
    std::string party_kind;  // these two may be empty
    std::string reference;
    std::optional<MarketHourId> hour;
};

struct Answer {
    std::string_view party_kind;
    std::string reference;
    Quantity quantity;
};

// A kind of party, and the items of it that one computation gives.
struct Subject {
    std::string_view party_kind;
    std::string_view dataset;  // lists the parties in a column named after their kind; empty if there is none
    bool is_hourly;
    std::vector<const Term*> items;
    // Every quantity that it gives for the party in focus. The first with the item's name is the one
    // explained.
    std::vector<Answer> (*compute)(Inputs&, Month, const Focus&);
};

const std::vector<Subject>& subjects();

// Refuses a question that nothing answers, or that more than one thing does.
Quantity answer(Inputs& inputs, const Question& question);

}  // namespace gridsettle::pg
