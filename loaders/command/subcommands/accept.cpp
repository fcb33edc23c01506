#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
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
                 {"--party", &party_, "Whose warning it is; without it, one of the whole market", "CODE"},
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
        const std::string of_month = std::to_string(month.code());
        const ResultRows answer =
            accepts_all_ ? database().query("SELECT gridsettle.accept_findings($1, $2, $3) AS accepted",
                                            {of_month, code_, reason_})
                         : database().query("SELECT gridsettle.accept_finding($1, $2, $3, $4) AS accepted",
                                            {of_month, code_, given(party_), reason_});
        const std::int64_t accepted = answer.front().integer("accepted");
        remark(accepted == 0 ? accepted_before : warnings_accepted, say_.month(month),
               say_.count(accepted, {"warning", "هشدار"}));
        return ExitStatus::done;
    }

private:
    std::string month_;
    std::string code_;
    std::string party_;
    bool accepts_all_ = false;
    std::string reason_;
};

const Listed<Accept> accept_entry;

}  // namespace
}  // namespace gridsettle::loaders
