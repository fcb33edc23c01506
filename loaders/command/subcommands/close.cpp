#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// Closing and reopening wait for loads and runs that are under way, for as long as settle does.
void begin_with_limited_wait(Database& database) {
    database.begin();
    database.query("SET LOCAL lock_timeout = '60s'");
}

class Close : public Subcommand {
public:
    Usage usage() override {
        return {"close",
                "Close months whose bills are all issued, so that no further run is made for them",
                {"gridsettle close 1402/07", "gridsettle close 1402 --reason \"audited\""},
                {{"MONTHS", &month_, months_help},
                 {"--reason", &reason_, "A note for the record", "TEXT"},
                 format_option()},
                "gridsettle_settler"};
    }

    ExitStatus run() override {
        const MonthRange range = months_argument("MONTHS", month_);
        begin_with_limited_wait(database());
        const Values months = months_to_close(range);
        const std::int64_t newly_closed = close_all(months);
        const ResultRows closings = database().query(fmt::format(R"(
            SELECT DISTINCT ON (closings.month) gridsettle.month_text(month) AS month, last_run, done_by AS closed_by,
                   {} AS closed_at, reason
            FROM gridsettle.closings WHERE month = ANY ($1::integer[]) ORDER BY closings.month, entry DESC)",
                                                                 tehran_time_sql("done_at")),
                                                     {array_value(months)});
        database().commit();

        print(table_of(closings));
        fmt::print(stderr, "{} {}.\n", range.text(), newly_closed > 0 ? "is closed" : "was closed already");
        if (const std::int64_t empty = range.first.months_until(range.last) + 1 - std::ssize(months);
            empty > 0) {
            fmt::print(stderr, "That leaves out {} without any bill.\n", counted(empty, "month"));
        }
        return ExitStatus::done;
    }

private:
    // Those that have any bill, issued or not.
    Values months_to_close(const MonthRange& range) const {
        const ResultRows rows = database().query(R"(
            SELECT month FROM gridsettle.runs WHERE month BETWEEN $1 AND $2
            UNION
            SELECT month FROM gridsettle.month_status
            WHERE month BETWEEN $1 AND $2 AND month NOT IN (SELECT month FROM gridsettle.runs)
              AND (lines + blockers > 0 OR status = 'held')
            ORDER BY month)",
                                                 {range.first, range.last});
        if (rows.empty()) {
            throw Refusal(range.text() + " cannot be closed: nothing has been issued for it");
        }
        Values months;
        for (const ResultRow& row : rows) {
            months.push_back(row["month"]);
        }
        return months;
    }

    // Closes all or none, so a refusal names every month in the way. Returns how many were open.
    std::int64_t close_all(const Values& months) const {
        std::int64_t newly_closed = 0;
        std::vector<std::string> obstacles;
        for (const Value& month : months) {
            database().query("SAVEPOINT month");
            try {
                if (database().holds("SELECT gridsettle.close_month($1, $2)", {month, given(reason_)})) {
                    ++newly_closed;
                }
            } catch (const DatabaseError& error) {
                if (error.sqlstate != "55000") {  // object_not_in_prerequisite_state
                    throw;
                }
                database().query("ROLLBACK TO month");
                obstacles.emplace_back(error.what());
            }
        }
        if (!obstacles.empty()) {
            throw Refusal("nothing is closed\n" + joined(obstacles, "\n"));
        }
        return newly_closed;
    }

    std::string reason_;
};

class Reopen : public Subcommand {
public:
    Usage usage() override {
        return {"reopen",
                "Open a closed month, so that a correction can be issued",
                {"gridsettle reopen 1402/07 --reason \"late gas volume\""},
                {{"MONTH", &month_, "A Jalali month"},
                 {"--reason", &reason_, "Why it is reopened; required, and kept for good", "TEXT"}},
                "gridsettle_settler"};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        if (reason_.empty()) {
            throw WrongUsage("--reason is required");
        }
        begin_with_limited_wait(database());
        const bool was_closed = database().holds("SELECT gridsettle.reopen_month($1, $2)", {month, reason_});
        database().commit();
        fmt::print(stderr, "{} {}.\n", month.text(), was_closed ? "is open again" : "was not closed");
        return ExitStatus::done;
    }

private:
    std::string reason_;
};

const Listed<Close> close_entry;
const Listed<Reopen> reopen_entry;

}  // namespace
}  // namespace gridsettle::loaders
