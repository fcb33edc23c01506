#include "pg/what_if/like_year.h"

#include <fmt/ranges.h>

#include "pg/what_if/loans.h"

namespace gridsettle::pg {
namespace {

// A bill has quantities in a month if it reads one of these, and that one has a row.
constexpr std::array<std::string_view, 4> metered_datasets{"unit_hours", "plant_hours", "fuel_use",
                                                           "border_hours"};
// These belong with them, and are borrowed too unless the month has rows of its own.
constexpr std::array<std::string_view, 4> accompanying_datasets{"commitments", "market_hours", "buyer_hours",
                                                                "published_months"};

// Each month that is wanted, with the month that lends to it.
constexpr auto lending_months_sql = R"(
    (SELECT wanted, gridsettle.month_days(wanted) AS days, source, gridsettle.month_days(source) AS source_days,
            wanted / 100 - {1} AS years
     FROM unnest({0}) AS wanted, LATERAL (SELECT {1} * 100 + wanted % 100) AS lending (source)) AS months)";

// A customer borrows unless it has left, or a reading of its own ends in that month or covers most of the
// borrowed one.
constexpr auto lent_readings_sql = R"((
    SELECT r.*, years, new_from, new_to
    FROM {} JOIN gridsettle.meter_readings AS r ON to_date > lower(source_days) AND to_date <= upper(source_days),
         LATERAL (SELECT {}, {}) AS shifted (new_from, new_to)
    WHERE new_to > new_from
      AND NOT EXISTS (SELECT FROM gridsettle.meter_readings AS own
                      WHERE own.customer = r.customer AND own.to_date > lower(days) AND own.from_date < upper(days)
                        AND (own.to_date <= upper(days) OR own.from_date < new_to - (new_to - new_from) / 2) OFFSET 0)
      AND NOT EXISTS (SELECT FROM gridsettle.customers WHERE customer = r.customer AND last_day < new_from OFFSET 0)))";

// A customer that has already bought for those days keeps to that.
constexpr auto lent_purchases_sql = R"(
    {} AS reading JOIN gridsettle.purchases AS r ON r.customer = reading.customer AND r.first_day < to_date AND r.last_day >= from_date
    WHERE NOT EXISTS (SELECT FROM gridsettle.purchases AS own
                      WHERE own.customer = r.customer AND own.first_day < new_to AND own.last_day >= new_from OFFSET 0))";

// Each reading's hours are one look-up. A day that has hours of its own keeps them.
constexpr auto lent_customer_hours_sql = R"(
    {} AS reading,
    LATERAL (SELECT FROM gridsettle.customer_hours WHERE customer = reading.customer AND date >= from_date AND date < to_date LIMIT 1) AS has_hours,
    LATERAL (SELECT lent.date AS day, hours.* FROM gridsettle_internal.days_between(new_from, new_to - 1) AS lent
             JOIN gridsettle.customer_hours AS hours
                 ON hours.customer = reading.customer AND hours.date = gridsettle.add_months(lent.date, -12 * years) AND hours.hour <= 24
             WHERE NOT EXISTS (SELECT FROM gridsettle.customer_hours WHERE customer = reading.customer AND date = lent.date OFFSET 0)
             OFFSET 0) AS r)";

constexpr auto latest_shares_sql = R"(
    generate_series({}, {}) AS wanted JOIN gridsettle.transmission_shares AS r
    ON r.year < wanted AND r.year = (SELECT max(year) FROM gridsettle.transmission_shares WHERE year <= wanted))";

bool has_rows_in(std::string_view dataset, Month month) {
    return DatasetShape(dataset).is_hourly()
               ? Inputs().may_have_rows(dataset, month.days())
               : finds_row(fmt::format("gridsettle.{} WHERE month = {}", dataset, month.code()));
}

// SQL for the day with the same number, `years` later. Where that year has no 30 Esfand, it is the next day.
std::string same_day(const std::string& day) {
    return fmt::format(
        "(lower(gridsettle.month_days(gridsettle.jalali_month({0}) + 100 * years)) + gridsettle.jalali_day({0}) - 1)",
        day);
}

class YearLender {
public:
    YearLender(int year, Inputs& inputs) : year_(year), inputs_(inputs) {}

    void lend(const std::string& dataset, const std::set<Month>& months) const {
        if (dataset == "maintenance") {
            lend_rows(
                inputs_, dataset,
                {{"first_day", same_day("r.first_day")},
                 {"last_day", same_day("least(r.last_day + 1, upper(source_days))") + " - 1"}},
                lending(months) +
                    " JOIN gridsettle.maintenance AS r ON daterange(first_day, last_day, '[]') && source_days");
        } else if (DatasetShape(dataset).is_hourly()) {
            lend_hours(dataset, months, "true");
        } else {
            lend_rows(
                inputs_, dataset, {{"month", "wanted"}},
                fmt::format("{} JOIN gridsettle.{} AS r ON r.month = source", lending(months), dataset));
        }
    }

    // 30 Esfand repeats the 29th where the other year has none. A day on which the clocks went forward takes
    // its first hour from the day before.
    void lend_hours(const std::string& dataset, const std::set<Month>& months,
                    const std::string& is_kept) const {
        std::vector<analysis::Loan> loans;
        std::map<Day, Day> whole_days;
        for (const Month month : months) {
            const Period days = month.days();
            const Period sources = Month{year_, month.number}.days();
            for (Day day = days.first; day < days.end; ++day) {
                const Day source = std::min(sources.first + day - days.first, sources.last());
                loans.push_back({day, source, hours_1_to_24 | (may_have_hour_25(day) ? only_hour(25) : 0)});
                if (may_lack_hour_1(source) && !may_lack_hour_1(day) &&
                    !finds_row(fmt::format("gridsettle.{} WHERE date = {} AND hour = 1", dataset,
                                           sql_day(source)))) {
                    loans.push_back({day, source - 1, only_hour(1)});
                } else if (!may_have_hour_25(source)) {
                    whole_days[day] = source;
                }
            }
        }
        lend_rows(inputs_, dataset, {{"date", "lent.day"}}, lent_hours_sql(dataset, loans), is_kept);
        inputs_.note_whole_days(dataset, std::move(whole_days));
    }

    void lend_readings(const std::set<Month>& months) const {
        const std::string readings =
            fmt::format(lent_readings_sql, lending(months), same_day("r.from_date"), same_day("r.to_date"));
        lend_rows(inputs_, "meter_readings", {{"from_date", "new_from"}, {"to_date", "new_to"}},
                  readings + " AS r");
        for (const char* dataset : {"extra_charges", "reading_purchases"}) {
            lend_rows(inputs_, dataset, {{"from_date", "new_from"}},
                      fmt::format("{} AS reading JOIN gridsettle.{} AS r USING (customer, from_date)",
                                  readings, dataset));
        }
        lend_rows(inputs_, "purchases",
                  {{"first_day", same_day("greatest(r.first_day, from_date)")},
                   {"last_day", same_day("least(r.last_day + 1, to_date)") + " - 1"}},
                  fmt::format(lent_purchases_sql, readings));
        lend_rows(inputs_, "customer_hours", {{"customer", "reading.customer"}, {"date", "r.day"}},
                  fmt::format(lent_customer_hours_sql, readings));
    }

private:
    std::string lending(const std::set<Month>& months) const {
        return fmt::format(lending_months_sql, sql_months(months), year_);
    }

    int year_;
    Inputs& inputs_;
};

// Commitments that were notified ahead do not fit the borrowed payments. So the price ratios are computed
// with the other year's commitments.
void price_as_that_year(int year, Inputs& inputs, const std::set<Month>& months) {
    std::string is_of_other_months;
    for (const Month month : months) {
        if (has_rows_in("commitments", month)) {
            is_of_other_months += fmt::format(" AND NOT ({})", sql_within("date", month.days()));
        }
    }
    if (!is_of_other_months.empty()) {
        inputs.priced_as = std::make_shared<Inputs>(inputs);
        YearLender(year, *inputs.priced_as).lend_hours("commitments", months, "true" + is_of_other_months);
    }
}

}  // namespace

Borrowed borrowed_by(const BillDeclaration& bill, Month first_read, Month last) {
    const auto reads = [&](std::string_view dataset) {
        return std::ranges::count(bill.datasets, dataset) > 0;
    };
    Borrowed borrowed;
    for (Month month = first_read; month <= last; month = month.plus(1)) {
        const auto is_stored = [&](std::string_view dataset) {
            return reads(dataset) && has_rows_in(dataset, month);
        };
        if (std::ranges::none_of(metered_datasets, reads) ||
            std::ranges::any_of(metered_datasets, is_stored)) {
            continue;
        }
        for (const std::string_view dataset : bill.datasets) {
            // Only support borrows maintenance. The fuel bill also reads the month before, whose borrowed
            // maintenance could reach into this one.
            const bool is_maintenance = dataset == "maintenance" && bill.hourly_data == HourlyData::market;
            if (is_maintenance || std::ranges::count(metered_datasets, dataset) > 0 ||
                (std::ranges::count(accompanying_datasets, dataset) > 0 && !is_stored(dataset))) {
                borrowed[std::string(dataset)].insert(month);
            }
        }
    }
    return borrowed;
}

Inputs inputs_like_year(int year, const Borrowed& borrowed, Month first, Month last) {
    Inputs inputs;
    const YearLender lender(year, inputs);
    for (const auto& [dataset, months] : borrowed) {
        lender.lend(dataset, months);
    }
    std::set<Month> all_months;
    for (Month month = first; month <= last; month = month.plus(1)) {
        all_months.insert(month);
    }
    lender.lend_readings(all_months);

    carry_customers_rates(inputs, first, last);
    lend_rows(inputs, "transmission_shares", {{"year", "wanted"}},
              fmt::format(latest_shares_sql, first.year - 1, last.year));
    if (borrowed.contains("fuel_use")) {
        carry_fuel_terms(inputs, borrowed.at("fuel_use"));
    }
    if (borrowed.contains("unit_hours")) {
        price_as_that_year(year, inputs, borrowed.at("unit_hours"));
    }
    return inputs;
}

int customers_that_leave(int year, Month last) {
    const Period lending{Month{year, 1}.days().first + 1, Month{year, 12}.days().end + 1};
    return std::stoi(sql_value(fmt::format(
        "SELECT count(*) FROM gridsettle.customers WHERE last_day < {} AND customer IN (SELECT customer FROM gridsettle.meter_readings WHERE {})",
        sql_day(last.days().first), sql_within("to_date", lending))));
}

}  // namespace gridsettle::pg
