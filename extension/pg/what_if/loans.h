// Stored rows that stand in for missing ones. A scenario and an estimate both add them to their inputs.
#pragma once

#include "analysis/what_if/recent_days.h"
#include "pg/what_if/dataset_shape.h"

namespace gridsettle::pg {

// Adds to a dataset the rows r of the FROM clause `lent`, with `values` in some of their columns. Its stored
// rows stay if they meet `is_kept`.
void lend_rows(Inputs& inputs, const std::string& dataset, const DatasetShape::Replacements& values,
               const std::string& lent, const std::string& is_kept = "true");

// Such a FROM clause for hourly rows, whose new date is lent.day. `series` is SQL for the series of a row r,
// if the loans are only of some series.
std::string lent_hours_sql(const std::string& dataset, const std::vector<analysis::Loan>& loans,
                           const std::string& series = "''");

// Gives each of these months, and of the year before them, the latest value of every rate that it lacks.
void carry_monthly_rates(Inputs& inputs, const std::string& dataset, Month first, Month last);
// The same for all monthly rates of customers' bills.
void carry_customers_rates(Inputs& inputs, Month first, Month last);
// Gives a plant without fuel_terms in one of these months those of its latest month with fuel or terms.
void carry_fuel_terms(Inputs& inputs, const std::set<Month>& months);

// An array of their codes.
std::string sql_months(const std::set<Month>& months);

}  // namespace gridsettle::pg
