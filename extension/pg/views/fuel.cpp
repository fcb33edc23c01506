// The functions behind the fuel bill's views.
#include "pg/views/view_call.h"
#include "pg/views/writers.h"

namespace gridsettle::pg {

void write_fuel_network(ResultRows& rows, const fuel::MonthBills& bills) {
    const fuel::NetworkValues& network = bills.network;
    if (!bills.plants.empty() || network.fhv_gas_n.is_known() || network.eta_ave.is_known()) {
        // As a percentage, eta_ave then has the 18 decimals of a published value.
        rows.add(in_full(network.fhv_gas_n), with_decimals(network.eta_ave, 20));
    }
}

SQL_FUNCTION(fuel_network) {
    ViewCall view(fcinfo);
    const MonthSettlement settlement(view.inputs, view.month(), {bill::fuel});
    write_fuel_network(view.rows, *settlement.fuel_bills);
    return 0;
}

void write_fuel_bills(ResultRows& rows, const fuel::MonthBills& bills) {
    constexpr std::array<std::string_view, 3> basis_names{"declared", "derived", "idle"};
    for (const fuel::PlantBill& bill : bills.plants) {
        const fuel::PlantBurn& burn = bill.burn;
        const auto& [gas, gasoil, mazut] = burn.volumes;
        const auto& [gas_compensation, gasoil_compensation, mazut_compensation] = bill.compensation_by_fuel;
        const auto& [gas_difference, gasoil_difference, mazut_difference] = bill.difference_by_fuel;
        rows.add(burn.plant->code, basis_names.at(static_cast<std::size_t>(burn.basis)),
                 measure(burn.energy_mwh), measure(gas), measure(gasoil), measure(mazut),
                 in_full(burn.efficiency), rials(bill.fuel_compensation), rials(bill.delta_payment_fuel),
                 rials(bill.delta_payment_efficiency), rials(bill.fuel_cost), rials(bill.cash_cost),
                 rials(bill.noncash_cost), measure(bill.gas_equivalent_m3), rials(bill.gas_equivalent_cost),
                 rials(bill.fuel_return), rials(bill.revenue_net_of_fuel), rials(gas_compensation),
                 rials(gasoil_compensation), rials(mazut_compensation), rials(gas_difference),
                 rials(gasoil_difference), rials(mazut_difference));
    }
}

SQL_FUNCTION(fuel_bills) {
    ViewCall view(fcinfo);
    const MonthSettlement settlement(view.inputs, view.month(), {bill::fuel});
    write_fuel_bills(view.rows, *settlement.fuel_bills);
    return 0;
}

SQL_FUNCTION(unit_efficiencies) {
    ViewCall view(fcinfo);
    const MonthSettlement settlement(view.inputs, view.month(), {bill::fuel});
    for (const fuel::PlantBill& bill : settlement.fuel_bills->plants) {
        for (const fuel::UnitEfficiency& assigned : bill.burn.unit_efficiencies) {
            const Unit& unit = *assigned.unit;
            if (!unit.last_day || *unit.last_day >= view.month().days().first) {
                view.rows.add(bill.burn.plant->code, unit.code, in_full(assigned.value),
                              null_if_empty(assigned.source), view.month().plus(1).code());
            }
        }
    }
    return 0;
}

void write_buyer_fuel_shares(ResultRows& rows, const std::vector<fuel::BuyerShare>& shares) {
    for (const fuel::BuyerShare& share : shares) {
        rows.add(share.buyer, measure(share.consumption_mwh), rials(share.fuel_compensation),
                 rials(share.delta_payment_fuel));
    }
}

SQL_FUNCTION(buyer_fuel_shares) {
    ViewCall view(fcinfo);
    MonthSettlement settlement(view.inputs, view.month(), {bill::fuel});
    write_buyer_fuel_shares(view.rows, settlement.buyer_shares());
    return 0;
}

}  // namespace gridsettle::pg
