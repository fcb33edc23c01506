// The fuel bill (MI36 rev. 5).
#include "pg/readers/fuel.h"

#include "pg/bills/bill.h"
#include "pg/reconciling/bill_reconciling.h"
#include "rules/fuel/buyer_shares.h"
#include "rules/fuel/drivers.h"
#include "rules/fuel/figures.h"

namespace gridsettle::pg {
namespace {

void write_fuel_network(ResultRows& rows, const fuel::MonthBills& bills) {
    const fuel::NetworkValues& network = bills.network;
    if (!bills.plants.empty() || network.fhv_gas_n.is_known() || network.eta_ave.is_known()) {
        // As a percentage, eta_ave then has the 18 decimals of a published value.
        rows.add(in_full(network.fhv_gas_n), with_decimals(network.eta_ave, 20));
    }
}

void write_fuel_bills(ResultRows& rows, const fuel::MonthBills& bills) {
    constexpr std::array<std::string_view, 4> basis_names{"declared", "derived", "idle", ""};
    for (const fuel::PlantBill& bill : bills.plants) {
        const fuel::PlantBurn& burn = bill.burn;
        const auto& [gas, gasoil, mazut] = burn.volumes;
        const auto& [gas_compensation, gasoil_compensation, mazut_compensation] = bill.compensation_by_fuel;
        const auto& [gas_difference, gasoil_difference, mazut_difference] = bill.difference_by_fuel;
        rows.add(burn.plant->code, null_if_empty(basis_names.at(static_cast<std::size_t>(burn.basis))),
                 measure(burn.energy_mwh), measure(gas), measure(gasoil), measure(mazut),
                 in_full(burn.efficiency), rials(bill.fuel_compensation), rials(bill.delta_payment_fuel),
                 rials(bill.delta_payment_efficiency), rials(bill.fuel_cost), rials(bill.cash_cost),
                 rials(bill.noncash_cost), measure(bill.gas_equivalent_m3), rials(bill.gas_equivalent_cost),
                 rials(bill.fuel_return), rials(bill.revenue_net_of_fuel), rials(gas_compensation),
                 rials(gasoil_compensation), rials(mazut_compensation), rials(gas_difference),
                 rials(gasoil_difference), rials(mazut_difference));
    }
}

void write_unit_efficiencies(ResultRows& rows, const fuel::MonthBills& bills, Month month) {
    for (const fuel::PlantBill& bill : bills.plants) {
        for (const fuel::UnitEfficiency& assigned : bill.burn.unit_efficiencies) {
            const Unit& unit = *assigned.unit;
            if (!unit.last_day || *unit.last_day >= month.days().first) {
                rows.add(bill.burn.plant->code, unit.code, in_full(assigned.value),
                         null_if_empty(assigned.source), month.plus(1).code());
            }
        }
    }
}

void add_fuel_lines(const fuel::PlantBill& bill, const BillResults& results) {
    const PartyResults plant = results.of(bill.burn.plant->party());
    plant.pay(term::fuel_compensation, bill.fuel_compensation);
    plant.pay(term::delta_payment_fuel, bill.delta_payment_fuel);
    plant.pay(term::delta_payment_efficiency, bill.delta_payment_efficiency);
    plant.charge(term::fuel_return, bill.fuel_return);
    plant.explain({bill.fuel_cost, bill.cash_cost, bill.noncash_cost, bill.gas_equivalent_m3,
                   bill.gas_equivalent_cost, bill.revenue_net_of_fuel, bill.burn.efficiency,
                   bill.burn.volumes[fuel::gas]});
}

std::optional<Quantity> as_percentage(const std::optional<Quantity>& fraction) {
    return fraction ? std::optional(*fraction * 100) : std::nullopt;
}

void add_fuel_figures(const fuel::PlantBurn& burn, const fuel::PlantInputs& inputs,
                      const fuel::NetworkValues& network, const BillResults& results) {
    const PartyResults plant = results.of(burn.plant->party());
    plant.figure(fuel::figure::energy_mwh, burn.energy_mwh);
    for (const fuel::Fuel& burnt : fuel::fuels) {
        plant.figure(*fuel::figure::volumes[burnt.index], burn.volumes[burnt.index]);
        // The bill uses no heating value for a fuel that was not burnt, but the plant may have one.
        const Figure& heating_value = *fuel::figure::heating_values[burnt.index];
        if (const Quantity& used = burn.heating_values[burnt.index]; !used.is_zero()) {
            plant.figure(heating_value, used);
        } else if (const std::optional<fuel::StoredValue>& own = inputs.heating_values[burnt.index]) {
            plant.figure(heating_value, own->value);
        }
    }
    plant.figure(fuel::figure::efficiency_pct, as_percentage(burn.efficiency));
    plant.figure(fuel::figure::fhv_gas_n, network.fhv_gas_n);
    plant.figure(fuel::figure::eta_ave_pct, as_percentage(network.eta_ave));
}

class FuelModule : public BillModule {
public:
    explicit FuelModule(const BillContext& context) : context_(context) {}

    void settle(const BillResults& results) override {
        const fuel::MonthInputs inputs = read_fuel_inputs(context_.inputs, context_.fleet, context_.month);
        const Focus all_plants{{party_kind::plant, ""}, std::nullopt};
        const fuel::FuelMonth month{context_.hours, inputs, context_.parameters,
                                    context_.wants_sides ? all_plants : context_.focus, context_.findings};
        const fuel::MonthBills bills = bill_plants(month);

        for (const fuel::PlantBill& bill : bills.plants) {
            add_fuel_lines(bill, results);
            results.of(bill.burn.plant->party()).side([&] { return driven(month, bill); });
            if (results.wants_figures()) {
                add_fuel_figures(bill.burn, inputs.plants[bill.burn.plant->index], bills.network, results);
            }
        }
        results.of({party_kind::network, std::string(party_kind::network)})
            .explain({bills.network.fhv_gas_n, bills.network.eta_ave});
        if (auto rows = results.view("fuel_network")) {
            write_fuel_network(*rows, bills);
        }
        if (auto rows = results.view("fuel_bills")) {
            write_fuel_bills(*rows, bills);
        }
        if (auto rows = results.view("unit_efficiencies")) {
            write_unit_efficiencies(*rows, bills, context_.month);
        }
        settle_buyers(month, bills, results);
        context_.findings.add_all(context_.fleet_warnings.of_energy);
    }

private:
    fuel::MonthBills bill_plants(const fuel::FuelMonth& month) const {
        if (!context_.parameters.is_on(term::efficiency_from_previous_month, context_.month.days())) {
            return fuel::bill_plants(month, nullptr);
        }
        const Month before = context_.month.plus(-1);
        FleetMonth earlier_hours(context_.fleet, before);
        read_market_days(context_.inputs, context_.fleet, before.days(), HourlyData::plants, {},
                         [&](const MarketDay& day) { earlier_hours.add(day); });
        Findings of_that_month;
        const std::vector<fuel::PlantBurn> earlier =
            fuel::assess_burns({earlier_hours, read_fuel_inputs(context_.inputs, context_.fleet, before),
                                context_.parameters, context_.focus, of_that_month});
        return fuel::bill_plants(month, &earlier);
    }

    void settle_buyers(const fuel::FuelMonth& month, const fuel::MonthBills& bills,
                       const BillResults& results) const {
        std::optional<ResultRows> rows = results.view("buyer_fuel_shares");
        // The plants' views do not need the buyers' hours, so they skip reading them.
        if (!rows && !results.wants_lines() && !results.wants_figures() && !results.wants_findings() &&
            !context_.wants_sides) {
            return;
        }
        const fuel::BuyersMonth buyers =
            read_buyers_month(context_.inputs, context_.month, results.wants_findings());
        const plausibility::Margin margin(context_.parameters, term::warn_hour_pct, context_.month);
        for (const auto& [code, buyer] : buyers) {
            buyer.hourly_mwh.report({{party_kind::buyer, code}, "", "consumption_mwh"}, context_.month.days(),
                                    margin, true, context_.findings);
        }
        for (const fuel::BuyerShare& share : fuel::share_among_buyers(month, bills, buyers)) {
            const PartyResults buyer = results.of({party_kind::buyer, share.buyer});
            buyer.charge(term::compensation_share, share.fuel_compensation);
            buyer.charge(term::difference_share, share.delta_payment_fuel);
            buyer.figure(fuel::figure::consumption_mwh, share.consumption_mwh);
            buyer.side([&] { return driven(share); });
            if (rows) {
                rows->add(share.buyer, measure(share.consumption_mwh), rials(share.fuel_compensation),
                          rials(share.delta_payment_fuel));
            }
        }
    }

    BillContext context_;
};

std::vector<PartyFigures> fuel_figures() {
    using namespace fuel::figure;
    return {{party_kind::plant,
             {&energy_mwh, &gas_m3, &gasoil_l, &mazut_l, &fhv_gas, &fhv_gasoil, &fhv_mazut, &efficiency_pct,
              &fhv_gas_n, &eta_ave_pct}},
            {party_kind::buyer, {&consumption_mwh}}};
}

// The formatter miscounts the width of Persian text.
// clang-format off
std::vector<AccountOfItems> fuel_accounts() {
    using namespace term;
    return {
        {.account = {"compensation_pool", {"Pool of the fuel compensation", "حساب واسط جبران هزینهٔ سوخت"}},
         .items = {&fuel_compensation},
         .shared_among = party_kind::buyer},
        {.account = {"fuel_difference_pool", {"Pool of the fuel difference", "حساب واسط مابه‌التفاوت سوخت"}},
         .items = {&delta_payment_fuel},
         .shared_among = party_kind::buyer},
        // The penalties fund the rewards only where units and plants report the same energy.
        {.account = {"efficiency_pool", {"Pool of efficiency rewards and penalties", "حساب واسط پاداش و جریمهٔ راندمان"}},
         .items = {&delta_payment_efficiency},
         .remainder = {"efficiency_remainder", {"Remainder of the efficiency pool", "ماندهٔ پاداش و جریمهٔ راندمان"}}},
        {{"fuel_return", {"Returned cost of fuel", "برگشت هزینهٔ سوخت"}}, {&fuel_return}},
    };
}
// clang-format on

}  // namespace

BillDeclaration fuel_bill_declaration() {
    using namespace term;
    return {
        .name = "fuel",
        .label = {"Fuel", "سوخت"},
        .title = {"Fuel bill (MI36 rev. 5)", "صورتحساب سوخت (MI36، بازنگری ۵)"},
        .datasets = {"parameters", "plants", "units", "unit_terms", "maintenance", "buyers", "unit_hours",
                     "plant_hours", "buyer_hours", "fuel_use", "fuel_terms", "heating_values", "efficiencies",
                     "published_months", "ownership"},
        .public_datasets = {"parameters", "published_months"},
        .parameters = {&fsp_gas, &ffp_gas, &market_gas_price, &fuel_cash_price, &gas_price, &gasoil_price,
                       &mazut_price, &default_efficiency_pct, &efficiency_from_previous_month},
        .hourly_data = HourlyData::plants,
        .items = {{party_kind::plant,
                   {&fuel_compensation, &delta_payment_fuel, &delta_payment_efficiency, &fuel_return}},
                  {party_kind::buyer, {&compensation_share, &difference_share}}},
        .figures = fuel_figures(),
        .drivers = fuel::drivers(),
        .accounts = fuel_accounts(),
        .detail_views = {{"fuel_network"},
                         {"fuel_bills", party_kind::plant},
                         {"buyer_fuel_shares", party_kind::buyer}},
        .kept_views = {{"fuel_network"}, {"fuel_bills"}, {"unit_efficiencies"}, {"buyer_fuel_shares"}},
        .quantities = {{party_kind::plant,
                        {&fuel_cost, &cash_cost, &noncash_cost, &gas_equivalent_m3, &gas_equivalent_cost,
                         &revenue_net_of_fuel, &efficiency, &gas_m3}},
                       {party_kind::network, {&fhv_gas_n, &eta_ave}}},
        .reconciling = fuel_reconciling,
        .rests_on_network = true,
        .checks = fuel_checks(),
        .start = start_module<FuelModule>,
    };
}

}  // namespace gridsettle::pg
