#include "pg/what_if/like_year.h"

#include <fmt/ranges.h>

#include "pg/what_if/loans.h"

namespace gridsettle::pg {
namespace {

// A bill has quantities in a month if one of these that it reads has a row.
constexpr std::array<std::string_view, 4> metered_datasets{"unit_hours", "plant_hours", "fuel_use",
                                                           "border_hours"};
// These belong with them, and are borrowed too unless the month has rows of its own.
constexpr std::array<std::string_view, 4> accompanying_datasets{"commitments", "market_hours", "buyer_hours",
                                                                "published_months"};

bool has_rows_in(std::string_view dataset, Month month) {
    return DatasetShape(dataset).is_hourly()
               ? Inputs().may_have_rows(dataset, month.days())
               : finds_row(fmt::format("gridsettle.{} WHERE month = {}", dataset, month.code()));
}

// SQL for the day with the same number, some years later. Where that year has no 30 Esfand, it is the next
// day.
std::string same_day_sql(const std::string& day, const std::string& years) {
    return fmt::format(
        "(lower(gridsettle.month_days(gridsettle.jalali_month({0}) + 100 * ({1}))) + gridsettle.jalali_day({0}) - 1)",
        day, years);
}

}  // namespace

LikeYear::LikeYear(int year, Month first, Month last,
                   const std::map<const BillDeclaration*, Month>& reads_from)
    : year_(year), first_(first), last_(last) {
    for (const auto& [bill, first_read] : reads_from) {
        by_bill_.try_emplace(bill);
        for (Month month = first_read; month <= last; month = month.plus(1)) {
            borrow_for(*bill, month);
        }
    }
}

void LikeYear::borrow_for(const BillDeclaration& bill, Month month) {
    const auto reads = [&](std::string_view dataset) {
        return std::ranges::count(bill.datasets, dataset) > 0;
    };
    const auto is_stored = [&](std::string_view dataset) {
        return reads(dataset) && has_rows_in(dataset, month);
    };
    if (std::ranges::none_of(metered_datasets, reads) || std::ranges::any_of(metered_datasets, is_stored)) {
        return;
    }
    for (const std::string_view dataset : bill.datasets) {
        if (dataset == "maintenance" || std::ranges::count(metered_datasets, dataset) > 0 ||
            (std::ranges::count(accompanying_datasets, dataset) > 0 && !is_stored(dataset))) {
            by_bill_[&bill][std::string(dataset)].insert(month);
            by_any_[std::string(dataset)].insert(month);
        }
    }
}

bool LikeYear::needs_own_inputs(const BillDeclaration& bill, Month first_read, Month last) const {
    const Borrowed& own = by_bill_.at(&bill);
    for (const auto& [dataset, months] : by_any_) {
        for (const Month month : months) {
            if (month >= first_read && month <= last && std::ranges::count(bill.datasets, dataset) > 0 &&
                !(own.contains(dataset) && own.at(dataset).contains(month))) {
                return true;
            }
        }
    }
    return false;
}

// A query. 30 Esfand repeats the 29th where the other year has none. A day on which the clocks went forward
// takes its first hour from the day before.
std::string LikeYear::lent_hours(const std::string& dataset, const std::set<Month>& months) const {
    std::vector<analysis::Loan> loans;
    for (const Month month : months) {
        const Period days = month.days();
        const Period sources = Month{year_, month.number}.days();
        for (Day day = days.first; day < days.end; ++day) {
            const Day source = std::min(sources.first + day - days.first, sources.last());
            loans.push_back({day, source, hours_1_to_24 | (may_have_hour_25(day) ? only_hour(25) : 0)});
            if (may_lack_hour_1(source) && !may_lack_hour_1(day) &&
                !finds_row(
                    fmt::format("gridsettle.{} WHERE date = {} AND hour = 1", dataset, sql_day(source)))) {
                loans.push_back({day, source - 1, only_hour(1)});
            }
        }
    }
    return lent_hours_sql(DatasetShape(dataset), loans);
}

std::string LikeYear::lent_months(const std::string& dataset, const std::set<Month>& months) const {
    return fmt::format(
        "SELECT {} FROM unnest({}) AS wanted JOIN gridsettle.{} AS r ON r.month = {} + wanted % 100",
        DatasetShape(dataset).select_list({{"month", "wanted"}}), sql_months(months), dataset, year_ * 100);
}

// The first day of a maintenance has a rule of its own, so a maintenance is cut only where it would reach
// into a month that does not borrow it.
std::string LikeYear::lent_maintenance(const std::set<Month>& months) const {
    const DatasetShape shape("maintenance");
    std::vector<std::string> spans;
    for (Month month = first_; month <= last_; month = month.plus(1)) {
        if (!months.contains(month)) {
            continue;
        }
        const Month begins = month;
        while (month.number < 12 && months.contains(month.plus(1))) {
            month = month.plus(1);
        }
        const std::string years = std::to_string(month.year - year_);
        const std::string first_source = sql_day(Month{year_, begins.number}.days().first);
        const std::string source_end = sql_day(Month{year_, month.number}.days().end);
        const std::string first_day =
            begins == first_ ? "r.first_day" : fmt::format("greatest(r.first_day, {})", first_source);
        const std::string end = fmt::format("least(r.last_day + 1, {})", source_end);
        spans.push_back(fmt::format(
            "SELECT {} FROM gridsettle.maintenance AS r WHERE r.first_day < {} AND r.last_day >= {}",
            shape.select_list({{"first_day", same_day_sql(first_day, years)},
                               {"last_day", same_day_sql(end, years) + " - 1"}}),
            source_end, first_source));
    }
    return fmt::format("{}", fmt::join(spans, " UNION ALL "));
}

// A customer borrows its readings of a month unless it has left, or one of its own ends in that month or
// covers their end.
void LikeYear::lend_readings(Inputs& inputs) const {
    const std::string readings =
        fmt::format(R"((
        SELECT r.*, month / 100 - {0} AS years, new_from, new_to
        FROM gridsettle_internal.months_between({1}, {2}) AS month, gridsettle.month_days(month) AS days,
             gridsettle.month_days({0} * 100 + month % 100) AS source_days,
             LATERAL (SELECT * FROM gridsettle.meter_readings WHERE to_date > lower(source_days) AND to_date <= upper(source_days)) AS r,
             LATERAL (SELECT {3}, {4}) AS shifted (new_from, new_to)
        WHERE new_to > new_from
          AND NOT EXISTS (SELECT FROM gridsettle.meter_readings AS own
                          WHERE own.customer = r.customer AND own.to_date > lower(days) AND own.from_date < upper(days)
                            AND (own.to_date <= upper(days) OR own.from_date < new_to) OFFSET 0)
          AND NOT EXISTS (SELECT FROM gridsettle.customers WHERE customer = r.customer AND last_day < new_from)))",
                    year_, first_.code(), last_.code(),
                    same_day_sql("r.from_date", fmt::format("month / 100 - {}", year_)),
                    same_day_sql("r.to_date", fmt::format("month / 100 - {}", year_)));
    const auto lend = [&](const char* dataset, const DatasetShape::Replacements& dates,
                          const std::string& joined) {
        const DatasetShape shape(dataset);
        inputs.replace(dataset,
                       with_rows_sql(shape, fmt::format("SELECT {} FROM {} AS {}", shape.select_list(dates),
                                                        readings, joined)));
    };
    lend("meter_readings", {{"from_date", "new_from"}, {"to_date", "new_to"}}, "r");
    for (const char* dataset : {"extra_charges", "reading_purchases"}) {
        lend(dataset, {{"from_date", "new_from"}},
             fmt::format("reading JOIN gridsettle.{} AS r USING (customer, from_date)", dataset));
    }
    // A customer that has already bought for those days keeps to that.
    lend(
        "purchases",
        {{"first_day", same_day_sql("greatest(r.first_day, from_date)", "years")},
         {"last_day", same_day_sql("least(r.last_day + 1, to_date)", "years") + " - 1"}},
        R"(reading JOIN gridsettle.purchases AS r ON r.customer = reading.customer AND r.first_day < to_date AND r.last_day >= from_date
            WHERE NOT EXISTS (SELECT FROM gridsettle.purchases AS own
                              WHERE own.customer = r.customer AND own.first_day < new_to AND own.last_day >= new_from))");
    lend("customer_hours", {{"date", "lent.date"}},
         R"(reading CROSS JOIN gridsettle_internal.days_between(new_from, new_to - 1) AS lent
            JOIN gridsettle.customer_hours AS r ON r.customer = reading.customer AND r.date = gridsettle.add_months(lent.date, -12 * years)
            WHERE r.hour <= 24 AND NOT EXISTS (SELECT FROM gridsettle.customer_hours AS own
                                               WHERE (own.customer, own.date, own.hour) = (r.customer, lent.date, r.hour)))");
}

int LikeYear::customers_that_leave() const {
    const Period lending{Month{year_, 1}.days().first + 1, Month{year_, 12}.days().end + 1};
    return std::stoi(sql_value(fmt::format(
        "SELECT count(*) FROM gridsettle.customers WHERE last_day < {} AND customer IN (SELECT customer FROM gridsettle.meter_readings WHERE {})",
        sql_day(last_.days().first), sql_within("to_date", lending))));
}

Inputs LikeYear::inputs(const BillDeclaration* only_bill) const {
    const Borrowed& borrowed = only_bill != nullptr ? by_bill_.at(only_bill) : by_any_;
    Inputs inputs;
    for (const auto& [dataset, months] : borrowed) {
        const DatasetShape shape(dataset);
        const std::string lent = shape.is_hourly()    ? lent_hours(dataset, months)
                                 : shape.has("month") ? lent_months(dataset, months)
                                                      : lent_maintenance(months);
        if (!lent.empty()) {
            inputs.replace(dataset, with_rows_sql(shape, lent));
        }
    }
    lend_readings(inputs);

    carry_customers_rates(inputs, first_, last_);
    if (borrowed.contains("fuel_use")) {
        carry_fuel_terms(inputs, borrowed.at("fuel_use"));
    }
    const DatasetShape shares("transmission_shares");
    inputs.replace(
        shares.name,
        with_rows_sql(
            shares,
            fmt::format(
                "SELECT {} FROM generate_series({}, {}) AS wanted JOIN gridsettle.transmission_shares AS r "
                "ON r.year < wanted AND r.year = (SELECT max(year) FROM gridsettle.transmission_shares WHERE year <= wanted)",
                shares.select_list({{"year", "wanted"}}), first_.year - 1, last_.year)));

    if (borrowed.contains("unit_hours")) {
        hold_prices(inputs, borrowed.at("unit_hours"));
    }
    return inputs;
}

// Commitments that were notified ahead do not fit the borrowed payments, so the other year's give the price
// ratios.
void LikeYear::hold_prices(Inputs& inputs, const std::set<Month>& months) const {
    std::string is_of_other_months;
    for (const Month month : months) {
        if (has_rows_in("commitments", month)) {
            is_of_other_months += fmt::format(" AND NOT ({})", sql_within("date", month.days()));
        }
    }
    if (!is_of_other_months.empty()) {
        Inputs former = inputs;
        former.replace("commitments",
                       with_rows_sql(DatasetShape("commitments"), lent_hours("commitments", months),
                                     "true" + is_of_other_months));
        inputs.priced_as = std::make_shared<Inputs>(std::move(former));
    }
}

}  // namespace gridsettle::pg
