// The rows of border_hour_payments.
#include "pg/readers/border.h"

#include "pg/readers/parameters.h"
#include "pg/views/live_rows.h"
#include "rules/border/fiscal_year.h"

namespace gridsettle::pg {

void add_border_hour_payments(ViewCall& view) {
    const Parameters parameters = read_parameters(view.inputs);
    const std::vector<border::CompanyShare> shares =
        read_shares(view.inputs, border::fiscal_year_of(parameters, Month::of(view.day())));
    for (const auto& [hour, flows] : read_border_day(view.inputs, view.day())) {
        for (const border::CompanyPayment& payment :
             border::hour_payments(flows, view.day(), shares, parameters)) {
            view.rows.add(hour, payment.company, measure(payment.amount));
        }
    }
}

}  // namespace gridsettle::pg
