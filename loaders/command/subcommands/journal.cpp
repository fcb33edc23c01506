#include "command/subcommand.h"
#include "documents/plain_text_journal.h"
#include "documents/workbook_file.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase sheet_name{"Journal", "دفتر روزنامه"};
constexpr Phrase nothing_posted{
    "No such run has been issued, so the journal is empty.", "در این بازه صورتحسابی صادر نشده است، پس دفتر روزنامه خالی است."};
// clang-format on

// A NULL leaves its end of a range open.
constexpr const char* journal_sql = R"(
    SELECT run, month::text, posted_in::text, CASE WHEN $7 THEN label_fa ELSE account END AS account, party,
           coalesce(item_label, item) AS item, debit, credit, bill, reference,
           account_kind, gridsettle.month_text(month) AS month_text, issued_on, reason
    FROM gridsettle.journal
    LEFT JOIN gridsettle.accounts USING (account)
    LEFT JOIN (SELECT bill, position AS bill_position FROM gridsettle.bills) AS bills USING (bill)
    LEFT JOIN (SELECT bill, item, min(label_fa) AS item_label FROM gridsettle.items WHERE $7 GROUP BY bill, item) AS items
        USING (bill, item)
    JOIN (SELECT run, gridsettle.market_date(issued_at) AS issued_on, reason FROM gridsettle.runs) AS runs USING (run)
    WHERE month BETWEEN coalesce($1, 0) AND coalesce($2, 999999)
      AND posted_in BETWEEN coalesce($3, 0) AND coalesce($4, 999999)
      AND run BETWEEN coalesce($5, 0) AND coalesce($6, 2147483647)
    ORDER BY run, bill_position, position, party, reference, journal.item, debit)";

// The first and the last month, or two NULLs.
void add_month_range(QueryParameters& bounds, const std::string& name, const std::string& text) {
    if (text.empty()) {
        bounds.insert(bounds.end(), {std::nullopt, std::nullopt});
        return;
    }
    const MonthRange months = months_argument(name, text);
    bounds.insert(bounds.end(), {months.first, months.last});
}

class Journal : public Subcommand {
public:
    Usage usage() override {
        return {"journal",
                "Export what runs issued in double entry, for an accounting system",
                {"gridsettle journal 1402/07 --format csv",
                 "gridsettle journal --runs 3..7 --format xlsx > runs.xlsx",
                 "gridsettle journal 1402 --format ledger | hledger -f - balance"},
                {{"MONTHS", &month_, months_help + "; without it, all", "", {}, true},
                 {"--runs", &runs_, "Only this run, or a range such as 3..7 or 3..last", "RUNS"},
                 {"--posted-in", &posted_in_, "Only the runs that were issued in these months", "MONTHS"},
                 format_option("ledger is the plain text that hledger and Ledger read", {"xlsx", "ledger"}),
                 language_option("The language of a table or a workbook")}};
    }

    ExitStatus run() override {
        refuse_workbook_on_terminal();
        QueryParameters bounds{};
        add_month_range(bounds, "MONTHS", month_);
        add_month_range(bounds, "--posted-in", posted_in_);
        database().begin_reading();
        // 3, 3..7, 3..last or 3..
        const std::size_t dots = runs_.find("..");
        bounds.emplace_back(run_argument("--runs", runs_.substr(0, dots)));
        bounds.emplace_back(
            run_argument("--runs", dots == std::string::npos ? runs_ : runs_.substr(dots + 2)));
        bounds.emplace_back(wants_persian_labels());
        const ResultRows postings = database().query(journal_sql, bounds);
        const Table table =
            without_columns(table_of(postings), {"account_kind", "month_text", "issued_on", "reason"});

        if (format_ == "ledger") {
            print_bytes(plain_text_journal(postings));
        } else if (format_ == "xlsx") {
            print_bytes(as_workbook(translated(table), say_(sheet_name), say_.language()));
        } else {
            print(table);
        }
        if (postings.empty()) {
            remark(nothing_posted);
        }
        return ExitStatus::done;
    }

private:
    std::string runs_;
    std::string posted_in_;
};

const Listed<Journal> journal_entry;

}  // namespace
}  // namespace gridsettle::loaders
