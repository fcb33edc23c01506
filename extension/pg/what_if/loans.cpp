#include "pg/what_if/loans.h"

#include <fmt/ranges.h>

#include "values/json.h"

namespace gridsettle::pg {
namespace {

// OFFSET 0 keeps each day a look-up of its own, whatever the statistics say.
constexpr auto lent_days_sql = R"(
    jsonb_to_recordset({loans}) AS lent (day date, source date, hours integer, series jsonb),
    LATERAL (SELECT * FROM gridsettle.{dataset} AS r
             WHERE date = lent.source AND lent.hours & (1 << hour) <> 0
               AND (lent.series IS NULL OR lent.series ? {series}) OFFSET 0) AS r)";

constexpr auto latest_rate_sql =
    "(SELECT {0} FROM gridsettle.{1} WHERE month <= wanted AND {0} IS NOT NULL ORDER BY month DESC LIMIT 1)";

constexpr auto latest_months_sql = R"(
    gridsettle_internal.months_between({}, {}) AS wanted,
    LATERAL (SELECT * FROM gridsettle.{} WHERE month <= wanted ORDER BY month DESC LIMIT 1) AS r)";

constexpr auto latest_fuel_terms_sql = R"(
    unnest({}) AS wanted,
    LATERAL (SELECT DISTINCT ON (plant) * FROM gridsettle.fuel_terms WHERE month <= wanted ORDER BY plant, month DESC) AS r
    WHERE r.month < wanted
      AND NOT EXISTS (SELECT FROM gridsettle.fuel_use WHERE plant = r.plant AND month > r.month AND month <= wanted))";

// The series are the keys of an object, in which the server finds one at once.
std::string loan_json(const analysis::Loan& loan) {
    std::vector<std::string> members(loan.series.size());
    std::ranges::transform(loan.series, members.begin(),
                           [](const std::string& one) { return json_string(one) + ":0"; });
    return fmt::format(R"({{"day":"{}","source":"{}","hours":{},"series":{}}})", iso_text(loan.day),
                       iso_text(loan.source), loan.hours,
                       members.empty() ? "null" : fmt::format("{{{}}}", fmt::join(members, ",")));
}

}  // namespace

void lend_rows(Inputs& inputs, const std::string& dataset, const DatasetShape::Replacements& values,
               const std::string& lent, const std::string& is_kept) {
    const DatasetShape shape(dataset);
    inputs.replace(dataset,
                   fmt::format("(SELECT {} FROM gridsettle.{} AS r WHERE {} UNION ALL SELECT {} FROM {})",
                               shape.select_list(), dataset, is_kept, shape.select_list(values), lent));
}

std::string lent_hours_sql(const std::string& dataset, const std::vector<analysis::Loan>& loans,
                           const std::string& series) {
    std::vector<std::string> objects(loans.size());
    std::ranges::transform(loans, objects.begin(), loan_json);
    const std::string array = sql_text(fmt::format("[{}]", fmt::join(objects, ",")));
    return fmt::format(lent_days_sql, fmt::arg("loans", array), fmt::arg("dataset", dataset),
                       fmt::arg("series", series));
}

void carry_monthly_rates(Inputs& inputs, const std::string& dataset, Month first, Month last) {
    const DatasetShape shape(dataset);
    DatasetShape::Replacements latest{{"month", "wanted"}};
    for (const DatasetShape::Column& column : shape.columns) {
        latest.try_emplace(column.name, fmt::format(latest_rate_sql, column.name, dataset));
    }
    const int from = first.plus(-12).code();
    lend_rows(inputs, dataset, latest, fmt::format(latest_months_sql, from, last.code(), dataset),
              fmt::format("month NOT BETWEEN {} AND {}", from, last.code()));
}

void carry_customers_rates(Inputs& inputs, Month first, Month last) {
    for (const char* dataset : {"transit_rates", "wholesale_prices", "market_rates"}) {
        carry_monthly_rates(inputs, dataset, first, last);
    }
}

void carry_fuel_terms(Inputs& inputs, const std::set<Month>& months) {
    lend_rows(inputs, "fuel_terms", {{"month", "wanted"}},
              fmt::format(latest_fuel_terms_sql, sql_months(months)));
}

std::string sql_months(const std::set<Month>& months) {
    std::vector<int> codes(months.size());
    std::ranges::transform(months, codes.begin(), &Month::code);
    return fmt::format("'{{{}}}'::integer[]", fmt::join(codes, ","));
}

}  // namespace gridsettle::pg
