#include "pg/functions/input_rules.h"

#include <fmt/core.h>

#include "pg/readers/inputs.h"
#include "values/spelling.h"

namespace gridsettle::pg {
namespace {

constexpr std::string_view bounds_sql =
    "pg_catalog.lower(bounds) AS lowest, pg_catalog.lower_inc(bounds) AS includes_lowest, "
    "pg_catalog.upper(bounds) AS highest, pg_catalog.upper_inc(bounds) AS includes_highest";

ValueRule rule_with_bounds(Row& row) {
    const auto bound = [&](const char* value_column, const char* inclusion_column) {
        const std::optional<Ratio> value = row.optional_number(value_column);
        const bool is_included = row.truth(inclusion_column, false);
        return value ? std::optional(ValueRule::Bound{*value, is_included}) : std::nullopt;
    };
    return {bound("lowest", "includes_lowest"), bound("highest", "includes_highest")};
}

using RulesByDataset = std::map<std::string, ValueRules, std::less<>>;

RulesByDataset read_column_rules() {
    RulesByDataset rules;
    const std::string meanings_sql = fmt::format(
        "SELECT dataset, column_name, kind, {} FROM gridsettle_internal.column_meanings()", bounds_sql);
    Inputs::query("column_meanings", meanings_sql, [&](Row& row) {
        ValueRule rule = rule_with_bounds(row);
        rule.is_whole = row.text("kind") == "integer";
        ValueRules& of_dataset = rules[row.code("dataset")];
        of_dataset[row.code("column_name")] = rule;
    });
    Inputs::query("column_choices",
                  "SELECT dataset, column_name, pg_catalog.unnest(words) AS word, "
                  "pg_catalog.unnest(words_fa) AS persian "
                  "FROM gridsettle_internal.column_choices()",
                  [&](Row& row) {
                      ValueRules& of_dataset = rules[row.code("dataset")];
                      ValueRule& rule = of_dataset[row.code("column_name")];
                      rule.choices.push_back({row.code("word"), normal_code(row.text("persian"))});
                  });
    return rules;
}

ValueRules read_parameter_rules() {
    ValueRules rules;
    const std::string sql =
        fmt::format("SELECT name, is_whole, {} FROM gridsettle_internal.parameter_definitions()", bounds_sql);
    Inputs::query("parameter_definitions", sql, [&](Row& row) {
        ValueRule rule = rule_with_bounds(row);
        rule.is_whole = row.truth("is_whole", false);
        rules[row.code("name")] = rule;
    });
    return rules;
}

}  // namespace

std::optional<std::string> ValueRule::expected_instead_of(const Ratio& number) const {
    if (lowest && (lowest->is_included ? number < lowest->value : number <= lowest->value)) {
        const std::string bound = lowest->value.short_text(Micros::decimals);
        return lowest->is_included ? bound + " or more" : "above " + bound;
    }
    if (highest && (highest->is_included ? number > highest->value : number >= highest->value)) {
        return (highest->is_included ? "at most " : "below ") + highest->value.short_text(Micros::decimals);
    }
    if (is_whole && number != number.rounded()) {
        return "a whole number";
    }
    return std::nullopt;
}

// The rules are constants of this version of the extension, so a session reads them once.
const ValueRule& column_rule(std::string_view dataset, std::string_view column) {
    static const RulesByDataset rules = read_column_rules();
    static const ValueRule any_value;
    for (const std::string_view owner : {dataset, std::string_view("*")}) {
        if (const auto columns = rules.find(owner); columns != rules.end()) {
            if (const auto rule = columns->second.find(column); rule != columns->second.end()) {
                return rule->second;
            }
        }
    }
    return any_value;
}

const ValueRules& parameter_rules() {
    static const ValueRules rules = read_parameter_rules();
    return rules;
}

}  // namespace gridsettle::pg
