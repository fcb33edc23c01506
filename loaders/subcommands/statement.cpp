#include <fmt/format.h>

#include <algorithm>

#include "command/periods.h"
#include "database/installation.h"
#include "layout/faults.h"
#include "output/table.h"
#include "subcommands/all.h"
#include "text/spelling.h"

namespace gridsettle::loaders {
namespace {

// $1 is the month and $2 the party, or '' for all. A party's lines keep the order in which its bill has them.
constexpr std::string_view named_lines_sql = R"(
    WITH lines AS (
        SELECT lines.*, coalesce(plants.name, buyers.name, customers.name) AS name
        FROM (SELECT *, row_number() OVER () AS place FROM gridsettle.statement_lines WHERE month = $1) AS lines
        LEFT JOIN gridsettle.plants ON party_kind = 'plant' AND plant = party
        LEFT JOIN gridsettle.buyers ON party_kind = 'buyer' AND buyer = party
        LEFT JOIN gridsettle.customers ON party_kind = 'customer' AND customer = party
        WHERE $2 IN ('', party)))";

Table lines_for_programs(Database& database, const Values& month_and_party) {
    return {{{"month", true},
             {"bill"},
             {"party_kind"},
             {"party"},
             {"reference"},
             {"item"},
             {"amount", true},
             {"name"}},
            database.query(fmt::format(R"({}
                SELECT month, bill, party_kind, party, reference, item, amount, name FROM lines
                ORDER BY party_kind, party COLLATE "C", place)",
                                       named_lines_sql),
                           month_and_party)};
}

// Each party's lines end in their sum, which is unknown if any of them is.
Table lines_for_people(Database& database, const Values& month_and_party) {
    return {{{"kind"}, {"party"}, {"bill"}, {"reference"}, {"item"}, {"Rial", true}, {"name"}},
            database.query(fmt::format(R"({}
                SELECT party_kind, party, bill, reference, coalesce(item, 'total'),
                       CASE WHEN count(amount) = count(*) THEN sum(amount) END, name
                FROM lines GROUP BY party_kind, party, name, ROLLUP ((place, bill, reference, item))
                ORDER BY party_kind, party COLLATE "C", place)",
                                       named_lines_sql),
                           month_and_party)};
}

class Statement : public Subcommand {
public:
    Usage usage() override {
        return {"statement",
                "Print a month's lines as the inputs now stand; a positive amount is what the party pays",
                {"gridsettle statement 1402/07 --party 0101",
                 "gridsettle statement 1402/07 --format csv > 1402-07.csv"},
                {{"MONTH", &month_, "A Jalali month"},
                 {"--party", &party_, "Only this plant, buyer, company or customer", "CODE"},
                 {"--format", &format_, "How to print the lines", "", table_formats}}};
    }

    ExitStatus run(const std::string& database_name) override {
        const Month month = month_argument(month_);
        Database database(database_name);
        require_installation(database);
        database.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
        const Values month_and_party{std::to_string(month.code()), normal_code(party_)};
        const Table lines =
            (format_ == "table" ? lines_for_people : lines_for_programs)(database, month_and_party);
        if (lines.rows.empty()) {
            throw Refusal(party_.empty() ? fmt::format("{} has no lines; load its files first", month.text())
                                         : fmt::format("{} has no lines for a party with the code {}",
                                                       month.text(), in_quotes(party_)));
        }
        fmt::print("{}", formatted(lines, format_));
        std::fflush(stdout);

        const Value blockers = database.value(R"(
            SELECT count(*) FROM gridsettle.findings
            WHERE month = $1 AND severity = 'blocker' AND ($2 = '' OR touches IS NULL OR $2 = ANY (touches)))",
                                              month_and_party);
        if (blockers != "0") {
            fmt::print(stderr, "These lines may be incomplete: gridsettle check {} lists {}.\n", month.text(),
                       counted(std::stoll(blockers.value()), "blocker"));
        }
        return ExitStatus::done;
    }

private:
    std::string month_;
    std::string party_;
    std::string format_ = "table";
};

}  // namespace

std::unique_ptr<Subcommand> statement_subcommand() {
    return std::make_unique<Statement>();
}

}  // namespace gridsettle::loaders
