// The rules of the input tables, for rows that come as arguments. They are read from the extension's own SQL
// functions, from which install() also makes the tables' checks, so they need no table.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "exact/ratio.h"

namespace gridsettle::pg {

// The values that a column or a parameter may have.
struct ValueRule {
    struct Bound {
        Ratio value;
        bool is_included;
    };
    struct Choice {
        std::string word;
        std::string persian;
    };

    std::optional<Bound> lowest;
    std::optional<Bound> highest;
    bool is_whole = false;
    std::vector<Choice> choices{};

    // What was expected, such as "at most 100", if the number breaks the rule.
    std::optional<std::string> expected_instead_of(const Ratio& number) const;
};

using ValueRules = std::map<std::string, ValueRule, std::less<>>;

// A column that is not described may have any value.
const ValueRule& column_rule(std::string_view dataset, std::string_view column);
const ValueRules& parameter_rules();

}  // namespace gridsettle::pg
