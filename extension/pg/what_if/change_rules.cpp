#include "pg/what_if/change_rules.h"

#include <fmt/ranges.h>

#include "pg/bills/catalog.h"
#include "values/dates.h"
#include "values/json.h"
#include "values/spelling.h"

namespace gridsettle::pg {
namespace {

const std::pair<std::string, std::string> days_of_piece{"piece.starts", "piece.ends"};

[[noreturn]] void refuse_rule(const DatasetShape& shape, int place, const std::string& fault) {
    throw std::domain_error(fmt::format("rule {} of {} {}", place, shape.name, fault));
}

bool names_party(std::string_view column) {
    return column == "owner" || std::ranges::count(party_kinds(), column, &PartyKind::code_column) > 0;
}

// Whether a blank in this column means 0. Any other blank is missing or a default, and `add` leaves it blank.
bool is_blank_zero(const DatasetShape& shape, std::string_view column) {
    const std::vector<std::string_view> of_any_dataset = split(
        "dev2 dev3 dev5 dev6 dev7 dev8 energy_payment opportunity_payment gsd_penalty gsd_nf_penalty "
        "noncooperation_penalty reverse_mwh gas_m3 gasoil_l mazut_l import_mwh export_mwh non_industrial_pct",
        ' ');
    return std::ranges::count(of_any_dataset, column) > 0 ||
           (shape.has("from_date") && column.ends_with("_kwh"));
}

class RuleReader {
public:
    RuleReader(const DatasetShape& shape, int place) : shape_(shape), rule_{place} {}

    ChangeRule read(std::string_view json, const Grants& grants) {
        const std::string parts = fmt::format(
            "SELECT key, jsonb_typeof(value) AS type, value #>> '{{}}' AS value FROM jsonb_each({}) "
            "ORDER BY array_position('{{set,multiply,add}}', key)",
            sql_text(json));
        for (const auto& [part, type, value] : texts_of(parts, "key", "type", "value")) {
            read_part(part, type, value);
        }
        if (rule_.edits.empty()) {
            refuse("changes nothing; expected a column in multiply, add or set");
        }
        if (shape_.name == "parameters" && !rule_.where.contains("name")) {
            refuse(R"(names no parameter; expected a "where" such as {"name": "vat_pct"})");
        }
        add_scopes(grants);
        return rule_;
    }

private:
    [[noreturn]] void refuse(const std::string& fault) const { refuse_rule(shape_, rule_.place, fault); }

    void read_part(const std::string& part, const std::string& type, const std::string& value) {
        if (part != "from" && part != "where" && part != "multiply" && part != "add" && part != "set") {
            refuse(fmt::format("has the field {}; expected where, from, multiply, add or set",
                               json_string(part)));
        }
        if (type == "null") {
            return;
        }
        if (part == "from") {
            return read_first_day(value);
        }
        if (type != "object" ||
            finds_row(fmt::format("jsonb_each({}) WHERE jsonb_typeof(value) IN ('array', 'object')",
                                  sql_text(value)))) {
            refuse(fmt::format(R"(has a "{}" of another form; expected one value for each column)", part));
        }
        const std::string cells = fmt::format(
            "SELECT key, gridsettle_internal.read_cell('{}', key, value) AS value FROM jsonb_each_text({})",
            shape_.name, sql_text(value));
        for (const auto& [column, cell] : texts_of(cells, "key", "value")) {
            part == "where" ? read_equality(*shape_.find(column), cell)
                            : read_edit(part, *shape_.find(column), cell);
        }
    }

    void read_first_day(const std::string& written) {
        try {
            const std::optional<Month> month = month_alone(written, {});
            rule_.from = month ? month->days().first : gridsettle::read_day(written, {});
        } catch (const BadValue&) {
            refuse(fmt::format("begins on {}; expected a day such as 1403/01/01", json_string(written)));
        }
        const CivilDate day = to_jalali(*rule_.from);
        if (!shape_.is_dated()) {
            refuse(R"(has a "from", but these rows have no dates)");
        }
        if ((shape_.has("month") || shape_.has("from_month")) && day.day != 1) {
            refuse(fmt::format("begins on {}; expected the first day of a month", jalali_text(*rule_.from)));
        }
        if (shape_.has("year") && (day.month != 1 || day.day != 1)) {
            refuse(fmt::format("begins on {}; expected the first day of a year", jalali_text(*rule_.from)));
        }
    }

    void read_equality(const DatasetShape::Column& column, const std::string& value) {
        if (!column.is_key && !names_party(column.name)) {
            refuse(fmt::format("chooses rows by {}; expected a column of the key, or a party's code",
                               column.name));
        }
        rule_.where[column.name] = value.empty()
                                       ? fmt::format("coalesce(r.{}::text, '') = ''", column.name)
                                       : fmt::format("r.{} = {}", column.name, literal(column, value));
    }

    void read_edit(const std::string& verb, const DatasetShape::Column& column, const std::string& value) {
        if (column.is_key || column.kind == "day" || names_party(column.name)) {
            refuse(fmt::format("would change {}, and a rule cannot change a key, a party or a date",
                               column.name));
        }
        if (verb != "set" && (column.kind != "number" || value.empty())) {
            refuse(fmt::format("cannot {} {}; expected a column of quantities, and a number", verb,
                               column.name));
        }
        // A factor keeps all of its decimals.
        rule_.edits.push_back(
            {verb, column.name, verb == "set" ? literal(column, value) : sql_text(value) + "::numeric"});
    }

    static std::string literal(const DatasetShape::Column& column, const std::string& value) {
        return fmt::format("{}::{}", value.empty() ? "NULL" : sql_text(value), column.sql_type);
    }

    void add_scopes(const Grants& grants) {
        // A rule that names a valid_from means a stored row, and not a default.
        std::string rows =
            shape_.name == "parameters" && rule_.where.contains("valid_from") ? "NOT r.is_default" : "true";
        for (const auto& [column, equality] : rule_.where) {
            rows += " AND " + equality;
        }
        const auto is_of_party = [](const DatasetShape::Column& column) { return names_party(column.name); };
        if (!grants || std::ranges::none_of(shape_.columns, is_of_party)) {
            return rule_.scopes.push_back({rows, rule_.from, {}});
        }
        for (const OwnRows& own : *grants) {
            if (!shape_.has(own.code_column)) {
                continue;
            }
            const std::string own_rows =
                fmt::format("{} AND r.{} = ANY ({})", rows, own.code_column, own.codes_sql);
            // A party's state of the inputs holds only its granted readings.
            const bool is_limited = shape_.is_dated() && !shape_.has("from_date");
            rule_.scopes.push_back({own_rows, is_limited ? std::max(rule_.from, own.first_day) : rule_.from,
                                    is_limited ? own.end : std::nullopt});
        }
    }

    const DatasetShape& shape_;
    ChangeRule rule_;
};

std::string applies_sql(const ChangeRule& rule) {
    std::string any = "false";
    for (const ChangeRule::Scope& scope : rule.scopes) {
        any += " OR " + scope.rows_sql;
        any += scope.from ? " AND piece.starts >= " + sql_day(*scope.from) : "";
        any += scope.end ? " AND piece.starts < " + sql_day(*scope.end) : "";
    }
    return "(" + any + ")";
}

// The parameters with their defaults as rows, each until the user's first row. A default that differs between
// the regimes has no value.
std::string with_defaults_sql(const std::string& rows) {
    return fmt::format(R"((
        SELECT name, valid_from, value, change, source_line, false AS is_default FROM {0} AS stored
        UNION ALL
        SELECT name, since, CASE count(DISTINCT value) WHEN 1 THEN min(value) END, NULL, NULL, true
        FROM gridsettle.parameter_defaults() AS shipped, coalesce(valid_from, DATE '1900-01-01') AS since
        WHERE NOT EXISTS (SELECT FROM {0} AS stored WHERE stored.name = shipped.name AND stored.valid_from <= since)
        GROUP BY name, since))",
                       rows);
}

}  // namespace

bool ChangeRule::changes(std::string_view column) const {
    return std::ranges::count(edits, column, &Edit::column) > 0;
}

ChangeRule read_rule(const DatasetShape& shape, int place, std::string_view json, const Grants& grants) {
    return RuleReader(shape, place).read(json, grants);
}

RuledRows::RuledRows(const DatasetShape& shape, const std::vector<ChangeRule>& rules, const std::string& rows)
    : shape_(shape),
      rules_(rules),
      pieces_(pieces_of(shape.name == "parameters" ? with_defaults_sql(rows) : rows)) {}

std::string RuledRows::pieces_of(const std::string& rows) const {
    const auto [first_day, last_day] = shape_.days();
    const std::string_view since = shape_.in_force_from();
    if (since.empty() && shape_.name != "purchases") {
        return fmt::format("{} AS r, LATERAL (SELECT {}, {}) AS piece (starts, ends)", rows, first_day,
                           last_day);
    }
    const std::string ends =
        since.empty() ? last_day
                      : fmt::format("coalesce(lead({0}) OVER (PARTITION BY {1} ORDER BY {0}) - 1, {2})",
                                    first_day, shape_.key("r", since), last_day);
    std::string cuts = "SELECT r.starts";
    for (const ChangeRule& rule : rules_) {
        for (const ChangeRule::Scope& scope : rule.scopes) {
            if (scope.from) {
                cuts += fmt::format(" UNION SELECT {0} WHERE {1} AND {0} > r.starts AND {0} <= r.ends",
                                    sql_day(*scope.from), scope.rows_sql);
            }
        }
    }
    return fmt::format(R"(
        (SELECT *, {} AS starts, {} AS ends FROM {} AS r) AS r,
        LATERAL (SELECT cut, coalesce(lead(cut) OVER (ORDER BY cut) - 1, r.ends) FROM ({}) AS cuts (cut)) AS piece (starts, ends))",
                       first_day, ends, rows, cuts);
}

// Each step names the value before it only once, so the SQL grows no faster than the rules.
std::string RuledRows::value_after(std::size_t rules, const std::string& column) const {
    const int decimals = shape_.find(column)->sql_type.ends_with(",18)") ? 18 : Micros::decimals;
    std::string value = "r." + column;
    for (const ChangeRule& rule : std::span(rules_).first(rules)) {
        for (const auto& [verb, edited, given] : rule.edits) {
            if (edited != column) {
                continue;
            }
            const std::string applies = applies_sql(rule);
            if (verb == "set") {
                value = fmt::format("CASE WHEN {} THEN {} ELSE {} END", applies, given, value);
            } else if (verb == "multiply") {
                value = fmt::format("round({} * CASE WHEN {} THEN {} ELSE 1 END, {})", value, applies, given,
                                    decimals);
            } else {
                if (is_blank_zero(shape_, column)) {
                    value = fmt::format("coalesce({}, CASE WHEN {} THEN 0 END)", value, applies);
                }
                value = fmt::format("round({} + CASE WHEN {} THEN {} ELSE 0 END, {})", value, applies, given,
                                    decimals);
            }
        }
    }
    return value;
}

std::string RuledRows::is_changed() const {
    std::vector<std::string> each(rules_.size());
    std::ranges::transform(rules_, each.begin(), applies_sql);
    return fmt::format("({})", fmt::join(each, " OR "));
}

std::string RuledRows::relation_where(const std::string& condition) const {
    DatasetShape::Replacements values{{"valid_from", "piece.starts"},
                                      {"from_month", "gridsettle.jalali_month(piece.starts)"}};
    if (shape_.has("first_day")) {
        values.insert({{"first_day", "piece.starts"}, {"last_day", "piece.ends"}});
    }
    for (const DatasetShape::Column& column : shape_.columns) {
        values.try_emplace(column.name, value_after(rules_.size(), column.name));
    }
    // An unchanged default stays out, since a row would also replace the regimes' own defaults.
    const std::string is_kept = shape_.name == "parameters" ? "NOT r.is_default OR " + is_changed() : "true";
    return fmt::format("(SELECT {} FROM {} WHERE ({}) AND {})", shape_.select_list(values), pieces_, is_kept,
                       condition);
}

bool RuledRows::matches(const ChangeRule& rule, const std::string& condition) const {
    return finds_row(fmt::format("{} WHERE {} AND {}", pieces_, applies_sql(rule), condition));
}

void RuledRows::require_sound(Period read, const std::string& masters_sql) const {
    const std::string is_read = shape_.is_read(days_of_piece, read);
    std::set<std::string> edited;
    for (std::size_t place = 0; place < rules_.size(); ++place) {
        const ChangeRule& rule = rules_[place];
        // The days that are read come first, since they are quicker to search.
        if (!matches(rule, is_read) && !matches(rule, "true")) {
            refuse_rule(shape_, rule.place,
                        R"(matches no row; check the codes and dates of its "where" and "from")");
        }
        if (shape_.name == "parameters" &&
            matches(rule, fmt::format("r.is_default AND {} IS NULL", value_after(place + 1, "value")))) {
            refuse_rule(shape_, rule.place,
                        R"(meets a default that differs by regime; give its new value in "set")");
        }
        for (const ChangeRule::Edit& edit : rule.edits) {
            edited.insert(edit.column);
        }
    }
    // Keys, dates and references are as they were, so only the checks of values can fail.
    const std::string is_faulty = sql_value(fmt::format(
        "SELECT string_agg('(' || broken_when || ')', ' OR ') FROM gridsettle.dataset_rules "
        "WHERE dataset = '{}' AND sqlstate IN ('23502', '23514') AND ({} OR column_name = ANY ('{{{}}}'))",
        shape_.name, !shape_.is_hourly(), fmt::join(edited, ",")));
    if (!is_faulty.empty()) {
        const std::string changed =
            relation_where(is_changed() + " AND " + (shape_.is_hourly() ? is_read : "true"));
        const std::string faulty = fmt::format("(SELECT * FROM {} AS r WHERE {})", changed, is_faulty);
        if (finds_row(faulty + " AS faulty")) {
            require_no_fault(shape_, faulty, masters_sql);
        }
    }
}

void RuledRows::remark_on_idle(Period read, analysis::Notices& notices) const {
    namespace notice = analysis::notice;
    const std::string is_read = shape_.is_read(days_of_piece, read);
    for (std::size_t place = 0; place < rules_.size(); ++place) {
        const ChangeRule& rule = rules_[place];
        std::string moves = "false";
        std::string has_value = "false";
        for (const ChangeRule::Edit& edit : rule.edits) {
            const std::string after = value_after(place + 1, edit.column);
            moves += fmt::format(" OR {} IS DISTINCT FROM {}", after, value_after(place, edit.column));
            has_value += edit.verb == "set" ? " OR true" : fmt::format(" OR {} IS NOT NULL", after);
        }
        const auto reads_one_that = [&](const std::string& condition) {
            return matches(rule, fmt::format("{} AND ({})", is_read, condition));
        };
        const Facts facts{{"dataset", shape_.name}, {"count", Ratio(rule.place)}};
        if (!reads_one_that("true")) {
            notices.remark(notice::unread_rule, facts);
        } else if (!reads_one_that(moves)) {
            notices.remark(reads_one_that(has_value) ? notice::same_rule : notice::rule_on_blanks, facts);
        }
    }
}

}  // namespace gridsettle::pg
