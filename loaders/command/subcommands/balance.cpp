#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/database/installation.h"
#include "command/arguments.h"
#include "command/periods.h"
#include "command/subcommands/all.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase no_run_to_balance{
    "nothing has been issued for {}; the balance is that of the runs, so settle first",
    "برای {} چیزی صادر نشده است؛ تراز از روی صدورها گرفته می‌شود، پس نخست settle را اجرا کنید"};
constexpr Phrase pools_are_clear{
    "{} balances, and every clearing account is zero.",
    "دورهٔ {} تراز است و ماندهٔ همهٔ حساب‌های واسط صفر است."};
constexpr Phrase pools_are_open{
    "A clearing account of {} is not zero, because a bill was issued party by party. gridsettle settle completes it.",
    "ماندهٔ یک حساب واسط در دورهٔ {} صفر نیست، چون صورتحسابی برای هر طرف جداگانه صادر شده است. فرمان gridsettle settle آن را کامل می‌کند."};

const std::map<std::string_view, std::string_view> balance_words{
    {"side", "وضعیت"},
    {"account", "حساب"},
    {"parties", "تعداد طرف‌ها"},
    {"debit", "بدهکار (ریال)"},
    {"credit", "بستانکار (ریال)"},
    {"pays", "می‌پردازد"},
    {"is_paid", "دریافت می‌کند"},
    {"left_in", "مانده در"},
    {"clearing", "حساب واسط"},
    {"total", "جمع"},
};
// clang-format on

Table balance_table(const ResultRows& rows, bool is_persian) {
    Table table = table_of({{"side"},
                            {is_persian ? "label_fa" : "account"},
                            {"parties", true},
                            {"debit", true},
                            {"credit", true}},
                           rows);
    if (is_persian) {
        table.headings[1].name = "account";
        for (Heading& heading : table.headings) {
            heading.name = balance_words.at(heading.name);
        }
        for (Values& row : table.rows) {
            row.front() = std::string(balance_words.at(*row.front()));
        }
    }
    return table;
}

class Balance : public Subcommand {
public:
    Usage usage() override {
        return {"balance",
                "Show who pays, who is paid and what is left where, by the runs that were issued",
                {"gridsettle balance 1402/07", "gridsettle balance 1402"},
                {{"MONTHS", &months_, months_help}, format_option(format_), language_option(language_)}};
    }

    ExitStatus run(const std::string& database_name) override {
        const MonthRange months = months_argument("MONTHS", months_);
        const Voice say(language_);
        Database database(database_name);
        require_installation(database);
        database.begin_reading();
        const Values range{months.first_code(), months.last_code()};
        if (!database.holds("SELECT EXISTS (SELECT FROM gridsettle.runs WHERE month BETWEEN $1 AND $2)",
                            range)) {
            throw Refusal(say(no_run_to_balance, say.digits(months.text())));
        }
        ResultRows rows = database.query(R"(
            WITH balances AS (SELECT * FROM gridsettle.balance($1, $2) WITH ORDINALITY)
            SELECT balances.*, label_fa FROM balances JOIN gridsettle.accounts USING (account)
            UNION ALL
            SELECT 'total', NULL, NULL, coalesce(sum(debit), 0), coalesce(sum(credit), 0), NULL, NULL FROM balances
            ORDER BY ordinality)",
                                         range);
        // A program adds up the rows itself.
        if (format_ != "table") {
            rows.pop_back();
        }
        print_result(balance_table(rows, format_ == "table" && say.is_persian()), format_);

        const bool has_open_pool = std::ranges::any_of(rows, [](const ResultRow& row) {
            return row["side"] == "clearing" && (row["debit"] != "0" || row["credit"] != "0");
        });
        fmt::print(stderr, "{}\n",
                   say(has_open_pool ? pools_are_open : pools_are_clear, say.digits(months.text())));
        return ExitStatus::done;
    }

private:
    std::string months_;
    std::string format_ = "table";
    std::string language_ = "en";
};

}  // namespace

std::unique_ptr<Subcommand> balance_subcommand() {
    return std::make_unique<Balance>();
}

}  // namespace gridsettle::loaders
