#include "pg/what_if/loans.h"

#include <fmt/ranges.h>

#include "values/json.h"

namespace gridsettle::pg {

std::string with_rows_sql(const DatasetShape& shape, const std::string& query, const std::string& is_kept) {
    return fmt::format("(SELECT {} FROM gridsettle.{} AS r WHERE {} UNION ALL {})", shape.select_list(),
                       shape.name, is_kept, query);
}

std::string lent_hours_sql(const DatasetShape& shape, const std::vector<analysis::Loan>& loans,
                           const std::string& series) {
    std::vector<std::string> days;
    std::vector<std::string> sources;
    std::vector<HourSet> hours;
    std::vector<std::string> owners;
    for (const analysis::Loan& loan : loans) {
        days.push_back(iso_text(loan.day));
        sources.push_back(iso_text(loan.source));
        hours.push_back(loan.hours);
        std::vector<std::string> members;
        for (const std::string& one : loan.series) {
            members.push_back(json_string(one) + ":0");
        }
        if (!series.empty()) {
            // An object finds a key at once, and an array would not.
            owners.push_back(fmt::format("{{{}}}", fmt::join(members, ",")));
        }
    }
    // OFFSET 0 keeps each day a look-up of its own, whatever the statistics say.
    return fmt::format(R"(
        SELECT {} FROM ROWS FROM (unnest('{{{}}}'::date[]), unnest('{{{}}}'::date[]), unnest('{{{}}}'::integer[]), jsonb_array_elements({}))
            AS lent (day, source, hours, series),
        LATERAL (SELECT * FROM gridsettle.{} AS r WHERE date = lent.source AND lent.hours & (1 << hour) <> 0 {} OFFSET 0) AS r)",
                       shape.select_list({{"date", "lent.day"}}), fmt::join(days, ","),
                       fmt::join(sources, ","), fmt::join(hours, ","),
                       sql_text(fmt::format("[{}]", fmt::join(owners, ","))), shape.name,
                       series.empty() ? "" : "AND lent.series ? " + series);
}

void carry_monthly_rates(Inputs& inputs, const std::string& dataset, Month first, Month last) {
    const DatasetShape shape(dataset);
    DatasetShape::Replacements latest{{"month", "wanted"}};
    for (const DatasetShape::Column& column : shape.columns) {
        latest.try_emplace(
            column.name,
            fmt::format("(SELECT {0} FROM gridsettle.{1} WHERE month <= wanted AND {0} IS NOT NULL "
                        "ORDER BY month DESC LIMIT 1)",
                        column.name, dataset));
    }
    const int from = first.plus(-12).code();
    const std::string carried = fmt::format(
        "SELECT {} FROM gridsettle_internal.months_between({}, {}) AS wanted, "
        "LATERAL (SELECT * FROM gridsettle.{} WHERE month <= wanted ORDER BY month DESC LIMIT 1) AS r",
        shape.select_list(latest), from, last.code(), dataset);
    inputs.replace(dataset, with_rows_sql(shape, carried,
                                          fmt::format("month NOT BETWEEN {} AND {}", from, last.code())));
}

void carry_customers_rates(Inputs& inputs, Month first, Month last) {
    for (const char* dataset : {"transit_rates", "wholesale_prices", "market_rates"}) {
        carry_monthly_rates(inputs, dataset, first, last);
    }
}

void carry_fuel_terms(Inputs& inputs, const std::set<Month>& months) {
    const DatasetShape shape("fuel_terms");
    inputs.replace(shape.name, with_rows_sql(shape, fmt::format(R"(
        SELECT {} FROM unnest({}) AS wanted,
        LATERAL (SELECT DISTINCT ON (plant) * FROM gridsettle.fuel_terms WHERE month <= wanted ORDER BY plant, month DESC) AS r
        WHERE r.month < wanted
          AND NOT EXISTS (SELECT FROM gridsettle.fuel_use WHERE plant = r.plant AND month > r.month AND month <= wanted))",
                                                                shape.select_list({{"month", "wanted"}}),
                                                                sql_months(months))));
}

std::string sql_months(const std::set<Month>& months) {
    std::vector<int> codes(months.size());
    std::ranges::transform(months, codes.begin(), &Month::code);
    return fmt::format("'{{{}}}'::integer[]", fmt::join(codes, ","));
}

}  // namespace gridsettle::pg
