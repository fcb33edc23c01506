// Reads which parties a month has rows of: for the warnings of what is absent, and for input_coverage.
#include "pg/arguments.h"
#include "pg/bills/catalog.h"
#include "pg/checks/earlier_months.h"
#include "pg/readers/customers.h"
#include "pg/readers/parameters.h"

namespace gridsettle::pg {
namespace {

const MonthlyDataset& monthly_dataset(std::string_view name) {
    for (const BillDeclaration& bill : all_bills()) {
        for (const MonthlyDataset& due : bill.checks.datasets) {
            if (due.arrival.dataset == name) {
                return due;
            }
        }
    }
    refuse_argument("dataset", "a dataset that arrives month by month", name);
}

class ArrivingRows {
public:
    ArrivingRows(const MonthlyDataset& due, Inputs& inputs)
        : due_(due),
          dataset_(due.arrival.dataset),
          party_(due.arrival.party_kind.empty() ? "''::text" : due.arrival.party_kind),
          inputs_(inputs) {}

    bool has_any(Month month) const {
        return has_rows(dataset_, fmt::format("SELECT FROM {} {}", rows_sql(month),
                                              due_.is_hourly() ? "ORDER BY date, hour" : ""));
    }

    bool has_every_day(Month month) const {
        return has_rows(dataset_,
                        fmt::format("SELECT FROM (SELECT DISTINCT date FROM {}) AS days HAVING count(*) = {}",
                                    rows_sql(month), month.days().days()));
    }

    analysis::RowCounts count(Month month, const Touched& parties) const {
        analysis::RowCounts counts;
        Inputs::query(dataset_,
                      fmt::format("SELECT {} AS party, count(*)::integer FROM {} AND {} GROUP BY 1", party_,
                                  rows_sql(month, parties), among_sql(party_, parties)),
                      [&](Row& row) { counts.emplace(row.code("party"), row.integer("count")); });
        return counts;
    }

    // Those that the month has rows of, as far as parties_sql() sees.
    void drop_present(Month month, const Touched& parties, analysis::LastSeen& expected) const {
        Inputs::query(dataset_, parties_sql(month, parties),
                      [&](Row& row) { expected.erase(row.code("party")); });
    }

    analysis::LastSeen expected_in(Month month, const Parameters& parameters, const Touched& parties) const {
        const int months = plausibility::whole_threshold(parameters, term::warn_absence_months, month);
        const std::string is_expected =
            due_.still_expected_sql == nullptr ? "true" : due_.still_expected_sql(inputs_, month);
        analysis::LastSeen expected;
        for (int before = 1; before <= (due_.arrival.is_occasional ? std::min(months, 1) : months);
             ++before) {
            const Month earlier = month.plus(-before);
            Inputs::query(dataset_,
                          fmt::format("SELECT * FROM ({} OFFSET 0) AS seen WHERE {}",
                                      parties_sql(earlier, parties), is_expected),
                          [&](Row& row) { expected.try_emplace(row.code("party"), earlier); });
        }
        return expected;
    }

private:
    // What follows FROM. The rows of other parties than these may be left out.
    std::string rows_sql(Month month, const Touched& parties = everyone) const {
        const Period days = month.days();
        const std::string stored = inputs_.relation(dataset_) + " AS stored WHERE ";
        switch (due_.dating) {
            case Dating::month:
                return stored + fmt::format("month = {}", month.code());
            case Dating::span:
                return stored + fmt::format("first_day < {} AND last_day >= {}", sql_day(days.end),
                                            sql_day(days.first));
            case Dating::reading:
                return stored + ends_in_sql(month);
            case Dating::of_reading:
                // The limit keeps the check within the twelve months before.
                return stored + fmt::format(
                                    "from_date >= {} AND (customer, from_date) IN "
                                    "(SELECT customer, from_date FROM {} AS readings WHERE {} AND {})",
                                    sql_day(days.first - 150), inputs_.relation("meter_readings"),
                                    ends_in_sql(month), among_sql("customer", parties));
            default:
                return stored + sql_within("date", days);
        }
    }

    // Of an hourly dataset it reads only the last 2,000 rows, which are a few hours of the nation.
    std::string parties_sql(Month month, const Touched& parties) const {
        return fmt::format("SELECT DISTINCT party FROM (SELECT {} AS party FROM {} {}) AS seen WHERE {}",
                           party_, rows_sql(month, parties),
                           due_.is_hourly() ? "ORDER BY date DESC, hour DESC, party DESC LIMIT 2000" : "",
                           among_sql("party", parties));
    }

    const MonthlyDataset& due_;
    std::string_view dataset_;
    std::string_view party_;
    Inputs& inputs_;
};

bool expects_the_same_parties(const MonthlyDataset& due) {
    // The terms say whose readings are due.
    return !due.arrival.party_kind.empty() && !due.arrival.is_occasional && due.dating != Dating::reading;
}

analysis::LastSeen absent_parties(const ArrivingRows& rows, const BillContext& context,
                                  const Touched& parties) {
    analysis::LastSeen absent = rows.expected_in(context.month, context.parameters, parties);
    if (!absent.empty()) {
        rows.drop_present(context.month, parties, absent);
    }
    Touched unseen = std::set<std::string>();
    for (const auto& [party, last_month] : absent) {
        unseen->insert(party);
    }
    if (!absent.empty()) {
        for (const auto& [party, count] : rows.count(context.month, unseen)) {
            absent.erase(party);
        }
    }
    return absent;
}

// Where the month before had the other dataset too, it is the custom to have one without the other.
void check_implied_file(const MonthlyDataset& due, const BillContext& context) {
    for (const std::string_view dataset : due.implied_by) {
        const ArrivingRows other(monthly_dataset(dataset), context.inputs);
        if (other.has_any(context.month) && !other.has_any(context.month.plus(-1))) {
            analysis::report_implied_file(due.arrival, context.month, dataset, context.findings);
            return;
        }
    }
}

}  // namespace

void check_arrival(const MonthlyDataset& due, const BillContext& context, const Touched& wanted_parties) {
    const ArrivingRows rows(due, context.inputs);
    const bool is_of_parties = !due.arrival.party_kind.empty();
    // One party's check reads the others' rows only if its own are absent.
    if (due.arrival.absence == analysis::Absence::unchecked ||
        (wanted_parties && is_of_parties && due.implied_by.empty() &&
         absent_parties(rows, context, wanted_parties).empty())) {
        return;
    }
    if (rows.has_any(context.month)) {
        if (expects_the_same_parties(due)) {
            analysis::report_absent_parties(due.arrival, context.month,
                                            absent_parties(rows, context, wanted_parties), context.findings);
        }
    } else if (const analysis::LastSeen expected =
                   rows.expected_in(context.month, context.parameters, everyone);
               !expected.empty()) {
        analysis::report_absent_file(due.arrival, context.month, expected, context.findings);
    } else if (due.arrival.absence == analysis::Absence::holds) {
        check_implied_file(due, context);
    }
}

SQL_FUNCTION(arriving_datasets) {
    ResultRows rows(fcinfo);
    for (const BillDeclaration& bill : all_bills()) {
        for (const MonthlyDataset& due : bill.checks.datasets) {
            rows.add(due.arrival.dataset, bill.name, due.arrival.absence != analysis::Absence::unchecked);
        }
    }
    return 0;
}

SQL_FUNCTION(coverage) {
    ResultRows result(fcinfo);
    const Month month = month_argument(fcinfo, 0, "month");
    MonthlyDataset due = monthly_dataset(text_argument(fcinfo, 1));
    if (due.arrival.is_occasional) {
        due.arrival.party_kind = "";
    }
    Inputs inputs;
    const ArrivingRows rows(due, inputs);

    analysis::RowCounts expected = due.due == nullptr ? analysis::RowCounts() : due.due(inputs, month);
    if (due.dating != Dating::reading) {
        for (const auto& [party, last_month] : rows.expected_in(month, read_parameters(inputs), everyone)) {
            expected.try_emplace(party, 0);
        }
    }
    for (const std::string_view dataset : due.implied_by) {
        if (ArrivingRows(monthly_dataset(dataset), inputs).has_any(month)) {
            expected.try_emplace("", 0);
        }
    }
    const analysis::RowCounts received = rows.count(month, everyone);
    if (expected.empty() && received.empty()) {
        return 0;
    }

    analysis::Coverage coverage = analysis::coverage_of(
        expected, received, due.dating == Dating::every_hour ? analysis::hours_due(month.days()) : 0);
    if (due.dating == Dating::some_hours && !rows.has_every_day(month)) {
        coverage.is_partial = true;
    }
    const auto unless_zero = [](auto number) { return number == 0 ? std::nullopt : std::optional(number); };
    result.add(coverage.arrival(), unless_zero(coverage.expected_parties),
               due.arrival.party_kind.empty() ? std::nullopt : std::optional(coverage.received_parties),
               unless_zero(coverage.expected_rows), coverage.received_rows, coverage.late);
    return 0;
}

}  // namespace gridsettle::pg
