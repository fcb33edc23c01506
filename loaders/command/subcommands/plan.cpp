#include "command/subcommand.h"
#include "documents/plan/report.h"
#include "documents/plan/wording.h"
#include "import/loading/datasets.h"
#include "import/plan_files.h"

namespace gridsettle::loaders {
namespace {

constexpr auto plan_sql = R"(
    WITH labels AS (
        SELECT column_name, word, CASE $7 WHEN 'fa' THEN word_fa ELSE word END AS label
        FROM gridsettle.dataset_columns, unnest(choices, choices_fa) AS choice (word, word_fa)
        WHERE dataset = 'purchases')
    SELECT *, round(kwh) AS whole_kwh, gridsettle.jalali(first_day) AS from_day, gridsettle.jalali(last_day) AS to_day,
           (SELECT label FROM labels WHERE (column_name, word) = ('venue', venue)) AS venue_label,
           coalesce((SELECT label FROM labels WHERE (column_name, word) = ('band', band)), $8) AS band_label
    FROM gridsettle.plan_report($1, $2, $3, $4, $5, $6, $7) WITH ORDINALITY ORDER BY ordinality)";

class Plan : public Subcommand {
public:
    Usage usage() override {
        return Usage{
            "plan",
            "Find what a customer should buy for a month, from sellers' offers",
            {"gridsettle plan 1404/08 C001 offers.csv",
             "gridsettle plan 1404/08 C001 offers.xlsx --forecast forecast.xlsx --format html --lang fa > plan.html",
             "gridsettle plan 1404/07 C001 offers.csv --hindsight"},
            {{"MONTH", &month_, "The Jalali month in which the reading ends"},
             {"CUSTOMER", &party_, "The code of a customer in the regime market"},
             {"OFFERS", &offers_path_,
              "Rows of offer, venue, price, max_kw, and any of band, min_kw and lot_kw"},
             {"--forecast", &forecast_path_,
              "A row for each scenario, with the columns of a reading and a weight", "FILE"},
             {"--hindsight", &is_hindsight_, "Plan a month that was read, in place of what was bought"},
             {"--old-rates", &takes_old_rates_,
              "Take rates that are not yet known even from more than three months before"},
             format_option("html is one page for a manager", {"html"}),
             language_option()}}
            .with(options_.arguments_without_hours());
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        const std::string customer = normal_code(party_);
        if (is_hindsight_ && !forecast_path_.empty()) {
            throw WrongUsage("--hindsight plans for the stored reading, so it takes no --forecast");
        }
        PlanFiles files(read_datasets(database()), options_);
        const std::string offers = files.offers(offers_path_);
        const Value forecast = forecast_path_.empty() ? Value() : files.forecast(forecast_path_, customer);
        files.require_all_flags_used();

        const ResultRows rows =
            database().query(plan_sql, {month, customer, offers, forecast, is_hindsight_, takes_old_rates_,
                                        language_, say_(plan_words::all_hours)});
        const PlanReport report = plan_report(rows, customer, is_hindsight_, say_);
        if (is_for_terminal() || wants_documents()) {
            print_bytes(wants_documents() ? plan_as_page(report, say_) : plan_as_text(report, say_));
        } else {
            print_for_programs(report);
        }
        return ExitStatus::done;
    }

private:
    // CSV and JSON have the columns of plan_purchases, and the sentences go to standard error.
    void print_for_programs(const PlanReport& report) const {
        const Table offers = table_of(
            report.offers, {"offer", "venue", "band", "price", "kw", "kwh", "cost", "expected_cost",
                            "cost_without_plan", "saving", "is_proven", "gap", "cost_as_bought", "lost"});
        print(is_hindsight_ ? offers : without_columns(offers, {"cost_as_bought", "lost"}));
        for (const std::string& warning : report.warnings) {
            fmt::print(stderr, "{}{}\n", say_(plan_words::warning), warning);
        }
        for (const std::string& assumption : report.assumptions) {
            fmt::print(stderr, "{}\n", assumption);
        }
    }

    std::string offers_path_;
    std::string forecast_path_;
    bool is_hindsight_ = false;
    bool takes_old_rates_ = false;
    ReadingOptions options_;
};

const Listed<Plan> plan_entry;

}  // namespace
}  // namespace gridsettle::loaders
