#include "command/after_load.h"
#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// The latest loads up to a number, oldest first. NULL sets no limit.
Table load_list(Database& database, const Value& last_load, const Value& most_loads) {
    return table_of(database.query(fmt::format(R"(
        SELECT load, {} AS loaded_at, loaded_by, added, changed, removed,
               CASE WHEN cardinality(datasets) > 2 THEN cardinality(datasets) || ' datasets'
                    ELSE array_to_string(datasets, ', ') END AS datasets,
               CASE WHEN cardinality(files) > 1 THEN cardinality(files) || ' files'
                    ELSE coalesce(files[1], 'SQL') END AS source,
               note
        FROM (SELECT * FROM gridsettle.loads WHERE coalesce(load <= $1, true) ORDER BY load DESC LIMIT $2) AS latest
        ORDER BY load)",
                                               tehran_time_sql("loaded_at")),
                                   {last_load, most_loads}));
}

class Loads : public Subcommand {
public:
    Usage usage() override {
        return {"loads",
                "List the loads, which are all transactions that changed inputs, from files or by SQL",
                {"gridsettle loads --last 5"},
                {{"--last", &count_, "Only so many of the latest", "N"}, format_option()}};
    }

    ExitStatus run() override {
        const Value count = number_option("--last", count_, "a number of loads");
        const Table loads = load_list(database(), std::nullopt, count);
        print(loads);
        if (loads.rows.empty()) {
            fmt::print(stderr, "There are no loads to list.\n");
        }
        return ExitStatus::done;
    }

private:
    std::string count_;
};

class Undo : public Subcommand {
public:
    Usage usage() override {
        return {"undo",
                "Put the rows that a load touched back as they were; what was issued stays",
                {"gridsettle loads --last 3", "gridsettle undo 7"},
                {{"LOAD", &load_, "A number that gridsettle loads lists"}},
                "gridsettle_loader"};
    }

    ExitStatus run() override {
        const std::string load = whole_number_argument("LOAD", load_, "a number that gridsettle loads lists");
        const auto began = std::chrono::steady_clock::now();
        database().begin();
        const Value undoing = database().value("SELECT gridsettle.undo_load($1)", {load});
        database().commit();
        print(load_list(database(), undoing, "1"));
        fmt::print(stderr, "Load {} is undone, by load {}.\n", load, undoing.value());
        after_load(database(), undoing.value(), began, say_);
        return ExitStatus::done;
    }

private:
    std::string load_;
};

const Listed<Loads> loads_entry;
const Listed<Undo> undo_entry;

}  // namespace
}  // namespace gridsettle::loaders
