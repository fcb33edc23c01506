// Changes that hold for all matching rows, such as {"where": {"plant": "A"}, "multiply": {"mwh": 2}}.
#pragma once

#include "analysis/what_if/notices.h"
#include "pg/what_if/dataset_shape.h"

namespace gridsettle::pg {

// Parties whose rows a party's role may change, on some days.
struct OwnRows {
    std::string code_column;
    std::string codes_sql;
    std::optional<Day> first_day;
    std::optional<Day> end;
};
// Nothing for the staff, who may change every row.
using Grants = std::optional<std::vector<OwnRows>>;

struct ChangeRule {
    // Some rows, from a day on. A rule of the staff has one scope, and a party's has one for each grant.
    struct Scope {
        std::string rows_sql;
        std::optional<Day> from;
        std::optional<Day> end;
    };
    struct Edit {
        std::string verb;
        std::string column;
        std::string value_sql;
    };

    int place = 0;  // among the changes of its dataset, from 1
    std::map<std::string, std::string> where{};
    std::optional<Day> from{};
    std::vector<Scope> scopes{};
    std::vector<Edit> edits{};

    bool changes(std::string_view column) const;
};

// Refuses a rule that is not well formed, or that would change a key, a party or a date.
ChangeRule read_rule(const DatasetShape& shape, int place, std::string_view json, const Grants& grants);

// A FROM-item with some rules applied in turn.
class RuledRows {
public:
    RuledRows(const DatasetShape& shape, const std::vector<ChangeRule>& rules, const std::string& rows);

    std::string relation() const { return relation_where("true"); }
    // Refuses a rule that matches nothing, and a result that the table would refuse. Hourly results are
    // checked only on the days that are read. `masters_sql` is as for rule_scope_sql().
    void require_sound(Period read, const std::string& masters_sql) const;
    // Names the rules that cannot move a bill which reads these days.
    void remark_on_idle(Period read, analysis::Notices& notices) const;

private:
    std::string pieces_of(const std::string& rows) const;
    std::string relation_where(const std::string& condition) const;
    std::string is_changed() const;
    // A column's value after the first so many rules.
    std::string value_after(std::size_t rules, const std::string& column) const;
    bool matches(const ChangeRule& rule, const std::string& condition) const;

    const DatasetShape& shape_;
    const std::vector<ChangeRule>& rules_;
    // A row that is in force across a rule's first day is cut there. This joins each row r to its pieces.
    std::string pieces_;
};

}  // namespace gridsettle::pg
