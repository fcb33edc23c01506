#include "rules/fuel/bills.h"

#include <functional>

#include "rules/fuel/checks.h"
#include "rules/fuel/formulas.h"
#include "rules/fuel/units_heat.h"

namespace gridsettle::fuel {
namespace {

class PlantBilling {
public:
    PlantBilling(const FuelMonth& month, const NetworkValues& network, PlantBurn burn)
        : month_(month),
          trace_(burn.trace),
          terms_(month.inputs.plants[burn.plant->index].terms),
          fhv_gas_n_(trace_.is_on() ? network.fhv_gas_n : network.fhv_gas_n.untraced()),
          eta_ave_(trace_.is_on() ? network.eta_ave : network.eta_ave.untraced()),
          bill_{std::move(burn)} {}

    PlantBill run(const std::vector<PlantBurn>* previous) {
        if (bill_.burn.basis == Basis::idle) {
            bill_alike([&](const Term& term) -> Quantity {
                return trace_.fact(term, 0).noting(note::idle).given(bill_.burn.energy_mwh);  // 5-11
            });
        } else if (bill_.burn.basis == Basis::unknown) {
            bill_unknown();
        } else {
            bill_payments(previous);
            bill_cost();
        }
        // Interpretation: total_payment is no item of the fuel bill, so an idle plant keeps it.
        if (const ColumnTotal& paid = month_.hours.of(*bill_.burn.plant).total_payment; !paid.is_blank()) {
            const Quantity payment =
                unless(bill_.burn.gap, trace_, term::total_payment, paid.as(trace_, term::total_payment));
            bill_.revenue_net_of_fuel =
                step(term::revenue_net_of_fuel, revenue_net_of_fuel(payment, bill_.fuel_return));
        }
        return std::move(bill_);
    }

private:
    Quantity parameter(const Term& term) const {
        return month_.parameters.average(trace_, term, month_.days());
    }

    Quantity price_of(const Fuel& fuel) const {
        const std::optional<Ratio>& own = terms_.prices[fuel.index];
        return own ? trace_.input(fuel.price, *own, terms_.source) : parameter(fuel.price);
    }

    Quantity fuel_term(const Term& term, std::optional<bool> stored) const {
        return stored ? trace_.flag(term, *stored, terms_.source)
                      : trace_.fact(term, 1).noting(note::default_fuel_terms);
    }

    void bill_alike(const std::function<Quantity(const Term&)>& amount) {
        bill_.fuel_compensation = amount(term::fuel_compensation);
        bill_.delta_payment_fuel = amount(term::delta_payment_fuel);
        bill_.delta_payment_efficiency = amount(term::delta_payment_efficiency);
        bill_.fuel_cost = amount(term::fuel_cost);
        bill_.cash_cost = amount(term::cash_cost);
        bill_.noncash_cost = amount(term::noncash_cost);
        bill_.gas_equivalent_m3 = amount(term::gas_equivalent_m3);
        bill_.gas_equivalent_cost = amount(term::gas_equivalent_cost);
        bill_.fuel_return = amount(term::fuel_return);
    }

    void bill_unknown() {
        const Quantity& heat = bill_.burn.heat_kcal;
        bill_alike([&](const Term& term) { return step(term, heat); });
        bill_.compensation_by_fuel.fill(heat);
        bill_.difference_by_fuel.fill(heat);
    }

    void bill_payments(const std::vector<PlantBurn>* previous) {
        const PlantBurn& burn = bill_.burn;
        const Quantity fsp_gas = parameter(term::fsp_gas);
        Quantity compensations;
        Quantity differences;
        for (const Fuel& fuel : fuels) {
            const Quantity& volume = burn.volumes[fuel.index];
            if (volume.is_zero()) {
                continue;
            }
            const Delivery& delivery = deliveries_.emplace_back(Delivery{volume, price_of(fuel)});
            const Quantity difference =
                delta_payment_fuel(volume, delivery.price, burn.heating_values[fuel.index], fhv_gas_n_,
                                   fsp_gas, market_gas_price_);
            bill_.compensation_by_fuel[fuel.index] =
                step(term::fuel_compensation, compensation(volume, fsp_gas, market_gas_price_)).of(fuel.name);
            bill_.difference_by_fuel[fuel.index] = step(term::delta_payment_fuel, difference).of(fuel.name);
            compensations += bill_.compensation_by_fuel[fuel.index];
            differences += bill_.difference_by_fuel[fuel.index];
        }
        bill_.fuel_compensation = step(term::fuel_compensation, compensations);
        bill_.delta_payment_fuel = step(term::delta_payment_fuel, differences);
        bill_.delta_payment_efficiency =
            step(term::delta_payment_efficiency,
                 delta_payment_efficiency(burn.units_energy_mwh, units_heat(month_, burn, previous), eta_ave_,
                                          fhv_gas_n_, parameter(term::ffp_gas), fsp_gas));
    }

    void bill_cost() {
        Quantity all_volume;
        for (const Delivery& delivery : deliveries_) {
            all_volume += delivery.volume;
        }
        bill_.fuel_cost = step(term::fuel_cost, cost(deliveries_));
        bill_.cash_cost = step(term::cash_cost, cash_cost(all_volume, parameter(term::fuel_cash_price)));
        bill_.noncash_cost = step(term::noncash_cost, noncash_cost(bill_.fuel_cost, bill_.cash_cost));
        bill_.gas_equivalent_m3 =
            step(term::gas_equivalent_m3, gas_equivalent(bill_.burn.heat_kcal, fhv_gas_n_));
        bill_.gas_equivalent_cost =
            step(term::gas_equivalent_cost, gas_equivalent_cost(bill_.gas_equivalent_m3, market_gas_price_));

        const Quantity cash_paid = fuel_term(term::cash_paid, terms_.cash_paid);
        const Quantity return_applies = fuel_term(term::return_applies, terms_.return_applies);
        bill_.fuel_return = cost_returned(bill_.fuel_cost, bill_.noncash_cost, cash_paid.is_positive(),
                                          return_applies.is_positive())
                                .given(return_applies)
                                .given(cash_paid);
    }

    const FuelMonth& month_;
    Trace trace_;
    const FuelTerms& terms_;
    Quantity fhv_gas_n_;
    Quantity eta_ave_;
    Quantity market_gas_price_ = parameter(term::market_gas_price);
    std::vector<Delivery> deliveries_;
    PlantBill bill_;
};

}  // namespace

MonthBills bill_plants(const FuelMonth& month, const std::vector<PlantBurn>* previous) {
    std::vector<PlantBurn> burns = assess_burns(month);
    MonthBills bills{network_values(month, burns), {}};
    for (PlantBurn& burn : burns) {
        bills.plants.push_back(PlantBilling(month, bills.network, std::move(burn)).run(previous));
    }
    check_month(month, bills);
    return bills;
}

}  // namespace gridsettle::fuel
