#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase no_costly_hour{"No hour of {} has a support cost.", "هیچ ساعتی از {} هزینهٔ پشتیبانی ندارد."};
constexpr Phrase only_costliest{"These are {} of the {} hours; --top all lists every one.",
                                "این‌ها {} ساعت از {} ساعت هستند؛ برای دیدن همه --top all را بدهید."};
constexpr Phrase some_costs_unknown{"The cost of {} is unknown; gridsettle check {} says which input is missing.",
                                    "هزینهٔ {} نامعلوم است؛ فرمان gridsettle check {} می‌گوید کدام داده نرسیده است."};
// clang-format on

// The hours, and a row without a date for each cause. An unknown cost comes first: it may be the largest.
constexpr auto ranking_sql = R"(
    WITH costly AS MATERIALIZED (
        SELECT * FROM gridsettle.support_hours
        WHERE month = $1 AND cost IS DISTINCT FROM 0
          AND plant IN (SELECT plant FROM gridsettle.plants
                        WHERE coalesce(plant = $2, true) AND ($3::text IS NULL OR gridsettle.owner_of($1, plant) = $3)))
    SELECT gridsettle.jalali(date) AS date, hour, plant, cause, 1 AS hours, round(support_mwh, 3) AS support_mwh,
           round(price) AS price, cost
    FROM costly
    UNION ALL
    SELECT NULL, NULL, NULL, cause, count(*), round(sum(support_mwh), 3), NULL,
           CASE WHEN count(cost) = count(*) THEN sum(cost) END
    FROM costly GROUP BY cause
    ORDER BY cost DESC NULLS FIRST, date, hour, plant, cause)";

class CostlyHours : public Subcommand {
public:
    Usage usage() override {
        return {"costly-hours",
                "Rank the hours in which plants paid for support, each with its main cause",
                {"gridsettle costly-hours 1402/07 --party 0101",
                 "gridsettle costly-hours 1402/07 --owner O1 --top 50 --lang fa"},
                {{"MONTH", &month_, "A Jalali month"},
                 party_option("Only this plant"),
                 {"--owner", &owner_, "Only the plants that this owner had in that month", "CODE"},
                 top_option("hours"),
                 language_option(),
                 format_option()}};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        const Value most_hours = top("hours");
        require_plants(month, party(), owner());

        const ResultRows rows = database().query(ranking_sql, {month, party(), owner()});
        const ResultRows hours = rows.where([](const ResultRow& row) { return row["date"].has_value(); });
        Table ranking = without_columns(table_of(hours), {"hours"});
        ranking.rows.resize(most_hours ? std::min(hours.size(), std::stoul(*most_hours)) : hours.size());
        print_with_unknowns(ranking);
        if (hours.empty()) {
            remark(no_costly_hour, say_.month(month));
        } else if (is_for_terminal()) {
            fmt::print("\n");
            print_with_unknowns(
                table_of(rows.where("date", std::nullopt), {"cause", "hours", "support_mwh", "cost"}));
        }
        if (ranking.rows.size() < hours.size()) {
            remark(only_costliest, say_.number(std::ssize(ranking.rows)), say_.number(std::ssize(hours)));
        }
        if (const std::int64_t unknown = std::ssize(hours.where("cost", std::nullopt)); unknown > 0) {
            remark(some_costs_unknown, say_.count(unknown, hour_noun), month.text());
        }
        return ExitStatus::done;
    }

private:
    // A mistyped code or month must not pass for one that cost nothing.
    void require_plants(Month month, const Value& plant, const Value& owner) const {
        if (plant &&
            !database().holds("SELECT EXISTS (SELECT FROM gridsettle.plants WHERE plant = $1)", {plant})) {
            throw Refusal("there is no plant " + in_quotes(*plant));
        }
        if (owner &&
            !database().holds("SELECT EXISTS (SELECT FROM gridsettle.plants "
                              "WHERE gridsettle.owner_of($3, plant) = $1 AND coalesce(plant = $2, true))",
                              {owner, plant, month})) {
            const std::string subject =
                plant ? fmt::format("plant {} does not have", *plant) : "no plant has";
            throw Refusal(fmt::format("{} the owner {} in {}", subject, in_quotes(*owner), month.text()));
        }
        if (!database().holds(
                "SELECT EXISTS (SELECT FROM gridsettle.commitments WHERE date >= $1 AND date < $2)",
                {iso_text(month.days().first), iso_text(month.days().end)})) {
            throw Refusal(fmt::format("{} has no commitments, so it has no support to rank", month.text()));
        }
    }
};

const Listed<CostlyHours> costly_hours_entry;

}  // namespace
}  // namespace gridsettle::loaders
