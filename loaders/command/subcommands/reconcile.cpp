#include <utility>

#include "command/subcommand.h"
#include "documents/dispute/dispute.h"
#include "documents/dispute/reconciliation_text.h"
#include "documents/workbook_file.h"
#include "import/reconciling/their_statement.h"
#include "import/reconciling/typed_bills.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase month_not_given{
    "some rows give neither a month nor a first day; add the column month, or name the month before the file",
    "برخی سطرها نه ماه دارند و نه تاریخ آغاز؛ ستون «ماه» را بیفزایید، یا ماه را پیش از نام فایل بنویسید"};
constexpr Phrase title_of_verdicts{"Check of bills", "بررسی صورتحساب‌ها"};
// clang-format on

// What is compared in one call of the server.
struct Batch {
    Month month;
    Value lines;
    Value figures;
    std::vector<TypedBill> typed_bills{};
};

class Reconcile : public Subcommand {
public:
    Usage usage() override {
        return Usage{
            "reconcile",
            "Check the bills or the statement that you received against your own calculation, and write the dispute; the status is 1 unless all agree",
            {"gridsettle reconcile bills.xlsx --lang fa", "gridsettle reconcile 1402/07 statement.xlsx",
             "gridsettle reconcile 1402 register.csv --summary",
             "gridsettle reconcile 1402/07 lines.csv hours.csv --party P001 --tolerance 1000",
             "gridsettle reconcile 1402/07 statement.xlsx --format html --lang fa > dispute.html"},
            {{"MONTHS", &month_, months_help + ". Leave it out if the files give their months"},
             {"FILE",
              &files_.paths,
              "The factory's sheet, rows of party, item and amount, tables of hours or quantities, or a statement's workbook; - for standard input",
              "",
              {},
              true},
             {"--party", &files_.party, "Only this party's lines, or whose they are if the file does not say",
              "CODE"},
             {"--bill", &bill_, "Compare only this bill", "BILL"},
             {"--some-hours", &has_some_hours_,
              "The file has only some of the hours, so do not miss the others"},
             {"--tolerance", &tolerance_,
              "The largest difference that still agrees; without it, 5 Rials or 0.01% in the regime market, and else 0",
              "RIALS"},
             {"--reverse-signs", &files_.has_reversed_signs,
              "In the file, a positive amount of a line is paid to the party"},
             {"--run", &run_, "Compare with what that run issued, and not with the live lines", "RUN|last"},
             {"--summary", &is_summary_, "Only a row for each bill, with its verdict and its claim"},
             {"--differences", &hides_agreements_, "Leave the lines that agree out of the table"},
             {"--figures", &lists_figures_,
              "List every figure of the hours and quantities, and not the lines"},
             format_option("Without --summary, html and xlsx are the dispute, with the workings",
                           {"html", "xlsx"}),
             language_option(),
             {"--issuer", &issuer_, "To whom the dispute is addressed", "NAME"},
             {"--number", &number_, "The number of the disputed statement, if the file does not give it",
              "TEXT"},
             {"--sheet", &files_.sheets, "Read this sheet of a workbook; give it again for several", "NAME"}},
            has_typed_bills_ ? "gridsettle_loader" : "gridsettle_reader"}
            .with(files_.options.arguments());
    }

    ExitStatus run() override {
        const std::optional<MonthRange> months = chosen_months();
        ReconcilingChoice choice{
            .tolerance = number_option("--tolerance", tolerance_, "whole Rials, of at most 9 digits"),
            .bill = given(bill_),
            .lists_all_hours = !has_some_hours_,
            .language = say_.language()};
        refuse_workbook_on_terminal();
        const Vocabulary words = read_vocabulary(database());
        const TheirStatement theirs = read_their_statement(files_, months, words, say_);
        has_typed_bills_ = !theirs.typed_bills.empty();
        if (has_typed_bills_ && (!run_.empty() || files_.has_reversed_signs)) {
            throw WrongUsage("--run and --reverse-signs are not for the factory's sheet");
        }

        const bool writes_dispute = !is_summary_ && wants_documents();
        Disputes disputes(issuer_, number_, theirs.numbers);
        ResultRows all_rows;
        for (const Batch& batch : batches_of(theirs, months)) {
            choice.month = batch.month;
            const ResultRows rows = compare(batch, choice);
            all_rows.append(rows);
            if (writes_dispute) {
                disputes.add(database(), rows, choice);
            }
            database().roll_back();
        }
        const Reconciliation found(all_rows);
        if (found.verdicts.empty()) {
            throw Refusal("nothing was compared, since the files have no line or figure of the chosen bills");
        }
        if (writes_dispute) {
            print_bytes(disputes.file(format_, say_));
        } else if (is_summary_) {
            print_verdicts(found);
        } else {
            print_comparison(found);
        }
        fmt::print(stderr, "{}", tallies(found, say_));
        return found.agrees() ? ExitStatus::done : ExitStatus::refused;
    }

private:
    // The first argument is a file if it is the only one, or if there is such a file.
    std::optional<MonthRange> chosen_months() {
        std::error_code ignored;
        if (month_ == "-" || std::filesystem::is_regular_file(month_, ignored) ||
            (files_.paths.empty() && !starts_with_digit(normal_code(month_)))) {
            files_.paths.insert(files_.paths.begin(), month_);
            return std::nullopt;
        }
        if (files_.paths.empty()) {
            throw WrongUsage("expected a FILE after the months");
        }
        return months_argument("MONTHS", month_);
    }

    std::vector<Batch> batches_of(const TheirStatement& theirs,
                                  const std::optional<MonthRange>& months) const {
        std::vector<Batch> batches;
        for (std::vector<TypedBill>& bills : in_batches(theirs.typed_bills)) {
            batches.push_back({bills.front().month(), {}, {}, std::move(bills)});
        }
        if (has_typed_bills_) {
            return batches;
        }
        if (months && months->is_one_month()) {
            return {{months->first, theirs.lines, theirs.figures}};
        }
        for (const ResultRow& row : database().query(R"(
                SELECT month, of_lines.lines, of_figures.lines AS figures
                FROM gridsettle.split_by_month($1) AS of_lines FULL JOIN gridsettle.split_by_month($2) AS of_figures USING (month)
                ORDER BY month)",
                                                     {theirs.lines, theirs.figures})) {
            const std::optional<Month> month = Month::from_code(static_cast<int>(row.integer("month")));
            if (!month) {
                throw Refusal(say_(month_not_given));
            }
            if (months && (*month < months->first || months->last < *month)) {
                throw Refusal(files_.paths.front() + ": " +
                              say_(of_another_month, say_.month(*month), say_.digits(months->text())));
            }
            batches.push_back({*month, row["lines"], row["figures"]});
        }
        return batches;
    }

    // It leaves its transaction open. Typed bills are inputs only inside it.
    ResultRows compare(const Batch& batch, ReconcilingChoice& choice) {
        if (batch.typed_bills.empty()) {
            database().begin_reading();
            choice.run = run_argument("--run", run_, batch.month);
            return reconcile(database(), choice, batch.lines, batch.figures);
        }
        database().begin();
        const std::string lines = enter_bills(database(), batch.typed_bills, say_);
        for (const std::string& text : remarks_on(database(), batch.typed_bills, say_)) {
            if (remarks_.insert(text).second) {
                fmt::print(stderr, "{}\n", text);
            }
        }
        return reconcile(database(), choice, lines, std::nullopt);
    }

    void print_verdicts(const Reconciliation& found) const {
        if (!wants_documents()) {
            return print(verdicts_table(found));
        }
        const Table table = without_empty_columns(translated(verdicts_table(found)));
        const Document page{.language = say_.language(),
                            .party_name = say_(title_of_verdicts),
                            .status = say_.count(std::ssize(table.rows), {"bill", "صورتحساب"}),
                            .sections = {section_of("", table)}};
        print_bytes(format_ == "xlsx" ? as_workbook(table, "verdicts", say_.language()) : as_page({page}));
    }

    // The factory's sheet gets only what needs its user's eye, and then the verdicts.
    void print_comparison(Reconciliation found) const {
        if (lists_figures_ || (!is_for_terminal() && found.lines.empty())) {
            return print(compared_figures(found));
        }
        if (!is_for_terminal()) {
            return print(compared_lines(found));
        }
        if (has_typed_bills_ && found.verdicts.size() > 1) {
            std::erase_if(found.lines, [](const ResultRow& line) { return !line.is_true("is_disputed"); });
        }
        std::string_view gap;
        for (const Table& table : tables_for_people(found, hides_agreements_ || has_typed_bills_, say_)) {
            print_bytes(std::exchange(gap, "\n"));
            print(table);
        }
        print_bytes(diagnosis(found, say_, catalog()));
        if (has_typed_bills_) {
            print_bytes(gap);
            print_verdicts(found);
        }
    }

    TheirFiles files_;
    std::string tolerance_;
    std::string issuer_;
    std::string number_;
    bool has_some_hours_ = false;
    bool is_summary_ = false;
    bool hides_agreements_ = false;
    bool lists_figures_ = false;
    bool has_typed_bills_ = false;
    // Those that were printed.
    std::set<std::string> remarks_;
};

const Listed<Reconcile> reconcile_entry;

}  // namespace
}  // namespace gridsettle::loaders
