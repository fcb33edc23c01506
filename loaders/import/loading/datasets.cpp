#include "import/loading/datasets.h"

#include <algorithm>
#include <map>

#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

const std::map<std::string, Kind> kinds_by_name{
    {"code", Kind::code},       {"text", Kind::text},     {"choice", Kind::choice},  {"day", Kind::day},
    {"month", Kind::month},     {"year", Kind::year},     {"hour", Kind::hour},      {"time", Kind::time},
    {"integer", Kind::integer}, {"number", Kind::number}, {"boolean", Kind::boolean}};

std::vector<std::string> lines_of(const std::string& text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    return {lines.begin(), text.empty() ? lines.begin() : lines.end()};
}

// A code that must be listed is looked for in its list alone. One company's own data lists no buyers.
std::set<std::string> unusual_codes(Database database) {
    const Value search = database.value(R"(
        SELECT string_agg(format('SELECT DISTINCT %I AS code FROM gridsettle.%I', column_name, dataset), ' UNION ')
        FROM gridsettle.dataset_columns WHERE kind = 'code' AND coalesce(refers_to, 'buyers') = 'buyers')");
    std::set<std::string> codes;
    for (const ResultRow& row : database.query(search.value())) {
        if (const std::string code = row.text("code"); plain_code(code) != code) {
            codes.insert(code);
        }
    }
    return codes;
}

}  // namespace

std::vector<Dataset> read_datasets(Database& database) {
    const ResultRows rows = database.query(R"(
        SELECT dataset, is_hourly, d.label_en AS dataset_en, d.label_fa AS dataset_fa,
               column_name, kind, is_key, is_required, unit, c.label_en, c.label_fa, c.description,
               array_to_string(choices, chr(10)) AS choices, array_to_string(choices_fa, chr(10)) AS choices_fa,
               (SELECT coalesce(max((atttypmod - 4) & 65535), 0) FROM pg_attribute
                WHERE attrelid = to_regclass('gridsettle.' || dataset) AND attname = column_name
                  AND atttypid = 'numeric'::regtype AND atttypmod > 0) AS decimals
        FROM gridsettle.datasets AS d JOIN gridsettle.dataset_columns AS c USING (dataset)
        ORDER BY d.position, c.position)");
    std::vector<Dataset> datasets;
    for (const ResultRow& row : rows) {
        if (datasets.empty() || datasets.back().name != row["dataset"]) {
            datasets.push_back({row.text("dataset"),
                                {},
                                row.is_true("is_hourly"),
                                row.text("dataset_en"),
                                row.text("dataset_fa")});
        }
        datasets.back().columns.push_back(
            {row.text("column_name"), kinds_by_name.at(row.text("kind")), row.is_true("is_key"),
             row.is_true("is_required"), row.text("unit"), row.text("label_en"), row.text("label_fa"),
             row.text("description"), lines_of(row.text("choices")), lines_of(row.text("choices_fa")),
             static_cast<int>(row.integer("decimals"))});
    }
    for (Dataset& dataset : datasets) {
        dataset.dataset_for_energy = dataset.name == "purchases" ? "reading_purchases" : "";
    }
    return datasets;
}

StoredCodes stored_codes(const std::string& database_name) {
    const auto codes = std::make_shared<std::optional<std::set<std::string>>>();
    return [codes, database_name](const std::string& code) {
        if (!*codes) {
            *codes = unusual_codes(Database(database_name));
        }
        return (*codes)->contains(code);
    };
}

}  // namespace gridsettle::loaders
