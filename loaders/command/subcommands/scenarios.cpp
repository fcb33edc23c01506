#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

constexpr Phrase scenario_dropped{"Dropped the scenario {}.", "سناریوی {} حذف شد."};

constexpr auto scenarios_sql = R"(
    SELECT scenario, gridsettle.month_text(first_month) AS first_month, gridsettle.month_text(last_month) AS last_month,
           like_year::text, gridsettle.jalali(gridsettle.market_date(saved_at)) AS saved_on, saved_by
    FROM gridsettle.scenarios ORDER BY scenario)";

// A line that only one side has counts as 0 on the other. One that is unknown makes its sums unknown.
constexpr auto scenario_months_sql = R"(
    SELECT gridsettle.month_text(month) AS month, party_kind,
           CASE WHEN every(scenario_amount IS NOT NULL OR difference IS NOT NULL) THEN coalesce(sum(scenario_amount), 0) END AS scenario_amount,
           CASE WHEN every(live_amount IS NOT NULL OR difference IS NOT NULL) THEN coalesce(sum(live_amount), 0) END AS live_amount,
           CASE WHEN every(difference IS NOT NULL) THEN sum(difference) END AS difference
    FROM gridsettle.fact_scenario_lines WHERE scenario = $1 AND coalesce(party = $2, true)
    GROUP BY 1, 2 ORDER BY party_kind COLLATE "C" DESC, 1)";

class Scenarios : public Subcommand {
public:
    Usage usage() override {
        return {"scenarios",
                "List the scenarios that what-if saved, or show one beside the actual months",
                {"gridsettle scenarios", "gridsettle scenarios budget --party 0101",
                 "gridsettle scenarios budget --drop"},
                {{"NAME", &name_, "A scenario", "", {}, true},
                 party_option(),
                 {"--drop", &drops_, "Remove the scenario"},
                 language_option(),
                 format_option()}};
    }

    ExitStatus run() override {
        if (name_.empty() && (drops_ || !party_.empty())) {
            throw WrongUsage("expected the NAME of a scenario");
        }
        if (name_.empty()) {
            print(table_of(database().query(scenarios_sql)));
        } else if (drops_) {
            database().query("SELECT gridsettle.drop_scenario($1)", {name_});
            remark(scenario_dropped, for_terminal(name_));
        } else {
            const ResultRows rows = database().query(scenario_months_sql, {normal_code(name_), party()});
            if (rows.empty()) {
                throw Refusal(fmt::format("no scenario {} has such lines; gridsettle scenarios lists them",
                                          in_quotes(name_)));
            }
            print_with_unknowns(table_of(rows));
        }
        return ExitStatus::done;
    }

private:
    std::string name_;
    bool drops_ = false;
};

const Listed<Scenarios> scenarios_entry;

}  // namespace
}  // namespace gridsettle::loaders
