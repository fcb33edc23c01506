// The causes of a difference with their Rials, as a correction and a dispute give them.
#pragma once

#include "documents/statements/wording.h"

namespace gridsettle::loaders {

struct Cause {
    std::string label;
    // In the order of the table's columns. Both are empty for a cause that has no value.
    Entry first_value;
    Entry second_value;
    std::string unit;
    std::string amount;

    std::vector<Entry> entries(const Wording& say) const;
};

// A table for such rows, under the headings of their two values.
Section causes_table(const std::string& title, const std::string& first, const std::string& second,
                     const Wording& say);

// Names the largest, or is empty. `values` words its first value, its second, and their unit.
std::string main_cause_sentence(const std::vector<Cause>& causes, const Value& net_amount,
                                const Phrase& values, const Wording& say);

}  // namespace gridsettle::loaders
