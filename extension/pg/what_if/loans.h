// FROM-items in which stored rows stand in for missing ones. A scenario and an estimate both make them.
#pragma once

#include "analysis/what_if/recent_days.h"
#include "pg/what_if/dataset_shape.h"

namespace gridsettle::pg {

// The rows of a dataset that meet `is_kept`, and those of a query with the same columns.
std::string with_rows_sql(const DatasetShape& shape, const std::string& query,
                          const std::string& is_kept = "true");

// A query of the hourly rows that are lent. If the loans name their series, `series` is SQL for that of a row
// r.
std::string lent_hours_sql(const DatasetShape& shape, const std::vector<analysis::Loan>& loans,
                           const std::string& series = "");

// Gives each month up to `last`, and the year before `first`, the latest value of every rate that it lacks.
void carry_monthly_rates(Inputs& inputs, const std::string& dataset, Month first, Month last);
// The same for the monthly rates of customers' bills.
void carry_customers_rates(Inputs& inputs, Month first, Month last);
// Gives a plant without fuel_terms in one of these months those of its latest month with fuel or terms.
void carry_fuel_terms(Inputs& inputs, const std::set<Month>& months);

// An array of their codes.
std::string sql_months(const std::set<Month>& months);

}  // namespace gridsettle::pg
