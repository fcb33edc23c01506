#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// $5 is the most rows of each dataset, or NULL for all. in_dataset counts all the rows of the dataset.
constexpr const char* changes_sql = R"(
    SELECT dataset, row_key AS row, kind, old, new, load, changed_by AS by,
           CASE WHEN file IS NULL THEN 'SQL' ELSE concat_ws(':', file, source_line) END AS source, in_dataset
    FROM (SELECT *, row_number() OVER (PARTITION BY dataset ORDER BY ordinality) AS place,
                 count(*) OVER (PARTITION BY dataset) AS in_dataset
          FROM gridsettle.input_changes($1, $2) WITH ORDINALITY
          WHERE coalesce(dataset = $3, true) AND coalesce(month = $4, true)) AS changes,
         LATERAL (SELECT string_agg(column_name || ' ' || (old_values ->> column_name), ', ' ORDER BY position) AS old,
                         string_agg(column_name || ' ' || (new_values ->> column_name), ', ' ORDER BY position) AS new
                  FROM gridsettle.dataset_columns WHERE dataset = changes.dataset) AS shown
    WHERE coalesce(place <= $5, true) ORDER BY ordinality)";

class Changes : public Subcommand {
public:
    Usage usage() override {
        return {"changes",
                "List the inputs that differ between two runs, or since one",
                {"gridsettle changes 1", "gridsettle changes 1 2 --dataset fuel_use --format csv"},
                {{"RUN", &since_, "A run's number, or last"},
                 {"LATER_RUN", &until_, "Without it, the inputs as they are now", "", {}, true},
                 {"--dataset", &dataset_, "Only this dataset's rows", "DATASET"},
                 {"--month", &month_, "Leave out the hourly and monthly rows of other months", "MONTH"},
                 {"--all", &shows_all_, "Print every row in a table too, and not only 20 of each dataset"},
                 format_option()}};
    }

    ExitStatus run() override {
        const std::optional<Month> month = given_month();
        const Value since = run_argument("RUN", since_);
        const Value until = until_.empty() ? Value() : run_argument("LATER_RUN", until_);
        const Value other_datasets = database().value(
            "SELECT string_agg(dataset, ', ' ORDER BY position) FROM gridsettle.datasets HAVING every(dataset <> $1)",
            {given(dataset_)});
        if (other_datasets) {
            throw Refusal(
                fmt::format("expected one of the datasets {}, not {}", *other_datasets, in_quotes(dataset_)));
        }
        const Value most_shown = is_for_terminal() && !shows_all_ ? Value("20") : Value();
        const ResultRows changes =
            database().query(changes_sql, {since, until, given(dataset_), month, most_shown});

        std::int64_t count = 0;
        for (const ResultRows& of_dataset : changes.groups({"dataset"})) {
            count += of_dataset.front().integer("in_dataset");
        }
        print(without_columns(table_of(changes), {"in_dataset"}));
        fmt::print(stderr, "{} changed {}{}.\n", counted(count, "row"),
                   until ? fmt::format("between runs {} and {}", *since, *until) : "since run " + *since,
                   count > std::ssize(changes) ? "; --all prints the rest" : "");
        return ExitStatus::done;
    }

private:
    std::string since_;
    std::string until_;
    std::string dataset_;
    bool shows_all_ = false;
};

const Listed<Changes> changes_entry;

}  // namespace
}  // namespace gridsettle::loaders
