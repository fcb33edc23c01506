// The function behind the views of customers' bills. The views call it once for each reading, so that a
// filter on the customer reads only that customer's data.
#include "pg/views/customers.h"

#include "pg/arguments.h"
#include "pg/readers/customers.h"
#include "pg/views/query_state.h"
#include "rules/customers/market/terms.h"
#include "rules/customers/procedure_1398/edition.h"

namespace gridsettle::pg {
namespace {

// What the calls of one query share. It ends with the query, and so never outlives its snapshot.
class QueryAccounts {
public:
    // Calls that keep asking for one month are served from a single read of all its customers.
    const Account* find(Month month, std::string_view customer) {
        constexpr int calls_before_reading_all = 20;
        calls_in_month_ = month == last_month_ ? calls_in_month_ + 1 : 1;
        last_month_ = month;
        if (whole_month_ != month && calls_in_month_ > calls_before_reading_all) {
            of_whole_month_ = read_accounts(inputs, month, std::nullopt);
            whole_month_ = month;
        }
        if (whole_month_ != month) {
            of_one_ = read_accounts(inputs, month, customer);
        }
        const Accounts& accounts = whole_month_ == month ? of_whole_month_ : of_one_;
        const auto found = accounts.find(customer);
        return found == accounts.end() ? nullptr : &found->second;
    }

    Inputs inputs;
    const customers::PriceBook prices = read_price_book(inputs);

private:
    Month last_month_;
    int calls_in_month_ = 0;
    std::optional<Month> whole_month_;
    Accounts of_whole_month_;
    Accounts of_one_;
};

// The bill of the reading that the arguments (customer, from_date, to_date) name.
std::optional<customers::Bill> bill_of_reading(FunctionCallInfo call) {
    QueryAccounts& accounts = query_state<QueryAccounts>(call);
    const Account* account =
        accounts.find(Month::of(day_argument(call, 2, "to_date") - 1), text_argument(call, 0));
    const Day from_date = day_argument(call, 1, "from_date");
    if (account == nullptr || !account->readings.contains(from_date)) {
        return std::nullopt;
    }
    return customers::bill_reading(
        bill_inputs(accounts.inputs, accounts.prices, *account, account->readings.at(from_date), Trace()));
}

// Each row begins with the cells of `key`.
template <class... Key>
void write_bill(ResultRows& rows, const customers::Bill& bill, const Key&... key) {
    (rows.put(key), ...);
    rows.put(bill.regime ? std::optional(name_of(*bill.regime)) : std::nullopt);
    rows.put(measure(bill.power_factor));
    for (const Term* line : customers::procedure_1398::edition().lines) {
        rows.put(rials(bill.amount_of(*line)));
    }
    rows.put(rials(bill.total()));
    // A released view gains columns only at its end.
    namespace later = customers::market::line;
    for (const Term* line : {&later::regulation_difference, &later::article16, &later::surplus_credit,
                             &later::fuel_levy, &later::transit_vat}) {
        rows.put(rials(bill.amount_of(*line)));
    }
    rows.end_row();
}

template <class... Key>
void write_bands(ResultRows& rows, const customers::Bill& bill, const Key&... key) {
    for (const customers::BandEnergy& band : bill.bands) {
        rows.add(key..., customers::band_names[band.band].key, measure(band.read_kwh),
                 measure(band.bought_kwh), measure(band.unused_kwh), measure(band.tariff_kwh),
                 measure(band.tariff_rate), measure(band.wholesale_kwh), measure(band.wholesale_rate),
                 measure(band.green_kwh), measure(band.regulation_kwh), measure(band.regulation_rate),
                 measure(band.board_price));
    }
}

}  // namespace

SQL_FUNCTION(reading_rows) {
    ResultRows rows(fcinfo);
    if (const std::optional<customers::Bill> bill = bill_of_reading(fcinfo)) {
        if (text_argument(fcinfo, 3) == "customer_bills") {
            write_bill(rows, *bill);
        } else {
            write_bands(rows, *bill);
        }
    }
    return 0;
}

void write_customer_bills(ResultRows& rows, const customers::BillInputs& inputs,
                          const customers::Bill& bill) {
    write_bill(rows, bill, inputs.customer.code, Date{inputs.reading.days.first},
               Date{inputs.reading.days.end});
}

void write_customer_bill_bands(ResultRows& rows, const customers::BillInputs& inputs,
                               const customers::Bill& bill) {
    write_bands(rows, bill, inputs.customer.code, Date{inputs.reading.days.first});
}

}  // namespace gridsettle::pg
