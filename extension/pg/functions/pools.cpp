// Sharing a pool, and the equations of cross-border compensation, which fill one.
#include "exact/apportion.h"
#include "pg/functions/composites.h"
#include "pg/functions/numbers.h"
#include "rules/border/fiscal_year.h"
#include "rules/border/formulas.h"
#include "rules/border/terms.h"

namespace gridsettle::pg {

SQL_FUNCTION(apportion) {
    static constexpr Domain whole_rials{"a whole number of Rials",
                                        [](const Ratio& value) { return value == value.rounded(); }};
    const auto [total] = numbers(fcinfo, whole_rials);
    const std::vector<Ratio> weights =
        written_numbers(PG_GETARG_DATUM(1), not_negative, [] { return the_argument("weights"); });
    std::vector<Datum> shares;
    for (const Ratio& share : apportion(total.value(), weights, check_interrupts)) {
        check_interrupts();
        shares.push_back(rials_datum(share));
    }
    return array_datum(NUMERICOID, shares);
}

SQL_FUNCTION(border_cost) {
    const auto [energy_mwh, export_rate, border_share_pct] =
        numbers(fcinfo, not_negative, not_negative, percentage);
    return quantity_datum(border::flow_cost(energy_mwh, export_rate, border_share_pct));
}

SQL_FUNCTION(border_payment) {
    const auto [cost, share_pct, all_shares_pct] = numbers(fcinfo, not_negative, not_negative, positive);
    return quantity_datum(border::company_payment(cost, share_pct, all_shares_pct));
}

SQL_FUNCTION(fiscal_year) {
    const ParameterDefault start{std::string(term::fiscal_year_start_month.name),
                                 integer_argument(fcinfo, 1, 1, 12)};
    const Parameters parameters({&start, 1});
    return Int32GetDatum(border::fiscal_year_of(parameters, month_argument(fcinfo, 0, "month")));
}

}  // namespace gridsettle::pg
