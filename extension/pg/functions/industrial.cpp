// The equations for competitive industrial plants as SQL functions.
#include "pg/functions/numbers.h"
#include "rules/fleet/market_day.h"
#include "rules/industrial/formulas.h"

namespace gridsettle::pg {

SQL_FUNCTION(test_criterion) {
    return quantity_datum(industrial::test_criterion(number_argument(fcinfo, 0, not_negative)));
}

SQL_FUNCTION(min_available) {
    return quantity_datum(industrial::min_available());
}

SQL_FUNCTION(max_available) {
    return quantity_datum(industrial::max_available(number_argument(fcinfo, 0, not_negative)));
}

SQL_FUNCTION(availability_return) {
    const auto [declared_mw, actual_mw, dev5, dev7] =
        numbers(fcinfo, not_negative, not_negative, any_number, any_number);
    return quantity_datum(industrial::availability_return(declared_mw, actual_mw, dev5, dev7));
}

SQL_FUNCTION(reverse_energy) {
    return quantity_datum(
        industrial::reverse_energy(number_argument(fcinfo, 0, not_negative), PG_GETARG_BOOL(1)));
}

SQL_FUNCTION(billed_energy) {
    const auto [energy_mwh, reverse_mwh, loss_pct] =
        numbers(fcinfo, not_negative, not_negative, loss_percentage);
    return quantity_datum(industrial::billed_energy(energy_mwh, reverse_mwh, share_after_loss(loss_pct)));
}

}  // namespace gridsettle::pg
