// A dataset's columns, as pieces of SQL on a row named r.
#pragma once

#include "pg/readers/inputs.h"

namespace gridsettle::pg {

struct DatasetShape {
    struct Column {
        std::string name;
        std::string kind;
        std::string sql_type;
        std::string refers_to;
        bool is_key;
    };
    // Maps a column to the SQL that takes its place.
    using Replacements = std::map<std::string, std::string>;

    explicit DatasetShape(std::string_view dataset);

    const Column* find(std::string_view column) const;
    bool has(std::string_view column) const { return find(column) != nullptr; }
    bool is_hourly() const { return has("hour"); }
    bool is_dated() const;
    // valid_from or from_month, if a row holds until the next one of its series. Otherwise it is empty.
    std::string_view in_force_from() const;

    // Every column, with change and source_line.
    std::string select_list(const Replacements& replaced = {}) const;
    std::string key(std::string_view alias, std::string_view without = "") const;
    // The first and the last day that a row is about. An open end is infinite.
    std::pair<std::string, std::string> days() const;
    // Whether bills that read these days read a row with that first and last day.
    std::string is_read(const std::pair<std::string, std::string>& days, Period read) const;

    std::string name;
    std::vector<Column> columns;
};

// The value of one SQL expression, as text. NULL gives "".
std::string sql_value(const std::string& sql);
// Some text columns of a query's rows. No query may run while another one hands on its rows, so this keeps
// them.
template <class... Names>
auto texts_of(const std::string& sql, Names... columns) {
    std::vector<std::array<std::string, sizeof...(Names)>> rows;
    Inputs::query("changes", sql, [&](Row& row) { rows.push_back({row.code(columns)...}); });
    return rows;
}
// Whether "SELECT FROM" these clauses finds a row.
bool finds_row(const std::string& clauses);
// Raises the first fault of rows that are not stored. `masters_sql` is as for rule_scope_sql().
void require_no_fault(const DatasetShape& shape, const std::string& rows, const std::string& masters_sql);

}  // namespace gridsettle::pg
