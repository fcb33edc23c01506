#include <algorithm>
#include <chrono>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase nothing_to_issue{
    "{} has no such lines to issue; load its files first",
    "ماه {} چنین اقلامی برای صدور ندارد؛ نخست فایل‌های آن را بارگذاری کنید"};
constexpr Phrase nothing_differs{
    "Nothing in {} differs from what was issued, so there is no new run.",
    "ماه {} با صورتحساب‌های صادرشده مغایرتی ندارد، پس اصلاحیه‌ای صادر نشد."};
constexpr Phrase month_is_closed{
    "{0} is not issued because it is closed; gridsettle reopen {1} --reason TEXT opens it",
    "ماه {0} صادر نشد، چون بسته شده است؛ فرمان gridsettle reopen {1} --reason TEXT آن را باز می‌کند"};
constexpr Phrase only_a_dry_run{"This is a dry run: nothing is issued.", "این اجرا آزمایشی است و چیزی صادر نشد."};
constexpr Phrase issued_as_run{"{} is issued as run {}.", "ماه {} با شمارهٔ {} صادر شد."};
constexpr Phrase only_clears{
    "Run {} has no lines. It empties a clearing account, in which earlier runs left a balance.",
    "صورتحساب شمارهٔ {} قلمی ندارد، و فقط ماندهٔ حساب واسط از صورتحساب‌های پیشین را صفر می‌کند."};
constexpr Phrase lost_before_warnings{
    "The connection was lost after this, so the warnings are not shown; gridsettle check {} lists them.",
    "پس از این کار، ارتباط قطع شد و هشدارها نمایش داده نشد؛ فرمان gridsettle check {} --lang fa آن‌ها را نشان می‌دهد."};
constexpr Phrase one_blocker{"{0} is not issued because of a blocker", "ماه {0} صادر نشد، چون یک مانع دارد"};
constexpr Phrase several_blockers{
    "{0} is not issued because of {1} blockers, the first",
    "ماه {0} صادر نشد، چون {1} مانع دارد. نخستین مانع"};
constexpr Phrase blocker_of_bill{"{0} bill: {2} [{3}]", "صورتحساب {0}: {2} [{3}]"};
constexpr Phrase blocker_of_party{"{0} bill, {1}: {2} [{3}]", "صورتحساب {0}، {1}: {2} [{3}]"};
constexpr Phrase remedy_for_blockers{
    ". gridsettle check {} lists all blockers; --bill or --party issues what they leave alone",
    "\nفرمان gridsettle check {} --lang fa همهٔ مانع‌ها را نشان می‌دهد. "
    "با --bill یا --party می‌توانید بخش‌های بدون مانع را صادر کنید."};
constexpr Phrase one_holds{"{0} is not issued because a warning is not accepted", "ماه {0} صادر نشد، چون یک هشدار پذیرفته نشده است"};
constexpr Phrase several_hold{
    "{0} is not issued because {1} warnings are not accepted, the first",
    "ماه {0} صادر نشد، چون {1} هشدار پذیرفته نشده است. نخستین هشدار"};
constexpr Phrase remedy_for_warnings{
    ". gridsettle check {} lists the warnings; correct the inputs, or accept each with gridsettle accept",
    "\nفرمان gridsettle check {} --lang fa هشدارها را نشان می‌دهد. "
    "داده‌ها را اصلاح کنید، یا هر هشدار را با gridsettle accept بپذیرید."};
// The server names the obstacle, in English.
constexpr Phrase waiting_for_turn{
    "Waiting for up to {}: {}.",
    "کار دیگری در جریان است، و تا {} برای پایان آن صبر می‌شود ({})."};
constexpr Phrase waited_in_vain{
    "{} is not issued: after {}, {}; try again, or give a longer --wait",
    "ماه {} صادر نشد، چون پس از {} هنوز کار دیگری در جریان است ({})؛ دوباره تلاش کنید، یا --wait را بیشتر کنید"};
constexpr Phrase one_second{"second", "ثانیه"};
// clang-format on

// `adjustments` is a query with the columns of the view of that name.
ResultRows summary_of(Database& database, const std::string& adjustments, const QueryParameters& parameters) {
    return database.query(fmt::format(R"(
        SELECT run, bill, party_kind, count(DISTINCT party) AS parties,
               count(*) FILTER (WHERE kind = 'added') AS added, count(*) FILTER (WHERE kind = 'changed') AS changed,
               count(*) FILTER (WHERE kind = 'withdrawn') AS withdrawn, sum(difference) AS difference,
               sum(greatest(difference, 0)) AS rose, sum(least(difference, 0)) AS fell
        FROM ({}) AS adjustments LEFT JOIN gridsettle.items USING (bill, party_kind, item)
        GROUP BY run, bill, party_kind ORDER BY min(position))",
                                      adjustments),
                          parameters);
}

// A first issue has nothing that could rise or fall. CSV has the same columns for every run.
Table summary_table(const ResultRows& summary, const std::string& format) {
    const bool is_correction = std::ranges::any_of(
        summary, [](const ResultRow& row) { return row.integer("changed") + row.integer("withdrawn") > 0; });
    if (format == "json" || (format == "table" && is_correction)) {
        return table_of(summary);
    }
    return without_columns(table_of(summary), {"rose", "fell"});
}

// A run that was issued or would be. There is none if nothing differs.
struct RunSummary {
    Value run;
    ResultRows bills;
};

// The obstacles are all blockers, or all warnings.
std::string obstacles_text(const ResultRows& obstacles, Month month, const Voice& say,
                           const Catalog& catalog) {
    const ResultRow& first = obstacles.front();
    const bool is_blocked = first["severity"] == "blocker";
    const Phrase& one = is_blocked ? one_blocker : one_holds;
    const Phrase& several = is_blocked ? several_blockers : several_hold;
    const std::string because =
        say(obstacles.size() == 1 ? one : several, say.month(month), say.number(std::ssize(obstacles)));
    const std::string bill =
        say.is_persian() ? catalog.bills.in_persian(first.text("bill")) : first.text("bill");
    const std::string obstacle =
        say(first["party"] ? blocker_of_party : blocker_of_bill, bill, first.text("party"),
            first.text(say({"message", "message_fa"})), first.text("code"));
    return for_terminal(because + ": " + obstacle) +
           say(is_blocked ? remedy_for_blockers : remedy_for_warnings, month.text());
}

using namespace std::chrono_literals;

std::chrono::seconds wait_argument(const std::string& text) {
    const std::string expected = "a number of seconds, at most 86400";
    const std::chrono::seconds wait(std::stoi(whole_number_argument("--wait", text, expected)));
    if (wait > 24h) {
        throw WrongUsage(bad_value_text("--wait", text, expected));
    }
    return wait;
}

class Settle : public Subcommand {
public:
    Usage usage() override {
        return {"settle",
                "Issue a month's lines as a numbered run; a later run records only the differences",
                {"gridsettle settle 1402/07",
                 "gridsettle settle 1402/07 --bill fuel --reason \"corrected gas volume\""},
                {{"MONTH", &month_, "A Jalali month"},
                 {"--bill", &bill_, "Only this bill, such as fuel or customer", "BILL"},
                 party_option("Only this party's lines"),
                 kind_option(),
                 {"--reason", &reason_, "Why the run is made, for the ledger", "TEXT"},
                 {"--wait", &wait_, "How long to wait for loads and runs that are under way", "SECONDS"},
                 {"--strict", &is_strict_, "Refuse while a warning is not accepted"},
                 {"--dry-run", &is_dry_run_, "Say what would be issued, and issue nothing"},
                 format_option(),
                 language_option()},
                "gridsettle_settler"};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        const std::chrono::seconds wait = wait_argument(wait_);
        if (database().holds(
                "SELECT action = 'closed' FROM gridsettle.closings WHERE month = $1 ORDER BY entry DESC LIMIT 1",
                {month})) {
            throw Refusal(say_(month_is_closed, say_.month(month), month.text()));
        }
        RunSummary summary;
        try {
            summary = is_dry_run_ ? propose(month) : issue_in_turn(month, wait);
        } catch (const DatabaseError& error) {
            if (const ResultRows obstacles = obstacles_behind(error, month); !obstacles.empty()) {
                throw Refusal(obstacles_text(obstacles, month, say_, catalog()));
            }
            throw;
        }
        if (!summary.run && !has_issued_lines(month)) {
            throw Refusal(say_(nothing_to_issue, say_.month(month)));
        }

        print(summary_table(summary.bills, format_));
        try {
            print_warnings(warnings_of(summary.bills, month), month);
        } catch (const Unreachable&) {
            remark(lost_before_warnings, month.text());
        }
        if (summary.run && summary.bills.empty()) {
            remark(only_clears, say_.digits(*summary.run));
        }
        if (!summary.run) {
            remark(nothing_differs, say_.month(month));
        } else if (is_dry_run_) {
            remark(only_a_dry_run);
        } else {
            remark(issued_as_run, say_.month(month), say_.digits(*summary.run));
        }
        return ExitStatus::done;
    }

private:
    RunSummary propose(Month month) const {
        database().begin_reading();
        apply_strictness();
        ResultRows bills = summary_of(
            database(),
            "SELECT (SELECT coalesce(max(run), 0) + 1 FROM gridsettle.runs) AS run, * FROM gridsettle.dry_run($1, $2, $3, $4)",
            scope(month));
        database().commit();
        const Value run = bills.empty() ? Value() : bills.front()["run"];
        std::erase_if(bills, [](const ResultRow& row) { return !row["party_kind"]; });
        return {run, bills};
    }

    // Without the flag, the setting of the role or the database holds.
    void apply_strictness() const {
        if (is_strict_) {
            database().query("SET LOCAL gridsettle.strict = on");
        }
    }

    // Called after the run is committed, so that writers need not wait while the month is computed again.
    ResultRows warnings_of(const ResultRows& summary, Month month) const {
        if (summary.empty()) {
            return {};
        }
        Values bills;
        for (const ResultRow& row : summary) {
            if (std::ranges::count(bills, row["bill"]) == 0) {
                bills.push_back(row["bill"]);
            }
        }
        // A run of the whole month also answers for a bill that has no lines because its file is absent.
        const bool is_whole = bill_.empty() && party_.empty() && kind_.empty();
        return database().query(
            R"(
            SELECT * FROM gridsettle.bill_warnings($1, $2::text[] || ARRAY(
                SELECT bill FROM gridsettle.bills WHERE $4 AND party_kinds <> '{}'
                  AND NOT EXISTS (SELECT FROM gridsettle.adjustments WHERE month = $1 AND bill = bills.bill COLLATE "C")), $3))",
            {month, array_value(bills), party(), is_whole});
    }

    // The server's error is only English text, so this asks for the obstacles as rows: the blockers, or else
    // the warnings that hold. With --strict it gives no warnings, since that error explains the flag.
    ResultRows obstacles_behind(const DatabaseError& error, Month month) const {
        if (error.sqlstate != "55000") {  // object_not_in_prerequisite_state
            return {};
        }
        database().roll_back();
        const ResultRows obstacles =
            database().query("SELECT * FROM gridsettle.run_obstacles($1, $2, $3, $4)", scope(month));
        const ResultRows blockers = obstacles.where("severity", "blocker");
        return is_strict_ || !blockers.empty() ? blockers : obstacles;
    }

    // The first attempt is brief, since its error names whom we wait for.
    RunSummary issue_in_turn(Month month, std::chrono::seconds wait) const {
        const std::string longest = say_.count(wait.count(), one_second);
        std::chrono::seconds waited = 0s;
        std::chrono::seconds attempt = std::min(wait, 1s);
        for (;;) {
            try {
                return issue(month, attempt);
            } catch (const DatabaseError& error) {
                if (error.sqlstate != "55P03") {  // lock_not_available
                    throw;
                }
                database().roll_back();
                const std::string obstacle = for_terminal(error.what());
                waited += attempt;
                if (waited == wait) {
                    throw Refusal(say_(waited_in_vain, say_.month(month), longest, obstacle));
                }
                remark(waiting_for_turn, longest, obstacle);
                attempt = wait - waited;
            }
        }
    }

    RunSummary issue(Month month, std::chrono::milliseconds wait) const {
        database().begin();
        apply_strictness();
        // To the server, 0 means no limit.
        database().query("SELECT set_config('lock_timeout', $1, true)",
                         {std::to_string(std::max(wait, 1ms).count())});
        QueryParameters arguments = scope(month);
        arguments.emplace_back(given(reason_));
        const Value run = database().value(
            "SELECT gridsettle.settle($1, bill => $2, party => $3, party_kind => $4, reason => $5)",
            arguments);
        const ResultRows bills =
            summary_of(database(), "SELECT * FROM gridsettle.adjustments WHERE run = $1", {run});
        database().commit();
        return {run, bills};
    }

    bool has_issued_lines(Month month) const {
        return database().holds(R"(
            SELECT EXISTS (SELECT FROM gridsettle.adjustments
                           WHERE month = $1 AND bill = coalesce($2, bill) AND party_kind = coalesce($4, party_kind)
                             AND party = coalesce($3, party)))",
                                scope(month));
    }

    QueryParameters scope(Month month) const { return {month, given(bill_), party(), given(kind_)}; }

    std::string reason_;
    std::string wait_ = "60";
    bool is_strict_ = false;
    bool is_dry_run_ = false;
};

const Listed<Settle> settle_entry;

}  // namespace
}  // namespace gridsettle::loaders
