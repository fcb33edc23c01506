// What a bill adds to its declaration, so that another party's statement can be compared with it.
#pragma once

#include "analysis/reconciling/cause_search.h"
#include "pg/readers/inputs.h"
#include "rules/common/parameters.h"
#include "rules/fleet/market_day.h"

namespace gridsettle::pg {

// Supposed rows, as what_if takes them: the cells of each, by its dataset and its key. An empty text is a
// blank.
using ChangedRows = std::map<std::pair<std::string_view, Facts>, Facts>;

// One bill of the month, on the inputs that a statement is compared on.
struct ComparedBill {
    std::string_view name;
    Inputs& inputs;
    Month month;
    // Those inputs, as an argument in SQL.
    std::string inputs_sql;

    analysis::MonthResult computed() const;
    // Other parties' lines may be left out. None if no input may hold those rows.
    analysis::Values lines_with(const ChangedRows& rows, const PartyCodes& parties) const;
    // The drivers of the difference that such rows make to each line.
    std::vector<analysis::DriverEffect> drivers_with(const ChangedRows& rows, const PartyCodes& parties,
                                                     Language language) const;
    // Computes the bill with each set of rows, unless nothing is left to explain.
    void test(analysis::CauseSearch& search, const analysis::Cause& suspect,
              const std::vector<ChangedRows>& outcomes) const;
};

// The rows of a query that has the columns of statement_lines.
analysis::Values read_lines(const std::string& sql);

// That state of the inputs, kept to these parties.
std::string state_of_parties_sql(std::string_view state_sql, const PartyCodes& parties);

using FigureVisitor =
    std::function<void(const Plant&, MarketHourId, const Figure&, std::string_view part, const Quantity&)>;

struct BillReconciling {
    analysis::BillForm form{};
    // Tests what may explain a line, the likelier first. The bill's switches have been tested already.
    void (*test_suspects)(const ComparedBill&, analysis::CauseSearch&) = nullptr;
    // Their figures as input rows. One that we compute, or that we sum from several rows, is in no row to
    // change.
    ChangedRows (*as_rows)(const ComparedBill&, const analysis::Values& their_figures) = nullptr;
    // Of the wanted parties' bills.
    analysis::Traits (*traits)(const ComparedBill&) = nullptr;
    // Gives the form's hourly figures. It must not call the server.
    void (*visit_hours)(const MarketDay&, const Parameters&,
                        const std::function<bool(const Plant&)>& is_wanted, const FigureVisitor&) = nullptr;
};

// Each is defined in the file of its name in this folder.
BillReconciling fuel_reconciling();
BillReconciling support_reconciling();
BillReconciling customer_reconciling();

}  // namespace gridsettle::pg
