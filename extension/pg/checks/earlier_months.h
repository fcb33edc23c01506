// Checks one bill of a month against the twelve months before. It reads only that bill's datasets and what
// was issued in those months, and it does not read the clock, so its findings can be kept.
#pragma once

#include "analysis/habits.h"
#include "analysis/month_result.h"
#include "pg/bills/bill.h"
#include "pg/checks/conditions.h"

namespace gridsettle::pg {

class EarlierMonths {
public:
    EarlierMonths(const BillContext& bill_context, const BillDeclaration& declaration)
        : context(bill_context), bill(declaration) {}

    // What the caller wants, and what the checks need of the bill besides.
    Wanted watching(const Wanted& wanted);
    // Once the bill's module has settled.
    void check() const;

    // The rest is for a bill's check_parties.
    void check_habit(const analysis::Habit& habit, const analysis::ObservationReader& read) const;
    // The query gives the members of an Observation in order, and its source as change and line.
    static void observe(std::string_view dataset, const std::string& sql, const Touched& parties,
                        const analysis::Observer& observer);
    // A FROM-item with the columns party and fields: the rows of a detail view as they were issued.
    std::string issued_rows_sql(std::string_view view, Month month) const;
    bool is_issued_whole(Month month) const;
    // The parties that the findings are wanted for.
    Touched wanted_parties() const { return context.only_party ? only(*context.only_party) : everyone; }

    const BillContext context;
    const BillDeclaration& bill;
    // The sum of each party's lines, if all of them are known.
    std::map<Party, std::optional<Ratio>> totals;
    // Those of the figures in bill.checks that are known.
    analysis::Values figures;

private:
    void add_line(const PartyAmount& line);
    void add_figure(const PartyAmount& figure);
    bool has_issued(Month month, std::string_view condition) const;
    void check_parameters() const;
    void check_rates(const RateColumns& rates) const;
    bool was_billed(const Source& row) const;

    decltype(totals)::value_type* last_total_ = nullptr;
};

// Warns of the file or the parties that the month lacks.
void check_arrival(const MonthlyDataset& due, const BillContext& context, const Touched& wanted_parties);

}  // namespace gridsettle::pg
