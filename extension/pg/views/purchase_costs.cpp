// What customers pay their sellers, for the cost of a kWh.
#include "pg/arguments.h"
#include "pg/readers/customers.h"
#include "pg/views/view_call.h"
#include "rules/customers/purchase_cost.h"

namespace gridsettle::pg {

SQL_FUNCTION(customer_energy) {
    ViewCall view(fcinfo);
    const customers::PriceBook prices = read_price_book(view.inputs);
    const std::optional<std::string> only_customer = optional_text_argument(fcinfo, 2);
    for (const auto& [code, account] : read_accounts(view.inputs, view.month(), only_customer)) {
        Ratio kwh;
        Quantity cost;
        bool is_all_priced = true;
        for (const auto& [first_day, reading] : account.readings) {
            check_interrupts();
            const customers::BillInputs inputs = bill_inputs(view.inputs, prices, account, reading, Trace());
            kwh = kwh + customers::sum_of(reading.kwh);
            cost += customers::purchase_cost(inputs).value_or(0);
            is_all_priced = is_all_priced && !customers::has_unpriced_purchase(inputs);
        }
        view.rows.add(code, measure(kwh), rials(is_all_priced ? std::optional(cost) : std::nullopt));
    }
    return 0;
}

}  // namespace gridsettle::pg
