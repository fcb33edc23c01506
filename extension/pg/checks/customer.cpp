// What the customers' bill expects of a month, and what it compares with earlier ones.
#include "pg/checks/earlier_months.h"
#include "pg/readers/customers.h"
#include "pg/readers/parameters.h"
#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::pg {
namespace {

// The inner queries list their columns, since a user may have added one that is named party.
std::string customer_stays_sql(Inputs& inputs, Month month) {
    return fmt::format(
        "NOT EXISTS (SELECT FROM (SELECT customer, last_day FROM {} AS stored) AS known "
        "WHERE customer = party AND last_day < {} OFFSET 0)",
        inputs.relation("customers"), sql_day(month.days().first));
}

// What goes with a reading is not due while the reading is late.
std::string customer_is_read_sql(Inputs& inputs, Month month) {
    return fmt::format(
        "EXISTS (SELECT FROM (SELECT customer, to_date FROM {} AS stored) AS readings "
        "WHERE customer = party AND {} OFFSET 0)",
        inputs.relation("meter_readings"), ends_in_sql(month));
}

std::string terms_in_force_sql(Inputs& inputs, Month month, const Touched& customers) {
    return fmt::format(
        "SELECT DISTINCT ON (customer) customer AS party, regime, tariff, other_tariff FROM {} AS terms "
        "WHERE valid_from < {} AND {} ORDER BY customer DESC, valid_from DESC",
        inputs.relation("customer_terms"), sql_day(month.days().end), among_sql("customer", customers));
}

// Only the regimes of 1398 use wholesale prices.
std::string has_older_regime_sql(Inputs& inputs, Month month) {
    return fmt::format("EXISTS (SELECT FROM ({}) AS terms WHERE regime <> 'market' AND {})",
                       terms_in_force_sql(inputs, month, everyone), customer_stays_sql(inputs, month));
}

RateUsers customers_by_tariff(const EarlierMonths& months) {
    RateUsers users;
    const std::string sql =
        terms_in_force_sql(months.context.inputs, months.context.month, months.wanted_parties());
    Inputs::query("customer_terms", sql, [&](Row& row) {
        const Party customer{party_kind::customer, row.code("party")};
        if (!months.totals.contains(customer)) {
            return;
        }
        for (const std::string& tariff : {row.code("tariff"), row.code("other_tariff")}) {
            if (!tariff.empty()) {
                users[tariff].insert(users[tariff].begin(), customer.code);  // they come in falling order
            }
        }
    });
    return users;
}

// The customers that have terms and no reading for the month, each with the end of its last reading.
// A reading of a plausible length may end in a later month.
std::map<std::string, std::optional<Day>> unread_customers(Inputs& inputs, Month month,
                                                           const Parameters& parameters,
                                                           const Touched& customers) {
    const Period days = month.days();
    const int most_days = plausibility::whole_threshold(parameters, term::warn_longest_reading_days, month);
    const std::string sql = fmt::format(
        "SELECT party, (SELECT max(to_date) FROM {readings} AS readings WHERE customer = unread.party) "
        "AS read_until "
        "FROM (SELECT customer FROM {terms} AS terms WHERE {whose} AND valid_from < {end} "
        "      EXCEPT SELECT customer FROM {readings} AS readings "
        "      WHERE {whose} AND to_date > {first} AND to_date <= {end} + {most} "
        "        AND (to_date <= {end} OR from_date < {end} AND to_date - from_date <= {most})) AS unread (party) "
        "WHERE {stays}",
        fmt::arg("readings", inputs.relation("meter_readings")),
        fmt::arg("terms", inputs.relation("customer_terms")),
        fmt::arg("whose", among_sql("customer", customers)), fmt::arg("first", sql_day(days.first)),
        fmt::arg("end", sql_day(days.end)), fmt::arg("most", most_days),
        fmt::arg("stays", customer_stays_sql(inputs, month)));
    std::map<std::string, std::optional<Day>> unread;
    Inputs::query("meter_readings", sql,
                  [&](Row& row) { unread.emplace(row.code("party"), row.optional_day("read_until")); });
    return unread;
}

analysis::RowCounts due_readings(Inputs& inputs, Month month) {
    analysis::RowCounts due;
    for (const auto& [customer, read_until] :
         unread_customers(inputs, month, read_parameters(inputs), everyone)) {
        due.emplace(customer, 0);
    }
    return due;
}

void check_unread_customers(const EarlierMonths& months) {
    const BillContext& context = months.context;
    const Month month = context.month;
    const bool has_file =
        !months.totals.empty() ||
        has_rows("meter_readings",
                 fmt::format("SELECT FROM {} AS stored WHERE {} ORDER BY to_date",
                             context.inputs.relation("meter_readings"), ends_in_sql(month)));
    for (const auto& [code, read_until] :
         unread_customers(context.inputs, month, context.parameters, months.wanted_parties())) {
        const Party customer{party_kind::customer, code};
        const bool has_just_stopped = read_until && Month::of(*read_until - 1) == month.plus(-1);
        if (!has_just_stopped) {
            context.findings.add({&finding::terms_without_reading,
                                  customer,
                                  {{"month", month}, analysis::compared_from(month)}});
        } else if (has_file) {  // or else absent_file stands for all of them
            context.findings.add({&finding::missing_reading, customer, {{"from_date", OneDay{*read_until}}}});
        }
    }
}

void scan_readings(const EarlierMonths& months, Month month, const Touched& customers,
                   const RowReader& read) {
    months.context.inputs.scan(
        "meter_readings",
        fmt::format("WHERE {} AND {}", ends_in_sql(month), among_sql("customer", customers)), read);
}

int days_of_reading(Row& row) {
    const Day from_date = row.day("from_date");
    return row.day("to_date") - from_date;
}

void observe_bands(const EarlierMonths& months, Month month, const Touched& customers,
                   const analysis::Observer& observer) {
    scan_readings(months, month, customers, [&](Row& row) {
        const std::string customer = row.code("customer");
        const int days = days_of_reading(row);
        const Source source = row.source();
        const Ratio friday_peak_kwh = row.number("friday_peak_kwh");
        observer({customer, "mid_kwh", row.number("mid_kwh"), days, source});
        observer({customer, "peak_kwh", row.number("peak_kwh") + friday_peak_kwh, days, source});
        if (const std::optional<Ratio> low_kwh = row.optional_number("low_kwh")) {
            observer({customer, "low_kwh", *low_kwh, days, source});
        }
    });
}

void observe_demand(const EarlierMonths& months, Month month, const Touched& customers,
                    const analysis::Observer& observer) {
    scan_readings(months, month, customers, [&](Row& row) {
        observer({row.code("customer"), "demand_kw", row.number("demand_kw"), 1, row.source()});
    });
}

// A customer may buy nothing in a band or in a month, so only what it did buy is compared.
void observe_purchases(const EarlierMonths& months, Month month, const Touched& customers,
                       const analysis::Observer& observer) {
    Inputs& inputs = months.context.inputs;
    // A write of such a row counts for the month of its from_date, which must be among the compared ones.
    const Day earliest = months.context.month.plus(-analysis::compared_months).days().first;
    const std::string bought_sql = fmt::format(
        "SELECT bought.*, to_date FROM {} AS bought JOIN {} AS readings USING (customer, from_date) "
        "WHERE from_date >= {} AND {} AND {} AND {}",
        inputs.relation("reading_purchases"), inputs.relation("meter_readings"), sql_day(earliest),
        ends_in_sql(month), among_sql("bought.customer", customers),
        among_sql("readings.customer", customers));
    Inputs::query("reading_purchases", bought_sql, [&](Row& row) {
        const std::string customer = row.code("customer");
        const std::string seller = row.code("source");
        const int days = days_of_reading(row);
        const Source source = row.source();
        for (const char* band : {"mid_kwh", "peak_kwh", "low_kwh"}) {
            if (const Ratio kwh = row.number(band); kwh.sign() > 0) {
                observer({customer, seller + " " + band, kwh, days, source});
            }
        }
    });
    // Of a venue's contracts, the largest counts, as if it ran all day.
    EarlierMonths::observe(
        "purchases",
        fmt::format(
            "SELECT DISTINCT ON (customer, venue) customer, venue || ' kwh', kw * 24, 1, change, source_line "
            "FROM {} AS stored WHERE kw > 0 AND first_day < {} AND last_day >= {} "
            "ORDER BY customer, venue, kw DESC, contract, first_day, band",
            inputs.relation("purchases"), sql_day(month.days().end), sql_day(month.days().first)),
        customers, observer);
}

void observe_totals(const EarlierMonths& months, Month month, const Touched& customers,
                    const analysis::Observer& observer) {
    if (month != months.context.month) {
        EarlierMonths::observe(
            "customer_bills",
            fmt::format(
                "SELECT party, '', sum((fields ->> 'total')::numeric), 1, 0, 0 FROM {} GROUP BY party",
                months.issued_rows_sql("customer_bills", month)),
            customers, observer);
        return;
    }
    for (const auto& [customer, total] : months.totals) {
        if (total) {
            observer({customer.code, "", *total});
        }
    }
}

// An amount comes last, because each of the others would explain it.
void check_customers(const EarlierMonths& months) {
    check_unread_customers(months);
    if (months.totals.empty()) {
        return;
    }
    months.check_habit({party_kind::customer, finding::unusual_purchase, term::warn_purchase_pct},
                       std::bind_front(observe_purchases, std::cref(months)));
    months.check_habit({party_kind::customer, finding::unusual_consumption, term::warn_band_pct},
                       std::bind_front(observe_bands, std::cref(months)));
    months.check_habit({party_kind::customer, finding::unusual_demand, term::warn_quantity_pct},
                       std::bind_front(observe_demand, std::cref(months)));
    months.check_habit({.party_kind = party_kind::customer,
                        .warning = finding::unusual_amount,
                        .threshold = term::warn_amount_pct,
                        .decimals = 0,
                        .follows_rates = true},
                       std::bind_front(observe_totals, std::cref(months)));
}

}  // namespace

BillChecks customer_checks() {
    using analysis::Absence, party_kind::customer;
    return {
        .datasets = {{.arrival = {.dataset = "transit_rates", .absence = Absence::warns},
                      .dating = Dating::month},
                     {.arrival = {.dataset = "wholesale_prices", .absence = Absence::unchecked},
                      .dating = Dating::month,
                      .still_expected_sql = has_older_regime_sql},
                     {.arrival = {.dataset = "market_rates", .absence = Absence::warns},
                      .dating = Dating::month},
                     {.arrival = {"purchases", customer},
                      .dating = Dating::span,
                      .still_expected_sql = customer_stays_sql},
                     {.arrival = {"meter_readings", customer},
                      .dating = Dating::reading,
                      .still_expected_sql = customer_stays_sql,
                      .due = due_readings},
                     {.arrival = {.dataset = "extra_charges", .party_kind = customer, .is_occasional = true},
                      .dating = Dating::of_reading,
                      .still_expected_sql = customer_is_read_sql},
                     {.arrival = {"customer_hours", customer, Absence::warns},
                      .dating = Dating::every_hour,
                      .still_expected_sql = customer_stays_sql},
                     {.arrival = {"reading_purchases", customer},
                      .dating = Dating::of_reading,
                      .still_expected_sql = customer_is_read_sql}},
        .rates = {{.dataset = "tariffs",
                   .dated_by = "valid_from",
                   .columns = {"mid_rate", "peak_rate", "friday_peak_rate", "low_rate", "demand_rate",
                               "subscription", "reactive_cap", "fuel_levy"},
                   .key = "tariff",
                   .users = customers_by_tariff},
                  {"transit_rates", "month", {"transmission_rate", "distribution_rate", "low_voltage_rate"}},
                  {"wholesale_prices", "month", {"mid_price", "peak_price", "low_price"}},
                  {"market_rates",
                   "month",
                   {"average", "mid_max", "peak_max", "low_max", "mid_board", "peak_board", "low_board",
                    "renewable_rate", "green_max"}}},
        .check_parties = check_customers,
    };
}

}  // namespace gridsettle::pg
