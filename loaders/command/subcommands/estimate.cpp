#include <set>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase how_to_read_estimates{
    "Amounts are estimates in Rials. The party pays a positive amount. Nothing is stored.",
    "مبلغ‌ها برآوردی و به ریال است. مبلغ مثبت را طرف حساب می‌پردازد. چیزی ذخیره نشده است."};
constexpr Phrase more_assumptions{"There are {} more assumptions; --party shows those of one party.",
                                  "{} فرض دیگر هم هست؛ گزینهٔ party فرض‌های یک طرف حساب را نشان می‌دهد."};
constexpr Phrase nothing_to_estimate{"{} has no such lines, and nothing to estimate them from",
                                     "ماه {} چنین ردیفی ندارد و داده‌ای هم برای برآورد آن نیست"};
// clang-format on

// $4 says whether each line has a row of its own, and $5 whether its name is Persian.
constexpr auto estimate_sql = R"(
    SELECT party_kind, party, lines.bill,
           CASE WHEN $4 THEN CASE WHEN $5 THEN label_fa ELSE item END END AS item,
           CASE WHEN every(amount IS NOT NULL) THEN sum(amount) END AS amount, round(min(arrived_pct)) AS arrived_pct,
           min(assumed) AS assumed
    FROM gridsettle.month_estimate($1, $2) AS lines JOIN gridsettle.items USING (bill, party_kind, item)
    WHERE coalesce(party = $3, true)
    GROUP BY 1, 2, 3, 4 ORDER BY party_kind COLLATE "C" DESC, party COLLATE "C", min(position))";

class Estimate : public Subcommand {
public:
    Usage usage() override {
        return {"estimate",
                "Estimate the amounts of an unfinished month, from what has arrived",
                {"gridsettle estimate 1402/08", "gridsettle estimate 1402/08 --party 0101 --lines"},
                {{"MONTH", &month_, "A Jalali month"},
                 party_option(),
                 {"--lines", &shows_lines_, "List each line, in place of each bill's total"},
                 language_option(),
                 format_option()}};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        database().begin_reading();
        const ResultRows rows =
            database().query(estimate_sql, {month, language_, party(), shows_lines_, wants_persian_labels()});
        if (rows.empty()) {
            throw Refusal(say_(nothing_to_estimate, say_.month(month)));
        }
        print_with_unknowns(without_columns(
            table_of(rows), {is_for_terminal() ? "assumed" : "", shows_lines_ ? "" : "item"}));
        if (is_for_terminal()) {
            print_assumptions(rows);
            remark(how_to_read_estimates);
        }
        return ExitStatus::done;
    }

private:
    void print_assumptions(const ResultRows& rows) const {
        constexpr std::size_t most_shown = 8;
        std::set<std::string> said;
        for (const ResultRow& row : rows) {
            if (row["assumed"] && said.insert(row.text("assumed")).second && said.size() <= most_shown) {
                fmt::print(stderr, "{}\n", row.text("assumed"));
            }
        }
        if (said.size() > most_shown) {
            remark(more_assumptions, say_.number(std::ssize(said) - static_cast<int>(most_shown)));
        }
    }

    bool shows_lines_ = false;
};

const Listed<Estimate> estimate_entry;

}  // namespace
}  // namespace gridsettle::loaders
