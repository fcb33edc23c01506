// The findings about rows whose dates take them out of their month. They are about all months at once, so a
// query finds them once, and they are never kept.
#include "analysis/stray_dates.h"
#include "pg/arguments.h"
#include "pg/bills/catalog.h"
#include "pg/checks/conditions.h"
#include "pg/readers/parameters.h"
#include "pg/views/statement.h"
#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::pg {
namespace {

class StoredDates : public analysis::DatedRows {
public:
    explicit StoredDates(const MonthlyDataset& due)
        : dataset_(due.arrival.dataset),
          column_(due.is_hourly()               ? "date"
                  : due.dating == Dating::month ? "month"
                                                : "to_date") {}

    // A planner without statistics would read all rows between two limits, so each query has only one.
    Period span(Period days) const override {
        Period found;
        const std::string sql = fmt::format(
            "SELECT (SELECT {1} FROM gridsettle.{0} WHERE {2}) AS first_day, "
            "(SELECT {3} FROM gridsettle.{0} WHERE {4}) AS last_day",
            dataset_, day_sql("min"), limit_sql(">=", days.first), day_sql("max"),
            limit_sql("<=", days.last()));
        Inputs::query(dataset_, sql, [&](Row& row) {
            const std::optional<Day> first_day = row.optional_day("first_day");
            const std::optional<Day> last_day = row.optional_day("last_day");
            if (first_day && last_day && first_day <= last_day) {
                found = {*first_day, *last_day + 1};
            }
        });
        return found;
    }

    int count(Period days) const override {
        int rows = 0;
        Inputs::query(dataset_,
                      fmt::format("SELECT count(*)::integer FROM (SELECT FROM {} LIMIT 100000) AS counted",
                                  rows_sql(days)),
                      [&](Row& row) { rows = row.integer("count"); });
        return rows;
    }

    // The first row of each party, with the number of its rows.
    void read_first_rows(Period days, std::string_view party_kind, const RowReader& read) const {
        Inputs::query(dataset_,
                      fmt::format("SELECT DISTINCT ON (1) {0} AS party, {1} AS day, change, source_line, "
                                  "(count(*) OVER (PARTITION BY {0}))::integer FROM {2} ORDER BY 1, 2, 3, 4",
                                  party_kind.empty() ? "''::text" : party_kind, day_sql(""), rows_sql(days)),
                      read);
    }

private:
    std::string day_sql(std::string_view aggregate) const {
        return column_ == "month" ? fmt::format("lower(gridsettle.month_days({}(month)))", aggregate)
                                  : fmt::format("{}({})", aggregate, column_);
    }

    std::string limit_sql(std::string_view comparison, Day day) const {
        return fmt::format("{} {} {}", column_, comparison,
                           column_ == "month" ? std::to_string(Month::of(day).code()) : sql_day(day));
    }

    std::string rows_sql(Period days) const {
        return fmt::format("gridsettle.{} WHERE {} AND {}", dataset_, limit_sql(">=", days.first),
                           limit_sql("<=", days.last()));
    }

    std::string_view dataset_;
    std::string_view column_;
};

using FindingsByMonth = std::map<Month, Findings>;

// Each party's stray rows are named in their own month, and in the one that they were meant for.
void add_stray_dates(const MonthlyDataset& due, int gap_days, const std::set<std::string>& warned_parties,
                     FindingsByMonth& findings) {
    const StoredDates dates(due);
    const analysis::StrayDates found = analysis::find_stray_dates(dates, gap_days);
    for (const Period stray : found.strays) {
        dates.read_first_rows(stray, due.arrival.party_kind, [&](Row& row) {
            const Party party{due.arrival.party_kind, row.code("party")};
            if (warned_parties.contains(party.code)) {
                return;
            }
            const Day day = row.day("day");
            const Facts facts{{"date", OneDay{day}},
                              {"rows", Ratio(row.integer("count"))},
                              {"first_date", OneDay{found.rest.first}},
                              {"last_date", OneDay{found.rest.last()}}};
            const Finding warning{&finding::stray_date, party,
                                  plausibility::with_source(facts, row.source())};
            const Month own_month = Month::of(due.dating == Dating::reading ? day - 1 : day);
            findings[own_month].add(warning);
            findings[found.intended_month(own_month)].add(warning);
        });
    }
}

// The bill of a reading that is too long warns of it. This warns the month that has lost that bill.
// Returns the customers of those readings.
std::set<std::string> add_overlong_readings(const MonthlyDataset& due, int most_days,
                                            FindingsByMonth& findings) {
    // The planner takes a range with two ends for a small part, and so uses the index of the lengths.
    const std::string too_long =
        fmt::format("WHERE to_date - from_date BETWEEN {} AND 1000000", most_days + 1);
    std::set<std::string> customers;
    Inputs().scan(due.arrival.dataset, too_long, [&](Row& row) {
        const Party party{due.arrival.party_kind, row.code("customer")};
        const Period days{row.day("from_date"), row.day("to_date")};
        const Facts facts{{"from_date", OneDay{days.first}},
                          {"to_date", OneDay{days.end}},
                          {"days", Ratio(days.days())},
                          {"billed_month", Month::of(days.last())}};
        const Finding warning{&finding::unusual_reading_length, party,
                              plausibility::with_source(facts, row.source())};
        const Month due_month = Month::of(days.first + 27);
        if (due_month < Month::of(days.last())) {
            findings[due_month].add(warning);
            customers.insert(party.code);
        }
    });
    return customers;
}

}  // namespace

SQL_FUNCTION(misdated_findings) {
    ResultRows rows(fcinfo);
    const Month this_month = month_argument(fcinfo, 0, "month");
    Inputs inputs;
    const Parameters parameters = read_parameters(inputs);
    const int gap_days = plausibility::whole_threshold(parameters, term::warn_stray_days, this_month);
    const int most_days =
        plausibility::whole_threshold(parameters, term::warn_longest_reading_days, this_month);
    for (const BillDeclaration& bill : all_bills()) {
        FindingsByMonth findings;
        for (const MonthlyDataset& due : bill.checks.datasets) {
            if (due.dating == Dating::reading) {
                add_stray_dates(due, gap_days, add_overlong_readings(due, most_days, findings), findings);
            } else if (due.is_hourly() || (due.dating == Dating::month && !due.arrival.party_kind.empty())) {
                add_stray_dates(due, gap_days, {}, findings);  // but a month's rates may be years apart
            }
        }
        for (const auto& [month, of_month] : findings) {
            for (const FindingRow& found : of_month.rows()) {
                rows.put(month.code());
                write_finding(rows, bill.name, found);
            }
        }
    }
    return 0;
}

}  // namespace gridsettle::pg
