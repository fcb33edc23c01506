// The values that a party's bill rests on, and that the party may see: its own inputs, the public rates and
// the network's values.
#pragma once

#include "analysis/month_result.h"
#include "pg/explain/bill_steps.h"

namespace gridsettle::pg {

struct ValueDescription {
    const Term* term;
    std::string label;
    bool is_own;
    int position;
    bool is_input = false;
};

struct BillValues {
    analysis::Values values;
    std::map<analysis::Key, ValueDescription> descriptions;
    // Whether the bill is there and all of its lines are known. If not, a value that it lacks says nothing.
    bool is_complete = false;
};

// By the bill's reference.
using PartyValues = std::map<std::string, BillValues>;
// By the party's code.
using ValuesOfParties = std::map<std::string, PartyValues>;

// They are taken from the bills' steps, so a value that a bill does not use is not among them.
ValuesOfParties values_in_steps(Inputs& inputs, const AskedBills& asked);

// For a bill that is worked out by the hour: the values, on each side, of the hours whose cost differs.
std::pair<ValuesOfParties, ValuesOfParties> values_of_moved_hours(Inputs& from, Inputs& to,
                                                                  const AskedBills& asked);

}  // namespace gridsettle::pg
