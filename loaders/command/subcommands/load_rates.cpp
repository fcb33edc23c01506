#include "command/after_load.h"
#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase rates_loaded{
    "Loaded {}, of which {} inferred from bills. --dry-run --format csv lists each with its source.",
    "تعداد {} بارگذاری شد، که {} تای آن‌ها از صورتحساب‌ها استنباط شده است. منبع هر یک را --dry-run --format csv نشان می‌دهد."};
constexpr Phrase rates_to_load{
    "This is a dry run. It would load {}, of which {} inferred from bills.",
    "این اجرا آزمایشی است. تعداد {} بارگذاری می‌شد، که {} تای آن‌ها از صورتحساب‌ها استنباط شده است."};
constexpr Phrase no_new_rates{"There is no new public rate to load.", "نرخ عمومی تازه‌ای برای بارگذاری نیست."};
constexpr Phrase own_rate_kept{
    "note: your own {} stays {} in {}; the public value is {}",
    "یادداشت: مقدار خود شما برای {0} در {2} همان {1} می‌ماند؛ مقدار عمومی {3} است"};
// clang-format on

class LoadRates : public Subcommand {
public:
    Usage usage() override {
        return {"load-rates",
                "Load the public rates that come with gridsettle; your own rows stay as they are",
                {"gridsettle load-rates", "gridsettle load-rates --dry-run --format csv"},
                {{"--change-issued", &changes_issued_,
                  "Load them even if issued lines change; the differences become pending"},
                 {"--dry-run", &is_dry_run_, "List the rates with their sources, and load nothing"},
                 format_option(),
                 language_option()},
                "gridsettle_loader"};
    }

    ExitStatus run() override {
        database().begin();
        // CSV has true and false, and not t and f.
        const ResultRows rates = database().query(
            fmt::format("SELECT dataset, period, name, value, inferred::{}, outcome, own_value, source "
                        "FROM gridsettle.load_public_rates($1)",
                        format_ == "csv" ? "text" : "boolean"),
            {changes_issued_});
        const Value load = database().value(
            "SELECT max(load) FROM gridsettle_history.changes WHERE transaction_id = pg_current_xact_id_if_assigned()");
        if (is_dry_run_) {
            database().roll_back();
        } else {
            database().commit();
        }
        if (is_dry_run_ || !is_for_terminal()) {
            print(table_of(rates));
        }
        print_summary(rates);
        if (load && !is_dry_run_) {
            warn_of_closed_months(database(), *load, say_);
        }
        return ExitStatus::done;
    }

private:
    void print_summary(const ResultRows& rates) const {
        std::int64_t written = 0;
        std::int64_t inferred = 0;
        for (const ResultRow& rate : rates) {
            if (rate["outcome"] == "added" || rate["outcome"] == "updated") {
                ++written;
                inferred += rate.text("inferred").starts_with('t') ? 1 : 0;
            } else if (rate["outcome"] == "kept_yours" && rate["own_value"] != rate["value"]) {
                remark(own_rate_kept, rate.text("name"), rate["own_value"].value_or(say_({"blank", "خالی"})),
                       say_.digits(rate.text("period")), rate.text("value"));
            }
        }
        const Phrase& summary = is_dry_run_ ? rates_to_load : rates_loaded;
        remark(written == 0 ? no_new_rates : summary, say_.count(written, {"public rate", "نرخ عمومی"}),
               say_.number(inferred));
    }

    bool changes_issued_ = false;
    bool is_dry_run_ = false;
};

const Listed<LoadRates> load_rates_entry;

}  // namespace
}  // namespace gridsettle::loaders
