#include <fmt/format.h>
#include <unistd.h>

#include "base/database/installation.h"
#include "base/output/files.h"
#include "command/arguments.h"
#include "command/periods.h"
#include "command/subcommands/all.h"
#include "documents/plain_text_journal.h"
#include "documents/workbook_file.h"

namespace gridsettle::loaders {
namespace {

// A NULL leaves its end of a range open.
constexpr const char* journal_sql = R"(
    SELECT journal.*, account_kind, gridsettle.month_text(month) AS month_text, issued_on, reason
    FROM gridsettle.journal
    LEFT JOIN gridsettle.accounts USING (account)
    LEFT JOIN (SELECT bill, position AS bill_position FROM gridsettle.bills) AS bills USING (bill)
    JOIN (SELECT run, gridsettle.market_date(issued_at) AS issued_on, reason FROM gridsettle.runs) AS runs USING (run)
    WHERE month BETWEEN coalesce($1, 0) AND coalesce($2, 999999)
      AND posted_in BETWEEN coalesce($3, 0) AND coalesce($4, 999999)
      AND run BETWEEN coalesce($5, 0) AND coalesce($6, 2147483647)
    ORDER BY run, bill_position, position, party, reference, item, debit)";

void add_month_range(Values& bounds, const std::string& name, const std::string& text) {
    if (text.empty()) {
        bounds.resize(bounds.size() + 2);
        return;
    }
    const MonthRange months = months_argument(name, text);
    bounds.insert(bounds.end(), {months.first_code(), months.last_code()});
}

// 3, 3..7, 3..last or 3..
void add_run_range(Values& bounds, Database& database, const std::string& text) {
    const std::size_t dots = text.find("..");
    const Value first = run_argument(database, "--runs", text.substr(0, dots));
    const Value last =
        dots == std::string::npos ? first : run_argument(database, "--runs", text.substr(dots + 2));
    bounds.insert(bounds.end(), {first, last});
}

Table postings_table(const ResultRows& postings) {
    return table_of({{"run", true},
                     {"month"},
                     {"posted_in"},
                     {"account"},
                     {"party"},
                     {"item"},
                     {"debit", true},
                     {"credit", true},
                     {"bill"},
                     {"reference"}},
                    postings);
}

class Journal : public Subcommand {
public:
    Usage usage() override {
        return {"journal",
                "Export what runs issued in double entry, for an accounting system",
                {"gridsettle journal 1402/07 --format csv",
                 "gridsettle journal --runs 3..7 --format xlsx > runs.xlsx",
                 "gridsettle journal 1402 --format ledger | hledger -f - balance"},
                {{"MONTHS", &months_, months_help + "; without it, all", "", {}, true},
                 {"--runs", &runs_, "Only this run, or a range such as 3..7 or 3..last", "RUNS"},
                 {"--posted-in", &posted_in_, "Only the runs that were issued in these months", "MONTHS"},
                 {"--format",
                  &format_,
                  "ledger is the plain text that hledger and Ledger read",
                  "",
                  {"table", "csv", "json", "xlsx", "ledger"}}}};
    }

    ExitStatus run(const std::string& database_name) override {
        if (format_ == "xlsx" && isatty(STDOUT_FILENO) != 0) {
            throw WrongUsage("a workbook is not for the terminal; add > FILE.xlsx");
        }
        Values bounds;
        add_month_range(bounds, "MONTHS", months_);
        add_month_range(bounds, "--posted-in", posted_in_);
        Database database(database_name);
        require_installation(database);
        database.begin_reading();
        add_run_range(bounds, database, runs_);
        const ResultRows postings = database.query(journal_sql, bounds);

        if (format_ == "ledger") {
            print_bytes(plain_text_journal(postings));
        } else if (format_ == "xlsx") {
            print_bytes(as_workbook(postings_table(postings), "Journal"));
        } else {
            print_result(postings_table(postings), format_);
        }
        if (postings.empty()) {
            fmt::print(stderr, "No such run has been issued, so the journal is empty.\n");
        }
        return ExitStatus::done;
    }

private:
    std::string months_;
    std::string runs_;
    std::string posted_in_;
    std::string format_ = "table";
};

}  // namespace

std::unique_ptr<Subcommand> journal_subcommand() {
    return std::make_unique<Journal>();
}

}  // namespace gridsettle::loaders
