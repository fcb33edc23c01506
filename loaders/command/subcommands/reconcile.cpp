#include <utility>

#include "base/output/files.h"
#include "command/subcommand.h"
#include "documents/dispute/dispute.h"
#include "documents/dispute/reconciliation_text.h"
#include "import/reconciling/their_statement.h"

namespace gridsettle::loaders {
namespace {

class Reconcile : public Subcommand {
public:
    Usage usage() override {
        return Usage{
            "reconcile",
            "Compare a statement that you received with your own lines, hours and quantities, and write the dispute; the status is 1 unless all agree",
            {"gridsettle reconcile 1402/07 statement.xlsx",
             "gridsettle reconcile 1402/07 lines.csv hours.csv --party P001 --tolerance 1000",
             "gridsettle reconcile 1402/07 statement.xlsx --format html --lang fa > dispute.html"},
            {{"MONTH", &month_, "A Jalali month"},
             {"FILE", &files_.paths,
              "Rows of party, item and amount, tables of hours or quantities, or a statement's workbook; - for standard input"},
             {"--party", &files_.party, "Only this party's lines, or whose they are if the file does not say",
              "CODE"},
             {"--bill", &bill_, "The file has only this bill, so do not miss the others", "BILL"},
             {"--some-hours", &has_some_hours_,
              "The file has only some of the hours, so do not miss the others"},
             {"--tolerance", &tolerance_, "The largest difference that still agrees", "RIALS"},
             {"--reverse-signs", &files_.has_reversed_signs,
              "In the file, a positive amount of a line is paid to the party"},
             {"--run", &run_, "Compare with what that run issued, and not with the live lines", "RUN|last"},
             {"--differences", &hides_agreements_, "Leave the lines that agree out of the table"},
             {"--figures", &lists_figures_,
              "List every figure of the hours and quantities, and not the lines"},
             {"--format",
              &format_,
              "html and xlsx are the dispute, with the workings",
              "",
              {"table", "csv", "json", "html", "xlsx"}},
             language_option(),
             {"--issuer", &issuer_, "To whom the dispute is addressed", "NAME"},
             {"--sheet", &files_.sheets, "Read this sheet of a workbook; give it again for several", "NAME"}}}
            .with(files_.options.arguments());
    }

    ExitStatus run() override {
        ReconcilingChoice choice{
            .month = month_argument(month_),
            .tolerance = whole_number_argument("--tolerance", tolerance_, "whole Rials, of at most 9 digits"),
            .run = std::nullopt,
            .bill = given(bill_),
            .lists_all_hours = !has_some_hours_,
            .language = say_.language()};
        refuse_workbook_on_terminal();
        const Vocabulary words = read_vocabulary(database());
        require_bill_and_kind(bill_, "");
        const TheirStatement theirs = read_their_statement(files_, choice.month, words, say_);

        database().begin_reading();
        choice.run = run_argument("--run", run_, std::to_string(choice.month.code()));
        const Reconciliation found = reconcile(database(), choice, theirs.lines, theirs.figures);
        if (found.parties.empty()) {
            throw Refusal("nothing was compared, since the files have no figure of the chosen bills");
        }
        if (format_ == "html" || format_ == "xlsx") {
            const std::vector<Document> documents = compose_disputes(database(), found, choice, issuer_);
            print_bytes(format_ == "html" ? as_page(documents) : as_workbook(documents));
        } else {
            print_comparison(found);
        }
        fmt::print(stderr, "{}", tallies(found, say_));
        return found.agrees ? ExitStatus::done : ExitStatus::refused;
    }

private:
    void print_comparison(const Reconciliation& found) const {
        if (lists_figures_ || (format_ != "table" && found.lines.empty())) {
            print_result(compared_figures_for_programs(found), format_);
        } else if (format_ != "table") {
            print_result(compared_lines_for_programs(found), format_);
        } else {
            std::string_view gap;
            for (const Table& table : tables_for_people(found, hides_agreements_, say_)) {
                print_bytes(std::exchange(gap, "\n"));
                print(table);
            }
            print_bytes(diagnosis(found, say_, catalog()));
        }
    }

    std::string month_;
    TheirFiles files_;
    std::string bill_;
    std::string tolerance_ = "0";
    std::string run_;
    std::string issuer_;
    bool has_some_hours_ = false;
    bool hides_agreements_ = false;
    bool lists_figures_ = false;
};

const Listed<Reconcile> reconcile_entry;

}  // namespace
}  // namespace gridsettle::loaders
