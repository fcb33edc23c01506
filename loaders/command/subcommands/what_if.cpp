#include "command/subcommand.h"
#include "import/change_files.h"
#include "import/loading/datasets.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase how_to_read_differences{
    "Amounts are in Rials. With a positive difference, the party pays more or is paid less.",
    "مبلغ‌ها به ریال است. تفاوت مثبت یعنی طرف حساب بیشتر می‌پردازد یا کمتر دریافت می‌کند."};
constexpr Phrase nothing_stored{"Nothing is stored.", "چیزی ذخیره نشده است."};
constexpr Phrase scenario_saved{"Saved the scenario {}, with {} of all parties.", "سناریوی {} با {} از همهٔ طرف‌ها ذخیره شد."};
constexpr Phrase some_saved_unknown{"The amount of {} of them is unknown.", "مبلغ {} ردیف آن نامعلوم است."};
constexpr Phrase total_of_differences{"total", "جمع"};
// clang-format on

// A line that one side lacks is 0 there. $9 is the word for a total, and $10 whether an item has its label.
constexpr auto differences_sql = R"(
    SELECT kind, party_kind, CASE kind WHEN 'total' THEN $9 ELSE party END AS party, gridsettle.month_text(month) AS month,
           reference, CASE WHEN kind = 'party' THEN $9 WHEN $10 THEN label ELSE item END AS item,
           coalesce(live_amount, difference * 0) AS live_amount, coalesce(amount, difference * 0) AS amount, difference,
           unbilled, code, message
    FROM gridsettle.what_if_report($1, $2, $3, party => $4, owner => $5, lang => $6, last_month => $7, like_year => $8) WITH ORDINALITY
    ORDER BY party_kind COLLATE "C" DESC NULLS LAST, party COLLATE "C", ordinality)";

// The rules come first, so that a message counts them as their file does. Anything but an object is left as
// it is, for the server to refuse.
constexpr auto joined_changes_sql = R"(
    SELECT CASE WHEN jsonb_typeof($1::jsonb) = 'object' AND $2::jsonb <> '{}'
                THEN $1::jsonb || (SELECT jsonb_object_agg(key, coalesce($1::jsonb -> key, '[]') || value) FROM jsonb_each($2::jsonb))
                ELSE $1::jsonb END)";

constexpr auto saved_lines_sql =
    "SELECT count(*) AS lines, count(*) - count(amount) AS unknown FROM gridsettle.scenario_lines WHERE scenario = $1";

class WhatIf : public Subcommand {
public:
    Usage usage() override {
        return Usage{
            "what-if",
            "Show how other inputs would change each party's amount, or save a budget",
            {"gridsettle what-if 1402/07 fuel_use.csv --party 0101 --lines",
             "gridsettle what-if 1402/07 new-rates.xlsx --as tariffs --format csv",
             "gridsettle what-if 1402/07 --remove maintenance.csv --owner O1",
             "gridsettle what-if 1403 --like-year 1402 --rules gas.json --save budget"},
            {{"MONTHS", &month_, months_help},
             {"PATH",
              &choice_.paths,
              "Files or folders of rows to suppose, named and written as for load",
              "",
              {},
              true},
             {"--remove", &removed_paths_, "A file with the keys of stored rows to leave out", "PATH"},
             {"--rules", &rules_path_, "A JSON file of rules, which change all matching rows", "FILE"},
             {"--like-year", &like_year_, "A month without quantities takes those of this year", "YEAR"},
             {"--save", &scenario_, "Save the result of all bills and parties as a scenario", "NAME"},
             party_option(),
             {"--owner", &owner_, "Only the plants and customers that this owner had in that month", "CODE"},
             {"--bill", &bill_, "Compute only this bill, such as fuel or customer", "BILL"},
             {"--lines", &shows_lines_, "List each line that would change"},
             language_option(),
             format_option(),
             {"--as", &choice_.dataset, "The dataset that the files hold, whatever their names", "DATASET"},
             {"--sheet", &choice_.sheet, "Read only this sheet of a workbook", "NAME"},
             {"--profile", &profile_path_, "A file that gives options to each file or sheet, as for load",
              "FILE"}}}
            .with(options_.arguments_without_hours());
    }

    ExitStatus run() override {
        const MonthRange months = months_argument("MONTHS", month_);
        if (!has_files() && rules_path_.empty() && like_year_.empty() && scenario_.empty()) {
            throw WrongUsage(
                "expected a PATH of rows to suppose, or --remove, --rules, --like-year or --save");
        }
        const Value like_year = number_option("--like-year", like_year_, "a Jalali year such as 1402");
        if (!party_.empty() && !owner_.empty()) {
            throw WrongUsage("give either --party or --owner");
        }
        if (!profile_path_.empty()) {
            choice_.profile = read_profile(profile_path_);
        }
        const std::string changes = all_changes();

        name_argument("like_year", "--like-year");
        name_argument("name", "--save");
        scenario_.empty() ? database().begin_reading() : database().begin();
        const ResultRows rows = database().query(
            differences_sql, {months.first, changes, given(bill_), party(), owner(), language_, months.last,
                              like_year, say_(total_of_differences), wants_persian_labels()});
        // A mistyped code must not pass for a party that the changes leave alone.
        if ((party() || owner()) && rows.where("kind", "party").empty()) {
            throw Refusal(fmt::format("{} has no such lines for the {} {}", months.text(),
                                      party() ? "party" : "owner", in_quotes(party_ + owner_)));
        }
        const std::string saved = scenario_.empty() ? "" : save(months, changes, like_year);
        database().commit();

        const Table table = table_for(rows, months);
        print_with_unknowns(table);
        for (const ResultRow& row : rows) {
            if (row["code"]) {
                fmt::print(stderr, "{} {}: {}\n", row.text("kind"), row.text("code"),
                           for_terminal(row.text("message")));
            }
        }
        if (is_for_terminal() && !table.rows.empty()) {
            remark(how_to_read_differences);
        }
        if (!saved.empty()) {
            fmt::print(stderr, "{}\n", saved);
        } else if (is_for_terminal() && !table.rows.empty()) {
            remark(nothing_stored);
        }
        return ExitStatus::done;
    }

private:
    bool has_files() const { return !choice_.paths.empty() || !removed_paths_.empty(); }

    // The server reads the JSON, so that no number passes through floating point.
    std::string all_changes() {
        std::string rows = "{}";
        if (has_files()) {
            const std::vector<Dataset> datasets = read_datasets(database());
            options_.is_stored = stored_codes(database_name_);
            rows = read_changes(choice_, removed_paths_, datasets, options_);
        }
        if (rules_path_.empty()) {
            return rows;
        }
        const std::string rules = read_option_file("--rules", rules_path_);
        try {
            return database().value(joined_changes_sql, {rules, rows}).value();
        } catch (const DatabaseError& error) {
            throw Refusal(fmt::format("{}: {}", for_terminal(rules_path_), error.what()));
        }
    }

    // Returns the sentence that reports it.
    std::string save(const MonthRange& months, const std::string& changes, const Value& like_year) const {
        database().query("SELECT gridsettle.save_scenario($1, $2, $3, $4, $5)",
                         {scenario_, months.first, months.last, changes, like_year});
        const ResultRow saved = database().query(saved_lines_sql, {normal_code(scenario_)}).front();
        const std::int64_t unknown = saved.integer("unknown");
        return say_(scenario_saved, for_terminal(scenario_),
                    say_.count(saved.integer("lines"), {"line", "ردیف"})) +
               (unknown > 0 ? ' ' + say_(some_saved_unknown, say_.number(unknown)) : "");
    }

    // CSV and JSON have rows of one kind, so that a program can add them up.
    Table table_for(const ResultRows& rows, const MonthRange& months) const {
        const bool shows_total = is_for_terminal() && rows.where("kind", "party").size() > 1;
        const ResultRows shown = rows.where([&](const ResultRow& row) {
            const Value& kind = row["kind"];
            return (kind == "line" && shows_lines_) || (kind == "total" && shows_total) ||
                   (kind == "party" && (is_for_terminal() || !shows_lines_));
        });
        std::vector<ShownColumn> columns{"party_kind", "party"};
        if (shows_lines_ && !months.is_one_month()) {
            columns.emplace_back("month");
        }
        if (shows_lines_) {
            columns.insert(columns.end(), {"reference", "item"});
        }
        columns.insert(columns.end(),
                       {{"live_amount", like_year_.empty() ? "live_amount" : "without_changes"},
                        "amount",
                        "difference"});
        Table table = table_of(shown, columns);
        if (is_for_terminal()) {
            table.headings.push_back({"not_billed_yet", true});
            for (std::size_t row = 0; row < shown.size(); ++row) {
                table.rows[row].emplace_back(shown[row].text("unbilled"));
            }
        }
        return table;
    }

    std::string rules_path_;
    std::string like_year_;
    std::string scenario_;
    SourceChoice choice_;
    std::vector<std::string> removed_paths_;
    bool shows_lines_ = false;
    std::string profile_path_;
    ReadingOptions options_;
};

const Listed<WhatIf> what_if_entry;

}  // namespace
}  // namespace gridsettle::loaders
