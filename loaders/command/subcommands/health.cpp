#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase all_is_well{"Nothing needs a person.", "موردی برای رسیدگی نیست."};
// clang-format on

class Health : public Subcommand {
public:
    Usage usage() override {
        return {
            "health",
            "List what is overdue, blocked, held or pending, and a job that failed or has not run; the status is 1 if there is any",
            {"gridsettle health", "gridsettle health --format json"},
            {format_option(), language_option()}};
    }

    ExitStatus run() override {
        const ResultRows problems = database().query(fmt::format(R"(
            SELECT problem, gridsettle.month_text(month) AS month, bill, {} AS since,
                   CASE $1 WHEN 'fa' THEN message_fa ELSE message END AS message, detail
            FROM gridsettle.health ORDER BY health.month NULLS FIRST, bill, problem)",
                                                                 tehran_time_sql("since")),
                                                     {language_});
        print(table_of(problems));
        if (!problems.empty()) {
            return ExitStatus::refused;
        }
        remark(all_is_well);
        return ExitStatus::done;
    }
};

const Listed<Health> health_entry;

}  // namespace
}  // namespace gridsettle::loaders
