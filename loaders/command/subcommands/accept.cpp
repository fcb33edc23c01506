#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase warnings_accepted{"{}: accepted {}.", "ماه {}: {} پذیرفته شد."};
constexpr Phrase accepted_before{"{}: that was accepted before.", "ماه {}: این هشدار پیش‌تر پذیرفته شده است."};
// clang-format on

class Accept : public Subcommand {
public:
    Usage usage() override {
        return {"accept",
                "Record that a warning was looked at, so that it no longer keeps a bill from being issued",
                {"gridsettle accept 1402/07 absent_party --party 0101 --reason \"its contract has ended\"",
                 "gridsettle accept 1402/07 rate_jump --all --reason \"the new tariffs\""},
                {{"MONTH", &month_, "A Jalali month"},
                 {"CODE", &code_, "The warning's code, as check prints it"},
                 party_option("Whose warning it is; without it, one of the whole market"),
                 {"--all", &accepts_all_, "Accept all of the month's warnings with this code"},
                 {"--reason", &reason_, "Why the inputs are right; it is required", "TEXT"},
                 language_option()},
                "gridsettle_settler"};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        if (reason_.empty()) {
            throw WrongUsage("--reason is required");
        }
        if (accepts_all_ && !party_.empty()) {
            throw WrongUsage("--all and --party exclude each other");
        }
        const Value count =
            accepts_all_
                ? database().value("SELECT gridsettle.accept_findings($1, $2, $3)", {month, code_, reason_})
                : database().value("SELECT gridsettle.accept_finding($1, $2, $3, $4)",
                                   {month, code_, party(), reason_});
        const std::int64_t accepted = std::stoll(count.value_or("0"));
        remark(accepted == 0 ? accepted_before : warnings_accepted, say_.month(month),
               say_.count(accepted, {"warning", "هشدار"}));
        return ExitStatus::done;
    }

private:
    std::string code_;
    bool accepts_all_ = false;
    std::string reason_;
};

const Listed<Accept> accept_entry;

}  // namespace
}  // namespace gridsettle::loaders
