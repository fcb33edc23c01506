// Parts of the queries that the checks read their rows with.
#pragma once

#include <fmt/ranges.h>

#include "pg/readers/inputs.h"
#include "rules/findings/findings.h"

namespace gridsettle::pg {

// That the column holds one of these codes.
inline std::string among_sql(std::string_view column, const Touched& codes) {
    if (!codes) {
        return "true";
    }
    std::vector<std::string> literals(codes->size());
    std::ranges::transform(*codes, literals.begin(), sql_text);
    return fmt::format("{} = ANY (ARRAY[{}]::text[])", column, fmt::join(literals, ", "));
}

inline bool has_rows(std::string_view dataset, const std::string& sql) {
    bool is_found = false;
    Inputs::query(dataset, sql + " LIMIT 1", [&](Row& /*row*/) { is_found = true; });
    return is_found;
}

}  // namespace gridsettle::pg
