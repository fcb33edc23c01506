// The equations of the fuel bill as SQL functions.
#include "pg/functions/numbers.h"
#include "rules/fuel/formulas.h"

namespace gridsettle::pg {
namespace {

constexpr int arguments_of_three_fuels = 6;

// From a volume and a heating value for each fuel. A fuel that is not burnt needs no heating value.
Quantity heat_of_arguments(FunctionCallInfo call, int first) {
    Quantity heat;
    for (int position = first; position < first + arguments_of_three_fuels; position += 2) {
        const Quantity volume = number_argument(call, position, not_negative);
        const Quantity fhv = number_argument(call, position + 1, volume.is_zero() ? not_negative : positive);
        heat += fuel::heat_of_fuel(volume, fhv);
    }
    return heat;
}

}  // namespace

SQL_FUNCTION(fuel_heat) {
    return quantity_datum(heat_of_arguments(fcinfo, 0));
}

SQL_FUNCTION(efficiency) {
    const auto [energy_mwh] = numbers(fcinfo, not_negative);
    const Quantity heat_kcal = heat_of_arguments(fcinfo, 1);
    if (heat_kcal.is_zero()) {
        throw SqlError(
            ERRCODE_DIVISION_BY_ZERO,
            R"(one of the arguments "gas_m3", "gasoil_l" and "mazut_l" must be above 0, and all are 0)");
    }
    return quantity_datum(fuel::efficiency(energy_mwh, heat_kcal));
}

SQL_FUNCTION(gas_volume) {
    const auto [energy_mwh, efficiency, fhv_gas] = numbers(fcinfo, not_negative, fraction, positive);
    return quantity_datum(fuel::gas_volume(fuel::heat_needed(energy_mwh, efficiency), fhv_gas));
}

SQL_FUNCTION(fuel_compensation) {
    const auto [volume, fsp_gas, market_gas_price] =
        numbers(fcinfo, not_negative, not_negative, not_negative);
    return rials_datum(fuel::compensation(volume, fsp_gas, market_gas_price));
}

SQL_FUNCTION(delta_payment_fuel) {
    const Domain& heating_value =
        number_argument(fcinfo, 0, not_negative).is_zero() ? not_negative : positive;
    const auto [volume, price, fhv, fhv_gas_n, fsp_gas, market_gas_price] =
        numbers(fcinfo, not_negative, not_negative, heating_value, positive, not_negative, not_negative);
    return rials_datum(fuel::delta_payment_fuel(volume, price, fhv, fhv_gas_n, fsp_gas, market_gas_price));
}

SQL_FUNCTION(delta_payment_efficiency) {
    // An idle plant has the efficiency 0, and no payment (5-11).
    const bool is_idle = number_argument(fcinfo, 0, not_negative).is_zero();
    const auto [energy_mwh, efficiency, eta_ave, fhv_gas_n, ffp_gas, fsp_gas] =
        numbers(fcinfo, not_negative,
                is_idle && number_argument(fcinfo, 1, any_number).is_zero() ? any_number : fraction, fraction,
                positive, not_negative, not_negative);
    const Quantity heat_kcal = is_idle ? 0 : fuel::heat_needed(energy_mwh, efficiency);
    return rials_datum(
        fuel::delta_payment_efficiency(energy_mwh, heat_kcal, eta_ave, fhv_gas_n, ffp_gas, fsp_gas));
}

SQL_FUNCTION(fuel_cost) {
    const auto argument = [&](int position) {
        return PG_ARGISNULL(position) ? Quantity::unknown() : number_argument(fcinfo, position, not_negative);
    };
    std::vector<fuel::Delivery> deliveries;
    for (int position = 0; position < arguments_of_three_fuels; position += 2) {
        if (PG_ARGISNULL(position)) {
            return null_result(fcinfo);
        }
        deliveries.push_back({argument(position), argument(position + 1)});
    }
    const Quantity cost = fuel::cost(deliveries);
    return cost.is_known() ? rials_datum(cost) : null_result(fcinfo);
}

SQL_FUNCTION(cash_cost) {
    const auto [volume, fuel_cash_price] = numbers(fcinfo, not_negative, not_negative);
    return rials_datum(fuel::cash_cost(volume, fuel_cash_price));
}

SQL_FUNCTION(noncash_cost) {
    const auto [fuel_cost, cash_cost] = numbers(fcinfo, not_negative, not_negative);
    return rials_datum(fuel::noncash_cost(fuel_cost, cash_cost));
}

SQL_FUNCTION(gas_equivalent_m3) {
    const auto [heat_kcal, fhv_gas_n] = numbers(fcinfo, not_negative, positive);
    return quantity_datum(fuel::gas_equivalent(heat_kcal, fhv_gas_n));
}

SQL_FUNCTION(gas_equivalent_cost) {
    const auto [gas_equivalent_m3, market_gas_price] = numbers(fcinfo, not_negative, not_negative);
    return rials_datum(fuel::gas_equivalent_cost(gas_equivalent_m3, market_gas_price));
}

SQL_FUNCTION(fuel_return) {
    const auto [fuel_cost, noncash_cost] = numbers(fcinfo, not_negative, any_number);
    return rials_datum(fuel::cost_returned(fuel_cost, noncash_cost, PG_GETARG_BOOL(2), PG_GETARG_BOOL(3)));
}

SQL_FUNCTION(revenue_net_of_fuel) {
    const auto [total_payment, fuel_return] = numbers(fcinfo, any_number, any_number);
    return rials_datum(fuel::revenue_net_of_fuel(total_payment, fuel_return));
}

}  // namespace gridsettle::pg
