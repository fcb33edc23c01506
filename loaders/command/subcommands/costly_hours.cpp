#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "base/database/installation.h"
#include "command/arguments.h"
#include "command/periods.h"
#include "command/subcommands/all.h"
#include "import/layout/faults.h"
#include "values/spelling.h"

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
                 language_option(language_),
                 format_option(format_)}};
    }

    ExitStatus run(const std::string& database_name) override {
        const Month month = month_argument(month_);
        const std::size_t most_hours = hours_to_list();
        const Value plant = given(normal_code(plant_));
        const Value owner = given(normal_code(owner_));
        Database database(database_name);
        require_installation(database);
        require_plants(database, month, plant, owner);

        ResultRows hours;
        ResultRows causes;
        for (const ResultRow& row :
             database.query(ranking_sql, {std::to_string(month.code()), plant, owner})) {
            (row["date"] ? hours : causes).push_back(row);
        }
        const Voice say(language_);
        const Catalog catalog = read_catalog(database);
        Table ranking = table_of({{"date"},
                                  {"hour", true},
                                  {"plant"},
                                  {"cause"},
                                  {"support_mwh", true},
                                  {"price", true},
                                  {"cost", true}},
                                 hours);
        ranking.rows.resize(std::min(hours.size(), most_hours));
        print_with_unknowns(ranking, format_, say, catalog);
        if (format_ == "table" && !causes.empty()) {
            fmt::print("\n");
            print_with_unknowns(
                table_of({{"cause"}, {"hours", true}, {"support_mwh", true}, {"cost", true}}, causes),
                format_, say, catalog);
        }
        print_remarks(month, hours, std::ssize(ranking.rows), say);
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
    static void require_plants(Database& database, Month month, const Value& plant, const Value& owner) {
        if (plant &&
            !database.holds("SELECT EXISTS (SELECT FROM gridsettle.plants WHERE plant = $1)", {plant})) {
            throw Refusal("there is no plant " + in_quotes(*plant));
        }
        if (owner &&
            !database.holds("SELECT EXISTS (SELECT FROM gridsettle.plants "
                            "WHERE gridsettle.owner_of($3, plant) = $1 AND coalesce(plant = $2, true))",
                            {owner, plant, std::to_string(month.code())})) {
            const std::string subject =
                plant ? fmt::format("plant {} does not have", *plant) : "no plant has";
            throw Refusal(fmt::format("{} the owner {} in {}", subject, in_quotes(*owner), month.text()));
        }
        if (!database.holds(
                "SELECT EXISTS (SELECT FROM gridsettle.commitments WHERE date >= $1 AND date < $2)",
                {iso_text(month.days().first), iso_text(month.days().end)})) {
            throw Refusal(fmt::format("{} has no commitments, so it has no support to rank", month.text()));
        }
    }

    static void print_remarks(Month month, const ResultRows& hours, std::int64_t listed, const Voice& say) {
        if (hours.empty()) {
            fmt::print(stderr, "{}\n", say(no_costly_hour, say.month(month)));
        }
        if (listed < std::ssize(hours)) {
            fmt::print(stderr, "{}\n",
                       say(only_costliest, say.number(listed), say.number(std::ssize(hours))));
        }
        if (const auto unknown =
                std::ranges::count_if(hours, [](const ResultRow& row) { return !row["cost"]; })) {
            fmt::print(stderr, "{}\n", say(some_costs_unknown, say.count(unknown, hour_noun), month.text()));
        }
    }

    std::string month_;
    std::string plant_;
    std::string owner_;
    std::string top_;
    std::string language_ = "en";
    std::string format_ = "table";
};

}  // namespace

std::unique_ptr<Subcommand> costly_hours_subcommand() {
    return std::make_unique<CostlyHours>();
}

}  // namespace gridsettle::loaders
