// Writes the rows of the views that a run keeps, each in the columns of the function of its name.
#pragma once

#include "pg/month_settlement.h"
#include "pg/result_rows.h"

namespace gridsettle::pg {

void write_statement_lines(ResultRows& rows, const StatementLines& lines);
void write_findings(ResultRows& rows, const MonthSettlement& settlement);

void write_fuel_network(ResultRows& rows, const fuel::MonthBills& bills);
void write_fuel_bills(ResultRows& rows, const fuel::MonthBills& bills);
void write_buyer_fuel_shares(ResultRows& rows, const std::vector<fuel::BuyerShare>& shares);

void write_support_bills(ResultRows& rows, const std::vector<commitments::SupportBill>& bills);

void write_border_years(ResultRows& rows, const border::BorderYear& year);
void write_border_payments(ResultRows& rows, const border::BorderYear& year);

void write_customer_bills(ResultRows& rows, const customers::BillInputs& inputs, const customers::Bill& bill);
void write_customer_bill_bands(ResultRows& rows, const customers::BillInputs& inputs,
                               const customers::Bill& bill);

// Those of `all` that the third argument, only_bill, leaves.
Bills chosen_bills(FunctionCallInfo fcinfo, Bills all);

}  // namespace gridsettle::pg
