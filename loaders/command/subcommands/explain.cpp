#include "command/subcommand.h"
#include "documents/step_tree.h"

namespace gridsettle::loaders {
namespace {

class Explain : public Subcommand {
public:
    bool is_for_parties() const override { return true; }

    Usage usage() override {
        return {
            "explain",
            "Show how an amount was computed, step by step down to the inputs and their files",
            {"gridsettle explain 1402/07 0101 delta_payment_efficiency --depth 2",
             "gridsettle explain 1402/07 0101 support_cost --day 1402/07/12 --hour 20 --run 1",
             "gridsettle explain 1402/07 network eta_ave --lang fa"},
            {{"MONTH", &month_, "A Jalali month"},
             {"PARTY", &party_, "A party's code, or network"},
             {"ITEM", &item_, "A line of its statement, or a quantity such as efficiency"},
             {"--run", &run_, "As that run issued it, and not as the inputs now stand", "RUN|last"},
             {"--day", &day_, "With --hour, open one hour of a plant", "DAY"},
             {"--hour", &hour_, "From 1 to 24", "HOUR"},
             kind_option(),
             {"--reference", &reference_, "The first day of a customer's bill, where a month has two", "DAY"},
             {"--depth", &depth_, "Go only so many steps down from the amount", "N"},
             language_option("The language of labels and notes"),
             format_option()}};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        if (day_.empty() != hour_.empty()) {
            throw WrongUsage("--day and --hour go together");
        }
        const Value day = day_.empty() ? Value() : iso_text(single_day("--day", day_));
        const Value hour = number_option("--hour", hour_, "an hour from 1 to 24");
        const Value reference =
            reference_.empty() ? Value() : jalali_text(single_day("--reference", reference_));
        const Value depth = number_option("--depth", depth_, "a number of steps");

        ResultRows steps = database().query(
            R"(
            SELECT depth, quantity, label, value, unit, clause, formula, calculation, source FROM $own.explain(
                $1, $2, coalesce((SELECT name FROM gridsettle.reconcile_names() WHERE spelling = $10), $3),
                party_kind => $4, reference => $5, run => $6, day => $7, hour => $8, lang => $9)
            ORDER BY step)",
            {month, party_, item_, given(kind_), reference, run_argument("--run", run_, month), day, hour,
             language_, folded(item_)});
        const auto left_out = std::erase_if(
            steps, [&](const ResultRow& step) { return depth && step.integer("depth") > std::stoi(*depth); });
        print_bytes(is_for_terminal() ? step_tree(steps, Wording(say_))
                                      : formatted(table_of(steps), format_));
        if (left_out > 0) {
            fmt::print(stderr, "--depth leaves out {}.\n",
                       counted(static_cast<std::int64_t>(left_out), "step"));
        }
        return ExitStatus::done;
    }

private:
    static Day single_day(const std::string& flag, const std::string& text) {
        const Period period = period_argument(flag, text);
        if (period.days() != 1) {
            throw WrongUsage(bad_value_text(flag, text, "a day such as 1402/07/01"));
        }
        return period.first;
    }

    std::string item_;
    std::string day_;
    std::string hour_;
    std::string reference_;
    std::string depth_;
};

const Listed<Explain> explain_entry;

}  // namespace
}  // namespace gridsettle::loaders
