#include "pg/what_if/dataset_shape.h"

#include <fmt/ranges.h>

namespace gridsettle::pg {

DatasetShape::DatasetShape(std::string_view dataset) : name(dataset) {
    const std::string sql = fmt::format(
        "SELECT * FROM gridsettle.dataset_columns WHERE dataset = {} ORDER BY position", sql_text(dataset));
    Inputs::query("dataset_columns", sql, [&](Row& row) {
        columns.push_back({row.code("column_name"), row.code("kind"), row.code("sql_type"),
                           row.code("refers_to"), row.truth("is_key", false)});
    });
}

const DatasetShape::Column* DatasetShape::find(std::string_view column) const {
    const auto found = std::ranges::find(columns, column, &Column::name);
    return found == columns.end() ? nullptr : &*found;
}

bool DatasetShape::is_dated() const {
    return std::ranges::any_of(columns, [](const Column& column) {
        return column.is_key && (column.kind == "day" || column.kind == "month" || column.kind == "year");
    });
}

std::string_view DatasetShape::in_force_from() const {
    if (has("valid_from")) {
        return "valid_from";
    }
    return has("from_month") ? "from_month" : "";
}

std::string DatasetShape::select_list(const Replacements& replaced) const {
    std::string list;
    for (const Column& column : columns) {
        const auto other = replaced.find(column.name);
        list += other == replaced.end() ? fmt::format("r.{}, ", column.name)
                                        : fmt::format("{} AS {}, ", other->second, column.name);
    }
    return list + "r.change, r.source_line";
}

std::string DatasetShape::key(std::string_view alias, std::string_view without) const {
    std::vector<std::string> parts;
    for (const Column& column : columns) {
        if (column.is_key && column.name != without) {
            parts.push_back(fmt::format("{}.{}", alias, column.name));
        }
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

std::pair<std::string, std::string> DatasetShape::days() const {
    struct Dated {
        const char* by;
        const char* first_day;
        const char* last_day;
    };
    constexpr auto datings = std::to_array<Dated>({
        {"date", "r.date", "r.date"},
        {"month", "lower(gridsettle.month_days(r.month))", "upper(gridsettle.month_days(r.month)) - 1"},
        {"year", "gridsettle.make_jalali(r.year, 1, 1)",
         "upper(gridsettle.month_days(r.year * 100 + 12)) - 1"},
        {"valid_from", "r.valid_from", "DATE 'infinity'"},
        {"from_month", "lower(gridsettle.month_days(r.from_month))", "DATE 'infinity'"},
        {"first_day", "r.first_day", "r.last_day"},
        {"to_date", "r.from_date", "r.to_date - 1"},
        {"from_date", "r.from_date", "r.from_date"},
    });
    for (const Dated& dated : datings) {
        if (has(dated.by)) {
            return {dated.first_day, dated.last_day};
        }
    }
    return {"DATE '-infinity'", "DATE 'infinity'"};
}

std::string DatasetShape::is_read(const std::pair<std::string, std::string>& days, Period read) const {
    if (read.days() == 0) {
        return "false";
    }
    // A reading is billed in the month of its last day. The start of a fiscal year also ends the one before.
    return fmt::format("({} < {} AND {} >= {}{})", has("to_date") ? days.second : days.first,
                       sql_day(read.end), days.second, sql_day(read.first),
                       name == "parameters" ? " OR r.name = 'fiscal_year_start_month'" : "");
}

std::string sql_value(const std::string& sql) {
    std::string value;
    Inputs::query("value", fmt::format("SELECT ({})::pg_catalog.text AS value", sql),
                  [&](Row& row) { value = row.code("value"); });
    return value;
}

bool finds_row(const std::string& clauses) {
    return sql_value(fmt::format("EXISTS (SELECT FROM {})", clauses)) == "true";
}

void require_no_fault(const DatasetShape& shape, const std::string& rows, const std::string& masters_sql) {
    sql_value(
        fmt::format("SELECT gridsettle_internal.refuse('{0}', fault) "
                    "FROM gridsettle_internal.unstored_faults('{0}', {1}, {2}, 1) AS fault",
                    shape.name, sql_text(rows), masters_sql));
}

}  // namespace gridsettle::pg
