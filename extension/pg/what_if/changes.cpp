#include "pg/what_if/changes.h"

#include <fmt/core.h>

#include "pg/arguments.h"

namespace gridsettle::pg {
namespace {

Grants grants_in(const std::string& state_sql) {
    if (sql_value(state_sql + " ? 'grants'") != "true") {
        return std::nullopt;
    }
    const std::string sql = fmt::format(R"(
        SELECT code_column, quote_literal(array_agg(party)) AS codes, lower(days) AS first_day, upper(days) AS end_day
        FROM jsonb_to_recordset({} -> 'grants') AS own (party_kind text, party text, days daterange)
        JOIN gridsettle_internal.party_kinds() USING (party_kind) GROUP BY code_column, days)",
                                        state_sql);
    std::vector<OwnRows> grants;
    Inputs::query("grants", sql, [&](Row& row) {
        grants.push_back({row.code("code_column"), row.code("codes"), row.optional_day("first_day"),
                          row.optional_day("end_day")});
    });
    return grants;
}

std::string json_array_sql(const std::string& objects) {
    return sql_text("[" + objects + "]");
}

}  // namespace

Changes::Changes(Inputs base, const std::string& changes_sql, const std::string& state_sql)
    : base_(std::move(base)) {
    constexpr std::size_t most_rules = 100;
    const Grants grants = grants_in(state_sql);
    const std::string entries = fmt::format(R"(
        SELECT dataset, place::text, entry::text,
               CASE WHEN gridsettle_internal.is_rule(entry) THEN 'rule' WHEN entry -> 'remove' = 'true' THEN 'removal' END AS kind
        FROM jsonb_each({}) AS given (dataset, entries), jsonb_array_elements(entries) WITH ORDINALITY AS listed (entry, place))",
                                            changes_sql);
    for (const auto& [dataset, place, entry, kind] : texts_of(entries, "dataset", "place", "entry", "kind")) {
        if (!changes_.contains(dataset)) {
            changes_.emplace(dataset, OfDataset{DatasetShape(dataset)});
        }
        OfDataset& changes = changes_.at(dataset);
        if (kind != "rule") {
            std::string& objects = kind == "removal" ? changes.removed : changes.rows;
            objects.append(objects.empty() ? "" : ",").append(entry);
        } else if (changes.rules.size() < most_rules) {
            changes.rules.push_back(read_rule(changes.shape, std::stoi(place), entry, grants));
        } else {
            throw std::length_error(fmt::format("expected at most {} rules of {}", most_rules, dataset));
        }
    }
    for (auto& [dataset, changes] : changes_) {
        const std::string keys = changes.removed.empty()
                                     ? "[]"
                                     : sql_value(fmt::format("gridsettle_internal.read_given_rows('{}', {})",
                                                             dataset, json_array_sql(changes.removed)));
        changes.removed_keys = fmt::format("pg_catalog.jsonb_populate_recordset(NULL::gridsettle.{}, {})",
                                           dataset, sql_text(keys));
    }
}

std::string Changes::OfDataset::without_removed(const std::string& stored) const {
    return removed.empty()
               ? stored
               : fmt::format(
                     "(SELECT * FROM {} AS kept WHERE NOT EXISTS (SELECT FROM {} AS removed WHERE ({}) = ({})))",
                     stored, removed_keys, shape.key("removed"), shape.key("kept"));
}

std::string Changes::OfDataset::with_given(const std::string& kept) const {
    const std::string distinct =
        fmt::format("(SELECT DISTINCT ON ({}) * FROM {} AS r)", shape.key("r"), given);
    return rows.empty() ? kept
                        : sql_value(fmt::format("gridsettle_internal.overlaid_sql('{}', {}, {})", shape.name,
                                                sql_text(kept), sql_text(distinct)));
}

std::string Changes::OfDataset::ruled(const std::string& all_rows) const {
    return rules.empty() ? all_rows : RuledRows(shape, rules, all_rows).relation();
}

std::string Changes::kept_rows(const std::string& dataset) {
    const std::string& stored = base_.relation(dataset);
    return changes_.contains(dataset) ? changes_.at(dataset).without_removed(stored) : stored;
}

// A row can be removed only if it is there, and if no row that stays refers to it.
void Changes::require_removable(const OfDataset& changes) {
    const std::string& dataset = changes.shape.name;
    const std::string keys =
        fmt::format("SELECT {} FROM {} AS r", changes.shape.key("r"), changes.removed_keys);
    const std::string absent = fmt::format(
        "SELECT coalesce(gridsettle_internal.key_text('{0}', to_jsonb(r)), '') AS key, gridsettle_internal.key_sql('{0}') AS columns "
        "FROM ({1} EXCEPT SELECT {2} FROM {3} AS r) AS r ORDER BY {2} LIMIT 1",
        dataset, keys, changes.shape.key("r"), base_.relation(dataset));
    Inputs::query(dataset, absent, [&](Row& row) {
        throw std::domain_error(
            fmt::format("{} has no row ({}) to remove; expected the key of a stored row: {}", dataset,
                        row.text("key"), row.text("columns")));
    });
    const std::string referring =
        fmt::format("SELECT * FROM gridsettle_internal.referring_datasets('{}') AS name", dataset);
    for (const auto& [name] : texts_of(referring, "name")) {
        const std::string orphan =
            sql_value(fmt::format("format(gridsettle_internal.dataset_query('{}', 'orphan'), {}, {})",
                                  dataset, sql_text(kept_rows(name)), sql_text(keys)));
        sql_value(fmt::format("gridsettle_internal.refuse_orphan('{}', '{}', ({}))", dataset, name, orphan));
    }
}

// What the checks of a dataset's rows look at, as jsonb for rule_scope_sql().
std::string Changes::masters_of(const OfDataset& changes) {
    // A reading can overlap only those of its own customer.
    const std::string whose =
        changes.shape.name == "meter_readings" ? base_.wanted_party_sql("customer") : "true";
    const std::string neighbours = fmt::format("(SELECT * FROM {} AS r WHERE {})", changes.with_rows, whose);
    std::string members = fmt::format("'{}', {}::text", changes.shape.name, sql_text(neighbours));
    for (const DatasetShape::Column& column : changes.shape.columns) {
        if (!column.refers_to.empty()) {
            members +=
                fmt::format(", '{}', {}::text", column.refers_to, sql_text(relation(column.refers_to)));
        }
    }
    return fmt::format("jsonb_build_object({})", members);
}

const std::string& Changes::relation(const std::string& dataset) {
    const auto found = changes_.find(dataset);
    if (found == changes_.end()) {
        return base_.relation(dataset);
    }
    OfDataset& changes = found->second;
    if (!changes.with_rules.empty()) {
        return changes.with_rules;
    }
    if (!changes.removed.empty()) {
        require_removable(changes);
    }
    const std::string kept = kept_rows(dataset);
    if (!changes.rows.empty()) {
        changes.given = sql_value(fmt::format("gridsettle_internal.given_rows_sql('{}', {}, {})", dataset,
                                              sql_text(kept), json_array_sql(changes.rows)));
    }
    changes.with_rows = changes.with_given(kept);
    if (!changes.rows.empty()) {
        require_no_fault(changes.shape, changes.given, masters_of(changes));
    }
    changes.with_rules = changes.ruled(changes.with_rows);
    return changes.with_rules;
}

Inputs Changes::laid_over(Inputs other) {
    // Energy payments are inputs, and do not follow a rule for commitments or energy.
    if (other.priced_as || has_energy_rule(false)) {
        other.priced_as = std::make_shared<Inputs>(other.priced_as ? *other.priced_as : other);
    }
    for (const auto& [dataset, changes] : changes_) {
        relation(dataset);
        other.replace(dataset,
                      changes.ruled(changes.with_given(changes.without_removed(other.relation(dataset)))));
    }
    // A supposed published price still takes the place of the market's ratio.
    if (other.priced_as) {
        other.priced_as->replace("market_hours", other.relation("market_hours"));
    }
    return other;
}

void Changes::require_sound(const std::string& dataset, Period read) {
    relation(dataset);
    const OfDataset& changes = changes_.at(dataset);
    if (!changes.rules.empty()) {
        RuledRows(changes.shape, changes.rules, changes.with_rows).require_sound(read, masters_of(changes));
    }
}

void Changes::require_all_sound(const DaysRead& days_read) {
    for (const auto& [dataset, changes] : changes_) {
        require_sound(dataset, days_read(dataset));
    }
}

void Changes::remark_on_idle(const DaysRead& days_read, analysis::Notices& notices) {
    for (const auto& [dataset, changes] : changes_) {
        RuledRows(changes.shape, changes.rules, changes.with_rows)
            .remark_on_idle(days_read(dataset), notices);
        if (!changes.rows.empty() || !changes.removed.empty()) {
            remark_on_idle_rows(changes, days_read(dataset), notices);
        }
    }
}

// A row is not idle if either it or the stored row that it replaces is read.
void Changes::remark_on_idle_rows(const OfDataset& changes, Period read, analysis::Notices& notices) {
    namespace notice = analysis::notice;
    constexpr std::array reasons{&notice::same_rows, &notice::unread_rows, &notice::superseded_rows};
    const DatasetShape& shape = changes.shape;
    const std::string& stored = base_.relation(shape.name);
    const std::string is_read = shape.is_read(shape.days(), read);
    const std::string cells = "to_jsonb(r) - '{change,source_line}'::text[]";
    std::string touched = fmt::format("SELECT {}, NULL::jsonb AS cells, false AS is_read FROM {} AS r",
                                      shape.select_list(), changes.removed_keys);
    if (!changes.rows.empty()) {
        touched += fmt::format(" UNION ALL SELECT {}, {}, {} FROM {} AS r", shape.select_list(), cells,
                               is_read, changes.given);
    }
    std::string is_superseded = "false";
    if (const std::string_view since = shape.in_force_from(); !since.empty()) {
        is_superseded = fmt::format(
            "EXISTS (SELECT FROM {0} AS r WHERE ({1}) = ({2}) AND r.{3} > touched.{3} AND {4} <= {5} OFFSET 0)",
            kept_rows(shape.name), shape.key("r", since), shape.key("touched", since), since,
            shape.days().first, sql_day(read.first));
    }
    const std::string sql = fmt::format(R"(
        SELECT reason, count(*)::integer, gridsettle_internal.key_text('{0}', (array_agg(to_jsonb(touched) ORDER BY source_line))[1]) AS key
        FROM ({1}) AS touched
        LEFT JOIN LATERAL (SELECT {2} AS cells, {3} AS is_read FROM {4} AS r WHERE ({5}) = ({6}) LIMIT 1) AS stored ON true
        CROSS JOIN LATERAL (SELECT CASE WHEN touched.cells = stored.cells THEN 0
                                        WHEN (touched.is_read OR stored.is_read) IS NOT TRUE THEN 1
                                        WHEN {7} THEN 2 END) AS judged (reason)
        WHERE reason IS NOT NULL GROUP BY reason)",
                                        shape.name, touched, cells, is_read, stored, shape.key("r"),
                                        shape.key("touched"), is_superseded);
    Inputs::query(shape.name, sql, [&](Row& row) {
        notices.remark_on_rows(*reasons.at(row.integer("reason")), shape.name, row.integer("count"),
                               row.text("key"));
    });
}

bool Changes::has_energy_rule(bool must_lack_payments) const {
    std::vector<const ChangeRule*> of_energy;
    std::vector<const ChangeRule*> of_payments;
    for (const auto& [dataset, changes] : changes_) {
        for (const ChangeRule& rule : changes.rules) {
            if (changes.shape.is_hourly() && (rule.changes("mwh") || rule.changes("energy_mwh"))) {
                of_energy.push_back(&rule);
            }
            if (must_lack_payments && rule.changes("energy_payment")) {
                of_payments.push_back(&rule);
            }
        }
    }
    return std::ranges::any_of(of_energy, [&](const ChangeRule* rule) {
        return std::ranges::none_of(of_payments, [&](const ChangeRule* paid) {
            return (paid->where.empty() || paid->where == rule->where) && paid->from <= rule->from;
        });
    });
}

// relation_sql() comes here for a dataset that the state changes.
SQL_FUNCTION(changed_rows_sql) {
    const std::string dataset(text_argument(fcinfo, 0));
    const std::string state = jsonb_sql(fcinfo, 1);
    Changes inputs(Inputs(fcinfo, 1), jsonb_sql(fcinfo, 2), state);
    const std::string month = sql_value(state + " ->> 'month'");
    inputs.require_sound(dataset,
                         month.empty() ? Period() : Month::from_code(std::stoi(month)).value().days());
    return text_datum(inputs.relation(dataset));
}

}  // namespace gridsettle::pg
