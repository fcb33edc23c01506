// A month with other inputs beside the live one. In each comparison, `from` is live and `to` is supposed.
#pragma once

#include <functional>

#include "analysis/compare.h"

namespace gridsettle::analysis {

struct PartyTotal {
    ComparedSum amounts;
    // Whether a line moves, or its difference is unknown.
    bool is_affected = false;
    // What its supposed total leaves out, by the warnings of unbilled costs.
    std::optional<Quantity> unbilled{};

    void add(const PartyTotal& other);
};

struct WhatIf {
    // Keeps the lines of the parties that are chosen. `codes` are those of the warnings of unbilled costs.
    WhatIf(const MonthResult& live, const MonthResult& supposed,
           const std::function<bool(const Party&)>& is_chosen, std::set<std::string_view> codes);

    std::vector<Compared> lines;
    std::map<Party, PartyTotal> totals;
    // Of all parties.
    ComparedFindings findings;
    std::set<std::string_view> codes_of_unbilled_costs;
};

}  // namespace gridsettle::analysis
