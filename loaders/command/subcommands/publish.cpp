#include <map>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// By the name of the file, with the values spelt as in files.
std::map<std::string, Table> published_tables(Database& database, const Value& run) {
    const ResultRows cells = database.query(R"(
        WITH published AS (
            SELECT *, row_number() OVER (PARTITION BY dataset ORDER BY
                fields -> 'name', fields -> 'tariff', fields -> 'network', fields -> 'valid_from', fields -> 'month',
                fields -> 'date', fields -> 'hour') AS place
            FROM gridsettle.published_rows($1))
        SELECT dataset || '.csv' AS file, place, column_name, kind = 'number' AS is_number,
               CASE kind WHEN 'day' THEN gridsettle.jalali(cell::date)
                         WHEN 'month' THEN gridsettle.month_text(cell::integer)
                         WHEN 'number' THEN trim_scale(cell::numeric)::text
                         ELSE cell END AS value
        FROM published JOIN gridsettle.dataset_columns USING (dataset), jsonb_extract_path_text(fields, column_name) AS cell
        ORDER BY dataset, place, position)",
                                            {run});
    std::map<std::string, Table> tables;
    for (const ResultRow& cell : cells) {
        Table& table = tables[cell.text("file")];
        table.rows.resize(cell.integer("place"));
        if (table.rows.size() == 1) {
            table.headings.push_back({cell.text("column_name"), cell.is_true("is_number")});
        }
        table.rows.back().push_back(cell["value"]);
    }
    return tables;
}

class Publish : public Subcommand {
public:
    Usage usage() override {
        return {
            "publish",
            "Write a run's network values and public rates, as files with which a party can check its bills",
            {"gridsettle publish 1 published/"},
            {{"RUN", &run_, "A run's number, or last"},
             {"DIR", &folder_, "The folder to write; it is created if need be"},
             {"--overwrite", &overwrites_, "Replace files of the same names"}}};
    }

    ExitStatus run() override {
        const Value run = run_argument("RUN", run_);
        const std::map<std::string, Table> tables = published_tables(database(), run);
        const std::filesystem::path folder(folder_);
        for (const auto& [name, table] : tables) {
            if (!overwrites_ && std::filesystem::exists(folder / name)) {
                throw Refusal(fmt::format("{} exists; name another folder, or add --overwrite",
                                          (folder / name).string()));
            }
        }

        make_folder(folder);
        Table written{{{"file"}, {"rows", true}}, {}};
        for (const auto& [name, table] : tables) {
            write_file(folder / name, as_csv(table));
            written.rows.push_back({name, std::to_string(table.rows.size())});
        }
        print(written);
        fmt::print(stderr, "The values of run {} are in {}. A party loads them beside its own data.\n", *run,
                   folder_);
        return ExitStatus::done;
    }

private:
    std::string folder_;
    bool overwrites_ = false;
};

const Listed<Publish> publish_entry;

}  // namespace
}  // namespace gridsettle::loaders
