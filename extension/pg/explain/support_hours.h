// The hours behind the bill for support, which a statement lists in place of steps.
#pragma once

#include "pg/explain/bill_steps.h"
#include "rules/commitments/support_hour.h"

namespace gridsettle::pg {

// What an hour's cost takes from the inputs as they are stored. A blank is nothing.
struct StoredRates {
    std::optional<Quantity> cpf;
    Quantity capacity_base_rate;
    std::optional<Quantity> loss_pct;
};

// Visits each hour of the month in which one of the parties has commitments. `visit` may run on the second
// thread, so it must not call the server.
void visit_committed_hours(
    Inputs& inputs, const AskedBills& asked,
    const std::function<void(const commitments::SupportHour&, const StoredRates&)>& visit);

}  // namespace gridsettle::pg
