#include "rules/fuel/drivers.h"

#include "rules/common/pool.h"
#include "rules/fuel/formulas.h"

namespace gridsettle::fuel {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr PerFuel<Term> for_each_mwh{{
    {"gas_per_mwh", "", "m3/MWh", {"Gas for each MWh", "مصرف گاز به ازای هر مگاوات‌ساعت"}},
    {"gasoil_per_mwh", "", "l/MWh", {"Gasoil for each MWh", "مصرف گازوئیل به ازای هر مگاوات‌ساعت"}},
    {"mazut_per_mwh", "", "l/MWh", {"Mazut for each MWh", "مصرف مازوت به ازای هر مگاوات‌ساعت"}},
}};
constexpr PerFuel<Term> highest_value{{
    {"highest_fhv_gas", "", "kcal/m3", {"Highest heating value of gas at any plant", "بیشترین ارزش حرارتی گاز نیروگاه‌ها"}},
    {"highest_fhv_gasoil", "", "kcal/l", {"Highest heating value of gasoil at any plant", "بیشترین ارزش حرارتی گازوئیل نیروگاه‌ها"}},
    {"highest_fhv_mazut", "", "kcal/l", {"Highest heating value of mazut at any plant", "بیشترین ارزش حرارتی مازوت نیروگاه‌ها"}},
}};
constexpr Term units_share{"units_energy_pct", "", "%",
    {"The units' energy as a share of the plant's", "نسبت انرژی واحدها به انرژی نیروگاه"}};
constexpr Term others_mwh{"others_consumption_mwh", "", "MWh", {"Consumption of the other buyers", "مصرف سایر خریداران"}};
constexpr Term fuel_basis{"basis", "", "", {"Basis of the fuel", "مبنای محاسبهٔ سوخت"}};
constexpr std::array<Words, 3> bases{{{"declared", "اظهارشده"}, {"derived", "محاسبه‌شده از انرژی"}, {"idle", "بدون تولید"}}};
// clang-format on

// Hours, units and fuel groups of two months do not pair, so the plant's totals stand in for them.
class PlantTotals {
public:
    explicit PlantTotals(const PlantBurn& burn) : burn_(burn) {}

    std::optional<Quantity> operator()(const Quantity& quantity) const {
        const Derivation& named = *quantity.derivation();
        if (!quantity.is_known() || !burn_.energy_mwh.is_positive()) {
            return std::nullopt;
        }
        for (const Fuel& fuel : fuels) {
            if (named.term == &fuel.volume) {
                return step(fuel.volume, energy() * driven_by(for_each_mwh[fuel.index], quantity / energy()));
            }
            if (std::ranges::count(named.notes, &note::highest_heating_value) > 0 &&
                named.term == &fuel.heating_value) {
                return step(fuel.heating_value, driven_by(highest_value[fuel.index], quantity));
            }
        }
        if (named.term == &term::derived_gas_m3 && quantity.is_positive()) {
            return gas_volume(heat_needed(energy(), percent(approved_pct())), burn_.heating_values[gas]);
        }
        if (named.term == &term::units_energy_mwh) {
            return step(term::units_energy_mwh, energy() * share_of_units());
        }
        if (named.term == &term::units_heat_kcal) {
            return step(term::units_heat_kcal, heat_of_units(quantity));
        }
        return std::nullopt;
    }

private:
    Quantity energy() const { return driven_by(term::energy_mwh, burn_.energy_mwh); }
    Quantity share_of_units() const {
        return percent(driven_by(units_share, burn_.units_energy_mwh * 100 / burn_.energy_mwh));
    }

    Quantity approved_pct() const {
        const Quantity percentage = burn_.efficiency.value_or(0) * 100;
        const bool is_default = std::ranges::all_of(
            burn_.unit_efficiencies, [](const UnitEfficiency& unit) { return unit.source == "default"; });
        return is_default ? step(term::efficiency_pct, driven_by(term::default_efficiency_pct, percentage))
                          : driven_by(term::efficiency_pct, percentage);
    }

    Quantity heat_of_units(const Quantity& heat) const {
        for (const Quantity& own : {burn_.heat_kcal * share_of_units(), burn_.heat_kcal}) {
            if ((own - heat).is_zero()) {
                return own;
            }
        }
        const Quantity& units_mwh = burn_.units_energy_mwh;
        if (!heat.is_positive() || !units_mwh.is_positive()) {
            return heat.untraced();
        }
        return heat_needed(units_mwh, driven_by(term::previous_efficiency, efficiency(units_mwh, heat)));
    }

    const PlantBurn& burn_;
};

}  // namespace

std::vector<Driver> drivers() {
    using enum DriverGroup;
    std::vector<Driver> all{
        {&term::energy_mwh, quantity},
        {&units_share, quantity},
        {&term::consumption_mwh, quantity},
        {&term::efficiency_pct, efficiency},
        {&term::previous_efficiency, efficiency},
        {&term::fhv_gas_n, network},
        {&term::eta_ave, network},
        {&term::default_efficiency_pct, network},
        {&term::compensation_pool, network},
        {&term::difference_pool, network},
        {&others_mwh, network},
        {&term::leftover_rial, network},
        {.term = &fuel_basis,
         .group = terms,
         .choices = bases,
         .replaces = {term::fuel_compensation.name, term::delta_payment_fuel.name,
                      term::delta_payment_efficiency.name, term::fuel_return.name}},
        flag_driver(term::cash_paid, {term::fuel_return.name}),
        flag_driver(term::return_applies, {term::fuel_return.name}),
        flag_driver(term::efficiency_from_previous_month, {term::units_heat_kcal.name}),
    };
    for (const Fuel& fuel : fuels) {
        all.push_back({.term = &fuel.volume, .group = quantity, .adds_up = true, .is_stated = true});
        all.push_back({.term = &for_each_mwh[fuel.index], .group = efficiency, .adds_up = true});
        all.push_back({&fuel.heating_value, efficiency});
        all.push_back({&highest_value[fuel.index], network});
    }
    return all;
}

DrivenBill driven(const FuelMonth& month, const PlantBill& bill) {
    const PlantBurn& burn = bill.burn;
    return {
        .lines = {{term::fuel_compensation.name, -bill.fuel_compensation},
                  {term::delta_payment_fuel.name, -bill.delta_payment_fuel},
                  {term::delta_payment_efficiency.name, -bill.delta_payment_efficiency},
                  {term::fuel_return.name, bill.fuel_return}},
        .values = {driven_by(fuel_basis, static_cast<int>(burn.basis)),
                   month.parameters.switch_for(Trace(true), term::efficiency_from_previous_month,
                                               month.days())},
        .restate = PlantTotals(burn),
    };
}

DrivenBill driven(const BuyerShare& share) {
    const auto line = [&](const Term& item, const Quantity& amount, const Term& pool, const Quantity& all) {
        return DrivenBill::Line{
            item.name, amount,
            share_by_drivers(amount, driven_by(pool, all),
                             driven_by(term::consumption_mwh, share.consumption_mwh),
                             driven_by(others_mwh, share.all_consumption_mwh - share.consumption_mwh))};
    };
    return {{
        line(term::compensation_share, share.fuel_compensation, term::compensation_pool,
             share.compensation_pool),
        line(term::difference_share, share.delta_payment_fuel, term::difference_pool, share.difference_pool),
    }};
}

}  // namespace gridsettle::fuel
