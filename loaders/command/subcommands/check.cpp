#include <map>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase nothing_to_check{
    "{} has nothing to settle; load its files first",
    "ماه {} چیزی برای تسویه ندارد؛ نخست فایل‌های آن را بارگذاری کنید"};
constexpr Phrase counts_of_findings{"{}: {}, {}{}{}.", "ماه {}: {} و {}{}{}."};
constexpr Phrase count_of_holding{" ({} to accept before a bill is issued)", " (پذیرش {} مورد پیش از صدور لازم است)"};
constexpr Phrase count_of_accepted{", and {} accepted", "، و {} هشدار پذیرفته‌شده"};
constexpr Phrase more_alike{" There are {} more like it{}{}; --all lists them.", " {} مورد مشابه دیگر نیز هست{}{}؛ گزینهٔ --all همه را نشان می‌دهد."};
constexpr Phrase of_parties{", of {} parties ({})", "، از {} طرف حساب ({})"};
constexpr Phrase up_to_day{", up to {}", "، تا {}"};
// clang-format on

// What a row stands for besides the finding that it shows.
std::string alike_text(const ResultRow& cause, const Voice& say) {
    if (cause.integer("findings") == 1) {
        return "";
    }
    const std::int64_t parties = cause.integer("party_count");
    return say(
        more_alike, say.number(cause.integer("findings") - 1),
        parties > 1 ? say(of_parties, say.number(parties), cause.text("parties")) : "",
        cause["last_day"] != cause["first_day"] ? say(up_to_day, say.digits(cause.text("last_day"))) : "");
}

class Check : public Subcommand {
public:
    Usage usage() override {
        return {"check",
                "List what a month lacks, and what looks wrong in it; the status is 1 if it has a blocker",
                {"gridsettle check 1402/07", "gridsettle check 1402/07 --lang fa"},
                {{"MONTH", &month_, "A Jalali month"},
                 {"--all", &lists_all_, "List every finding, and not one row for each cause"},
                 format_option("How to print the findings"),
                 language_option()}};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        const ResultRows findings = findings_of(month);
        // Programs read the severity as the view has it, and get `holds` as a last column.
        Table table = table_of(
            findings,
            {{is_for_terminal() ? "state" : "severity", "severity"}, "bill", "party", "code", "message"});
        std::map<std::string, std::int64_t> counts;
        for (std::size_t row = 0; row < findings.size(); ++row) {
            const ResultRow& cause = findings[row];
            table.rows[row].back() = cause.text("message") + alike_text(cause, say_);
            table.rows[row].push_back(cause["holds"]);
            counts[cause.text("state")] += cause.integer("findings");
        }
        table.headings.push_back({"holds", true});
        print(is_for_terminal() ? without_columns(table, {"holds"}) : table);
        const auto if_any = [&](const Phrase& phrase, std::int64_t count) {
            return count == 0 ? "" : say_(phrase, say_.number(count));
        };
        remark(counts_of_findings, say_.month(month), say_.count(counts["blocker"], {"blocker", "مانع"}),
               say_.count(counts["warning"] + counts["holds"], {"warning", "هشدار"}),
               if_any(count_of_holding, counts["holds"]), if_any(count_of_accepted, counts["accepted"]));
        return counts["blocker"] > 0 ? ExitStatus::refused : ExitStatus::done;
    }

private:
    ResultRows findings_of(Month month) const {
        try {
            return database().query(R"(
                SELECT severity, holds::text, party, code, message, findings, first_day, last_day,
                       CASE WHEN holds THEN 'holds' ELSE severity END AS state, cardinality(parties) AS party_count,
                       array_to_string(parties[:5], ' ') || CASE WHEN cardinality(parties) > 5 THEN ' ...' ELSE '' END AS parties,
                       (SELECT string_agg(CASE WHEN $4 THEN label_fa ELSE bill END, ' ' ORDER BY position)
                        FROM gridsettle.bills WHERE bill = ANY (bills)) AS bill
                FROM gridsettle.grouped_findings($1, $2, $3))",
                                    {month, language_, lists_all_, wants_persian_labels()});
        } catch (const DatabaseError& error) {
            if (error.sqlstate == "P0002") {  // no_data_found
                throw Refusal(say_(nothing_to_check, say_.month(month)));
            }
            throw;
        }
    }

    bool lists_all_ = false;
};

const Listed<Check> check_entry;

}  // namespace
}  // namespace gridsettle::loaders
