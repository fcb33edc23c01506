#include <fmt/format.h>

#include "base/database/installation.h"
#include "command/arguments.h"
#include "command/moments.h"
#include "command/periods.h"
#include "command/subcommands/all.h"

namespace gridsettle::loaders {
namespace {

class Runs : public Subcommand {
public:
    Usage usage() override {
        return {"runs",
                "List the runs that were issued",
                {"gridsettle runs 1402/07"},
                {{"MONTH", &month_, "Only this month's", "", {}, true}, format_option(format_)}};
    }

    ExitStatus run(const std::string& database_name) override {
        const Value month = month_.empty() ? Value() : std::to_string(month_argument(month_).code());
        Database database(database_name);
        require_installation(database);
        const ResultRows runs = database.query(fmt::format(R"(
            SELECT run, gridsettle.month_text(month) AS month, bill, party, {} AS issued_at, issued_by, reason
            FROM gridsettle.runs WHERE month = coalesce($1, month) ORDER BY run)",
                                                           tehran_time_sql("issued_at")),
                                               {month});
        print_result(
            table_of(
                {{"run", true}, {"month"}, {"bill"}, {"party"}, {"issued_at"}, {"issued_by"}, {"reason"}},
                runs),
            format_);
        if (runs.empty()) {
            fmt::print(stderr, "Nothing has been issued.\n");
        }
        return ExitStatus::done;
    }

private:
    std::string month_;
    std::string format_ = "table";
};

}  // namespace

std::unique_ptr<Subcommand> runs_subcommand() {
    return std::make_unique<Runs>();
}

}  // namespace gridsettle::loaders
