#include "pg/readers/customers.h"

#include "pg/readers/customer_rows.h"
#include "pg/readers/parameters.h"
#include "rules/common/finger.h"

namespace gridsettle::pg {

std::string ends_in_sql(Month month, std::string_view to_date) {
    return sql_within(to_date, {month.days().first + 1, month.days().end + 1});
}

customers::PriceBook read_price_book(Inputs& inputs) {
    customers::PriceBook prices;
    prices.parameters = read_parameters(inputs);
    inputs.scan("tariffs", "", [&](Row& row) { prices.tariffs[row.code("tariff")].add(tariff_of(row)); });
    inputs.scan("time_bands", "",
                [&](Row& row) { prices.time_bands[row.code("network")].add(time_bands_of(row)); });
    inputs.scan("transit_rates", "",
                [&](Row& row) { prices.transit_rates[row.month("month")] = transit_rates_of(row); });
    inputs.scan("wholesale_prices", "",
                [&](Row& row) { prices.wholesale_prices[row.month("month")] = wholesale_prices_of(row); });
    inputs.scan("market_rates", "",
                [&](Row& row) { prices.market_rates[row.month("month")] = market_rates_of(row); });
    inputs.scan("network_terms", "",
                [&](Row& row) { prices.network_terms[row.code("network")].add(network_terms_of(row)); });
    return prices;
}

Accounts read_accounts(Inputs& inputs, Month month, std::optional<std::string_view> only_customer) {
    const std::string whose =
        only_customer ? "customer = " + sql_text(*only_customer) : inputs.wanted_party_sql("customer");
    // "+ 0" keeps a few customers off the index on to_date, whose month has all the others too.
    constexpr std::size_t few = 100;
    const bool are_few = only_customer || (inputs.parties() && inputs.parties()->size() <= few);
    const std::string in_month = ends_in_sql(month, are_few ? "to_date + 0" : "to_date");
    Accounts accounts;
    Finger by_code(accounts);
    Period days = month.days();
    const std::string readings_sql = fmt::format(
        "SELECT *, (SELECT earlier.to_date FROM {0} AS earlier WHERE earlier.customer = stored.customer AND "
        "earlier.from_date < stored.from_date "
        "ORDER BY earlier.from_date DESC LIMIT 1) AS previous_end FROM {0} AS stored WHERE {1} AND {2}",
        inputs.relation("meter_readings"), whose, in_month);
    Inputs::query("meter_readings", readings_sql, [&](Row& row) {
        customers::Reading reading = reading_of(row);
        reading.previous_end = row.optional_day("previous_end");
        days.first = std::min(days.first, reading.days.first);
        by_code[row.text("customer")].readings.emplace(reading.days.first, reading);
    });
    if (accounts.empty()) {
        return accounts;
    }

    const auto scan_accounts = [&](std::string_view dataset, const std::string& clauses,
                                   const std::function<void(Row&, Account&)>& read) {
        inputs.scan(dataset, fmt::format("WHERE {} {}", whose, clauses), [&](Row& row) {
            if (Account* account = by_code.find(row.text("customer"))) {
                read(row, *account);
            }
        });
    };
    scan_accounts("customers", "", [](Row& row, Account& account) {
        account.customer = {row.code("customer"), row.code("network")};
    });
    scan_accounts("customer_terms", "AND valid_from < " + sql_day(days.end),
                  [](Row& row, Account& account) { account.customer.terms.add(customer_terms_of(row)); });
    scan_accounts("purchases",
                  fmt::format("AND first_day < {} AND last_day >= {} ORDER BY first_day, contract, band",
                              sql_day(days.end), sql_day(days.first)),
                  [](Row& row, Account& account) { account.customer.purchases.push_back(purchase_of(row)); });
    const auto scan_readings = [&](std::string_view dataset, std::string_view order,
                                   const std::function<void(Row&, customers::Reading&)>& read) {
        scan_accounts(dataset, fmt::format("AND {} ORDER BY {}", sql_within("from_date", days), order),
                      [&](Row& row, Account& account) {
                          const auto reading = account.readings.find(row.day("from_date"));
                          if (reading != account.readings.end()) {
                              read(row, reading->second);
                          }
                      });
    };
    scan_readings("extra_charges", "item", [](Row& row, customers::Reading& reading) {
        reading.extras.push_back(extra_charge_of(row));
    });
    scan_readings("reading_purchases", "source", [](Row& row, customers::Reading& reading) {
        reading.purchases.push_back(reading_purchase_of(row));
    });
    return accounts;
}

customers::BillInputs bill_inputs(Inputs& inputs, const customers::PriceBook& prices, const Account& account,
                                  const customers::Reading& reading, Trace trace) {
    const auto read_hourly_use = [&] {
        std::vector<customers::HourlyUse> hours;
        inputs.scan("customer_hours",
                    fmt::format("WHERE customer = {} AND {}", sql_text(account.customer.code),
                                sql_within("date", reading.days)),
                    [&](Row& row) { hours.push_back(hourly_use_of(row)); });
        return hours;
    };
    return {prices, account.customer, reading, read_hourly_use, trace};
}

}  // namespace gridsettle::pg
