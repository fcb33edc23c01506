#pragma once

#include "pg/readers/inputs.h"
#include "rules/customers/inputs.h"

namespace gridsettle::pg {

// The condition that a reading belongs to a month: that of its last day, the one before to_date.
std::string ends_in_sql(Month month, std::string_view to_date = "to_date");

customers::PriceBook read_price_book(Inputs& inputs);

// A customer with those of its readings whose last day is in the month.
struct Account {
    customers::Customer customer;
    std::map<Day, customers::Reading> readings;  // by first day
};

using Accounts = std::map<std::string, Account, std::less<>>;

// Every wanted customer that has such a reading, or just the one named.
Accounts read_accounts(Inputs& inputs, Month month, std::optional<std::string_view> only_customer);

customers::BillInputs bill_inputs(Inputs& inputs, const customers::PriceBook& prices, const Account& account,
                                  const customers::Reading& reading, Trace trace);

}  // namespace gridsettle::pg
