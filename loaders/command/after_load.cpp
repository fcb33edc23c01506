#include "command/after_load.h"

#include <fmt/format.h>

namespace gridsettle::loaders {
namespace {

using Clock = std::chrono::steady_clock;

// clang-format off
constexpr Phrase reaches_issued{
    "This reaches what was issued for {}. gridsettle pending shows any differences.\n",
    "این بارگذاری بر صورتحساب‌های صادرشدهٔ {} اثر دارد. مغایرت‌ها را با gridsettle pending ببینید.\n"};
constexpr Phrase reached_months{"{} months, from {} to {}", "{} ماه، از {} تا {}"};
constexpr Phrase reaches_closed{
    "Warning: this reaches {0}, which is closed. It is stored, but any difference is issued only after gridsettle reopen {0}.\n",
    "هشدار: این بارگذاری بر ماه بسته‌شدهٔ {1} اثر دارد. اطلاعات ثبت شد، ولی اصلاحیه فقط پس از gridsettle reopen {0} صادر می‌شود.\n"};
// clang-format on

void name_issued_months(Database& database, const std::string& load, const Voice& say) {
    constexpr auto reached_sql = R"(
        SELECT format('%s (%s)', gridsettle.month_text(month),
                      string_agg(CASE WHEN $2 THEN label_fa ELSE bill END, $3 ORDER BY position)) AS reached
        FROM gridsettle.load_reach($1) JOIN gridsettle.bills USING (bill)
        WHERE moves_amounts AND is_issued GROUP BY month ORDER BY month)";
    std::vector<std::string> months;
    const std::string comma = say({", ", "، "});
    for (const auto& row : database.query(reached_sql, {load, say.is_persian(), comma})) {
        months.push_back(say.digits(row.text("reached")));
    }
    if (months.empty()) {
        return;
    }
    constexpr std::size_t most_listed = 6;
    const std::string named =
        months.size() > most_listed
            ? say(reached_months, say.number(std::ssize(months)), months.front(), months.back())
            : joined(months, comma);
    fmt::print(stderr, "{}", say(reaches_issued, named));
}

void keep_results(Database& database, const std::string& load, Clock::duration allowed) {
    constexpr auto months_sql =
        "SELECT month FROM gridsettle.load_reach($1) WITH ORDINALITY GROUP BY month ORDER BY min(ordinality)";
    const Clock::time_point deadline = Clock::now() + allowed;
    for (const auto& row : database.query(months_sql, {load})) {
        const auto left = std::chrono::duration_cast<std::chrono::milliseconds>(deadline - Clock::now());
        if (left.count() <= 0) {
            return;
        }
        database.begin();
        // The limit also ends a wait for another keeper.
        database.query(fmt::format("SET LOCAL statement_timeout = {}", left.count()));
        database.query("CALL gridsettle.refresh_month($1)", {row["month"]});
        database.commit();
    }
}

}  // namespace

void warn_of_closed_months(Database& database, const std::string& load, const Voice& say) {
    constexpr auto closed_sql =
        "SELECT DISTINCT gridsettle.month_text(month) AS month FROM gridsettle.load_reach($1) "
        "WHERE moves_amounts AND is_closed ORDER BY 1";
    for (const auto& row : database.query(closed_sql, {load})) {
        fmt::print(stderr, "{}", say(reaches_closed, row.text("month"), say.digits(row.text("month"))));
    }
}

void after_load(Database& database, const std::string& load, Clock::time_point load_began, const Voice& say) {
    const Clock::duration allowed =
        std::max<Clock::duration>(std::chrono::seconds(1), (Clock::now() - load_began) / 4);
    try {
        name_issued_months(database, load, say);
        warn_of_closed_months(database, load, say);
        keep_results(database, load, allowed);
    } catch (const DatabaseError& error) {
        constexpr std::string_view lock_not_available = "55P03";
        constexpr std::string_view query_canceled = "57014";
        if (error.sqlstate != lock_not_available && error.sqlstate != query_canceled) {
            fmt::print(stderr, "The load is stored, but its results were not computed ahead: {}\n",
                       error.what());
        }
    } catch (const Unreachable&) {
        fmt::print(stderr, "The load is stored. The connection was lost after that.\n");
    }
}

}  // namespace gridsettle::loaders
