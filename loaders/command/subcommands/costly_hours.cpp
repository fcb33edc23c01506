#include <algorithm>
#include <limits>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Phrase no_costly_hour{"No hour of {} has a support cost.", "هیچ ساعتی از {} هزینهٔ پشتیبانی ندارد."};
constexpr Phrase only_costliest{"These are {} of the {} hours; --top all lists every one.",
                                "این‌ها {} ساعت از {} ساعت هستند؛ برای دیدن همه --top all را بدهید."};
constexpr Phrase some_costs_unknown{"The cost of {} is unknown; gridsettle check {} says which input is missing.",
                                    "هزینهٔ {} نامعلوم است؛ فرمان gridsettle check {} می‌گوید کدام داده نرسیده است."};
// clang-format on

// The hours, and then a row without a date for each cause. An unknown cost may be the largest, so it is
// first.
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
                 {"--party", &plant_, "Only this plant", "CODE"},
                 {"--owner", &owner_, "Only the plants that this owner had in that month", "CODE"},
                 {"--top", &top_, "How many hours to list; without it, 20 in a table and all in CSV or JSON",
                  "N|all"},
                 language_option(),
                 format_option()}};
    }

    ExitStatus run() override {
        const Month month = month_argument(month_);
        const std::size_t most_hours = hours_to_list();
        const Value plant = given(normal_code(plant_));
        const Value owner = given(normal_code(owner_));
        require_plants(month, plant, owner);

        ResultRows hours = database().query(ranking_sql, {std::to_string(month.code()), plant, owner});
        ResultRows causes = hours;
        std::erase_if(hours, [](const ResultRow& row) { return !row["date"]; });
        std::erase_if(causes, [](const ResultRow& row) { return row["date"].has_value(); });
        Table ranking = table_of(hours, {"hours"});
        ranking.rows.resize(std::min(hours.size(), most_hours));
        print_with_unknowns(ranking);
        if (format_ == "table" && !causes.empty()) {
            fmt::print("\n");
            print_with_unknowns(
                table_of({{"cause"}, {"hours", true}, {"support_mwh", true}, {"cost", true}}, causes));
        }
        print_remarks(month, hours, std::ssize(ranking.rows));
        return ExitStatus::done;
    }

private:
    std::size_t hours_to_list() const {
        constexpr std::size_t on_one_screen = 20;
        if (top_.empty() && format_ == "table") {
            return on_one_screen;
        }
        if (top_.empty() || top_ == "all") {
            return std::numeric_limits<std::size_t>::max();
        }
        return std::stoul(whole_number_argument("--top", top_, "a number of hours, or all"));
    }

    // A mistyped code or month must not pass for one that cost nothing.
    void require_plants(Month month, const Value& plant, const Value& owner) const {
        if (plant &&
            !database().holds("SELECT EXISTS (SELECT FROM gridsettle.plants WHERE plant = $1)", {plant})) {
            throw Refusal("there is no plant " + in_quotes(*plant));
        }
        if (owner &&
            !database().holds("SELECT EXISTS (SELECT FROM gridsettle.plants "
                              "WHERE gridsettle.owner_of($3, plant) = $1 AND coalesce(plant = $2, true))",
                              {owner, plant, std::to_string(month.code())})) {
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

    void print_remarks(Month month, const ResultRows& hours, std::int64_t listed) const {
        if (hours.empty()) {
            remark(no_costly_hour, say_.month(month));
        }
        if (listed < std::ssize(hours)) {
            remark(only_costliest, say_.number(listed), say_.number(std::ssize(hours)));
        }
        if (const auto unknown =
                std::ranges::count_if(hours, [](const ResultRow& row) { return !row["cost"]; })) {
            remark(some_costs_unknown, say_.count(unknown, hour_noun), month.text());
        }
    }

    std::string month_;
    std::string plant_;
    std::string owner_;
    std::string top_;
};

const Listed<CostlyHours> costly_hours_entry;

}  // namespace
}  // namespace gridsettle::loaders
