#include "command/subcommand.h"
#include "documents/plan/report.h"
#include "documents/plan/wording.h"
#include "import/loading/datasets.h"
#include "import/plan_files.h"

namespace gridsettle::loaders {
namespace {

// CSV and JSON have the columns of plan_purchases, and the sentences go to standard error.
void print_plan_for_programs(const PlanReport& report, const std::string& format, const Voice& say) {
    std::vector<Heading> headings{{"offer"},
                                  {"venue"},
                                  {"band"},
                                  {"price", true},
                                  {"kw", true},
                                  {"kwh", true},
                                  {"cost", true},
                                  {"expected_cost", true},
                                  {"cost_without_plan", true},
                                  {"saving", true},
                                  {.name = "is_proven", .is_truth = true},
                                  {"gap", true}};
    if (report.is_hindsight) {
        headings.insert(headings.end(), {{"cost_as_bought", true}, {"lost", true}});
    }
    print_result(table_of(headings, report.offers), format);
    for (const std::string& warning : report.warnings) {
        fmt::print(stderr, "{}{}\n", say(plan_words::warning), warning);
    }
    for (const std::string& assumption : report.assumptions) {
        fmt::print(stderr, "{}\n", assumption);
    }
}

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
             {"CUSTOMER", &customer_, "The code of a customer in the regime market"},
             {"OFFERS", &offers_path_,
              "Rows of offer, venue, price, max_kw, and any of band, min_kw and lot_kw"},
             {"--forecast", &forecast_path_,
              "A row for each scenario, with the columns of a reading and a weight", "FILE"},
             {"--hindsight", &is_hindsight_, "Plan a month that was read, in place of what was bought"},
             {"--old-rates", &takes_old_rates_,
              "Take rates that are not yet known even from more than three months before"},
             {"--format", &format_, "html is one page for a manager", "", {"table", "csv", "json", "html"}},
             language_option()}}
            .with(options_.arguments_without_hours());
    }

    ExitStatus run() override {
        PlanRequest request{month_argument(month_), normal_code(customer_), "",
                            std::nullopt,           is_hindsight_,          takes_old_rates_};
        if (is_hindsight_ && !forecast_path_.empty()) {
            throw WrongUsage("--hindsight plans for the stored reading, so it takes no --forecast");
        }
        PlanFiles files(read_datasets(database()), options_);
        request.offers = files.offers(offers_path_);
        if (!forecast_path_.empty()) {
            request.forecast = files.forecast(forecast_path_, request.customer);
        }
        files.require_all_flags_used();

        const PlanReport report = plan_report(database(), request, say_);
        if (format_ == "table" || format_ == "html") {
            fmt::print("{}", format_ == "html" ? plan_as_page(report, say_) : plan_as_text(report, say_));
        } else {
            print_plan_for_programs(report, format_, say_);
        }
        return ExitStatus::done;
    }

private:
    std::string month_;
    std::string customer_;
    std::string offers_path_;
    std::string forecast_path_;
    bool is_hindsight_ = false;
    bool takes_old_rates_ = false;
    ReadingOptions options_;
};

const Listed<Plan> plan_entry;

}  // namespace
}  // namespace gridsettle::loaders
