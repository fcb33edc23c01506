#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

class Runs : public Subcommand {
public:
    Usage usage() override {
        return {"runs",
                "List the runs that were issued",
                {"gridsettle runs 1402/07"},
                {{"MONTH", &month_, "Only this month's", "", {}, true}, format_option()}};
    }

    ExitStatus run() override {
        const std::optional<Month> month = given_month();
        const ResultRows runs = database().query(fmt::format(R"(
            SELECT run, gridsettle.month_text(month) AS month, bill, party, {} AS issued_at, issued_by, reason
            FROM gridsettle.runs WHERE month = coalesce($1, month) ORDER BY run)",
                                                             tehran_time_sql("issued_at")),
                                                 {month});
        print(table_of(runs));
        if (runs.empty()) {
            fmt::print(stderr, "Nothing has been issued.\n");
        }
        return ExitStatus::done;
    }
};

const Listed<Runs> runs_entry;

}  // namespace
}  // namespace gridsettle::loaders
