#include <algorithm>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase no_run_to_balance{
    "nothing has been issued for {}; the balance is that of the runs, so settle first",
    "برای {} چیزی صادر نشده است؛ تراز از روی صورتحساب‌های صادرشده گرفته می‌شود، پس نخست settle را اجرا کنید"};
constexpr Phrase pools_are_clear{
    "{} balances, and every clearing account is zero.",
    "دورهٔ {} تراز است و ماندهٔ همهٔ حساب‌های واسط صفر است."};
constexpr Phrase pools_are_open{
    "A clearing account of {} is not zero, because a bill was issued party by party. gridsettle settle completes it.",
    "ماندهٔ یک حساب واسط در دورهٔ {} صفر نیست، چون صورتحسابی برای هر طرف جداگانه صادر شده است. فرمان gridsettle settle آن را کامل می‌کند."};
// clang-format on

class Balance : public Subcommand {
public:
    Usage usage() override {
        return {"balance",
                "Show who pays, who is paid and what is left where, by the runs that were issued",
                {"gridsettle balance 1402/07", "gridsettle balance 1402"},
                {{"MONTHS", &month_, months_help}, format_option(), language_option()}};
    }

    ExitStatus run() override {
        const MonthRange months = months_argument("MONTHS", month_);
        database().begin_reading();
        if (!database().holds("SELECT EXISTS (SELECT FROM gridsettle.runs WHERE month BETWEEN $1 AND $2)",
                              {months.first, months.last})) {
            throw Refusal(say_(no_run_to_balance, say_.digits(months.text())));
        }
        ResultRows rows = database().query(R"(
            WITH balances AS (SELECT * FROM gridsettle.balance($1, $2) WITH ORDINALITY)
            SELECT side, CASE WHEN $3 THEN label_fa ELSE account END AS account, parties, debit, credit, ordinality
            FROM balances JOIN gridsettle.accounts USING (account)
            UNION ALL
            SELECT 'total', NULL, NULL, coalesce(sum(debit), 0), coalesce(sum(credit), 0), NULL FROM balances
            ORDER BY ordinality)",
                                           {months.first, months.last, wants_persian_labels()});
        // A program adds up the rows itself.
        if (!is_for_terminal()) {
            rows.pop_back();
        }
        print(without_columns(table_of(rows), {"ordinality"}));

        const bool has_open_pool = std::ranges::any_of(rows, [](const ResultRow& row) {
            return row["side"] == "clearing" && (row["debit"] != "0" || row["credit"] != "0");
        });
        remark(has_open_pool ? pools_are_open : pools_are_clear, say_.digits(months.text()));
        return ExitStatus::done;
    }
};

const Listed<Balance> balance_entry;

}  // namespace
}  // namespace gridsettle::loaders
