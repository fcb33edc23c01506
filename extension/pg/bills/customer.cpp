// The bills of industrial customers.
#include "pg/bills/bill.h"
#include "pg/readers/customer_rows.h"
#include "pg/readers/customers.h"
#include "pg/reconciling/bill_reconciling.h"
#include "pg/views/customers.h"
#include "rules/customers/checks.h"
#include "rules/customers/drivers.h"
#include "rules/customers/figures.h"
#include "rules/customers/market/terms.h"
#include "rules/customers/purchase_cost.h"
#include "rules/plausibility/reading_checks.h"

namespace gridsettle::pg {
namespace {

// Without it, buying more would always look like a saving.
// clang-format off
constexpr OtherCost cost_of_purchases{"purchases", party_kind::customer,
    {"purchase_cost", "", "Rial", {"Paid to the sellers", "بهای خرید از فروشندگان"}}};
// clang-format on

class CustomerModule : public BillModule {
public:
    explicit CustomerModule(const BillContext& context) : context_(context) {}

    void settle(const BillResults& results) override {
        const Accounts accounts = read_accounts(context_.inputs, context_.month, context_.only_party);
        if (accounts.empty()) {
            return;
        }
        const customers::PriceBook prices = read_price_book(context_.inputs);
        std::optional<ResultRows> bill_rows = results.view("customer_bills");
        std::optional<ResultRows> band_rows = results.view("customer_bill_bands");
        for (const auto& [code, account] : accounts) {
            for (const auto& [first_day, reading] : account.readings) {
                check_interrupts();
                const customers::BillInputs inputs = bill_inputs(
                    context_.inputs, prices, account, reading,
                    context_.wants_sides ? Trace(true) : context_.focus.trace(party_kind::customer, code));
                const customers::Bill bill = customers::bill_reading(inputs);
                const PartyResults customer = results.of(account.customer.party(), jalali_text(first_day));
                add_lines(bill, customer);
                customer.side([&] { return driven(inputs, bill); });
                if (results.wants_other_costs()) {
                    customer.other_cost(cost_of_purchases, customers::purchase_cost(inputs));
                }
                if (results.wants_figures()) {
                    add_figures(reading, bill, customer);
                }
                if (results.wants_findings()) {
                    customers::check_bill(inputs, bill, context_.findings);
                }
                if (bill_rows) {
                    write_customer_bills(*bill_rows, inputs, bill);
                }
                if (band_rows) {
                    write_customer_bill_bands(*band_rows, inputs, bill);
                }
            }
        }
        if (results.wants_findings()) {
            check_readings(accounts);
        }
    }

private:
    static void add_lines(const customers::Bill& bill, const PartyResults& customer) {
        for (const customers::BillLine& line : bill.lines) {
            customer.charge(*line.term, line.amount);
        }
        customer.explain({bill.total(), bill.power_factor});
    }

    static void add_figures(const customers::Reading& reading, const customers::Bill& bill,
                            const PartyResults& customer) {
        namespace figure = customers::figure;
        for (const customers::BandEnergy& energy : bill.bands) {
            const std::string_view band = customers::band_names[energy.band].key;
            customer.figure(figure::read_kwh, energy.read_kwh, band);
            customer.figure(figure::bought_kwh, energy.bought_kwh, band);
            customer.figure(figure::green_kwh, energy.green_kwh, band);
            customer.figure(figure::unused_kwh, energy.unused_kwh, band);
            customer.figure(figure::tariff_kwh, energy.tariff_kwh, band);
            customer.figure(figure::tariff_rate, energy.tariff_rate, band);
            customer.figure(figure::wholesale_kwh, energy.wholesale_kwh, band);
            customer.figure(figure::wholesale_rate, energy.wholesale_rate, band);
            customer.figure(figure::regulation_kwh, energy.regulation_kwh, band);
            customer.figure(figure::regulation_rate, energy.regulation_rate, band);
            customer.figure(figure::board_price, energy.board_price, band);
        }
        customer.figure(figure::demand_kw, reading.demand_kw);
        customer.figure(figure::reactive_kvarh, reading.reactive_kvarh);
    }

    void check_readings(const Accounts& accounts) const {
        // A reading of a mistyped length must not bring a year of everyone's hours with it.
        Period days = context_.month.days();
        for (const auto& [code, account] : accounts) {
            days.first = std::min(days.first, account.readings.begin()->first);
        }
        days.first = std::max(days.first, context_.month.plus(-1).days().first);

        std::map<std::string, plausibility::StoredHours> hourly_kwh;
        const std::string whose =
            context_.only_party ? "customer = " + sql_text(*context_.only_party) : "true";
        context_.inputs.scan("customer_hours",
                             fmt::format("WHERE {} AND {}", whose, sql_within("date", days)), [&](Row& row) {
                                 plausibility::StoredHours& hours = hourly_kwh[row.code("customer")];
                                 const customers::HourlyUse use = hourly_use_of(row);
                                 hours.add(use.day, use.hour, use.kwh, use.source);
                             });

        const plausibility::ReadingChecks checks(context_.parameters, context_.month, context_.findings);
        const plausibility::StoredHours none;
        for (const auto& [code, account] : accounts) {
            const auto hours = hourly_kwh.find(code);
            checks.check(account.customer, account.readings,
                         hours == hourly_kwh.end() ? none : hours->second);
        }
    }

    BillContext context_;
};

std::vector<const Term*> customer_parameters() {
    using namespace term;
    // clang-format off
    return {&vat_pct, &duty_pct, &free_connection_pct, &non_industrial_surcharge_pct, &licence_expiry_pct,
            &season_pct, &non_industrial_min_pct, &non_industrial_max_pct, &demand_floor_pct,
            &power_factor_limit, &two_rate_peak_pct, &overrun_threshold_pct, &overrun_low_factor,
            &voltage_factor_transmission, &voltage_factor_subtransmission, &reactive_multiplier,
            &connection_energy_capped_by_meter, &as_if_reuses_billed_surcharges, &season_on_wholesale_energy,
            &market_above_kw, &article16_above_kw, &transit_above_kw, &reactive_from_kw, &market_markup,
            &surplus_credit_pct, &article16_pct};
    // clang-format on
}

std::vector<const Figure*> customer_figures() {
    using namespace customers::figure;
    return {&read_kwh,    &bought_kwh,    &green_kwh,      &unused_kwh,     &tariff_kwh,
            &tariff_rate, &wholesale_kwh, &wholesale_rate, &regulation_kwh, &regulation_rate,
            &board_price, &demand_kw,     &reactive_kvarh};
}

// The formatter miscounts the width of Persian text.
// clang-format off
std::vector<AccountOfItems> customer_accounts() {
    using namespace term;
    namespace market = customers::market::line;
    return {
        {{"electricity_sales", {"Sales of electricity", "فروش برق"}},
         {&tariff_energy, &wholesale_energy, &demand, &subscription, &free_connection, &overrun, &non_industrial,
          &licence_expiry, &reactive, &season, &market::regulation_difference, &market::surplus_credit}},
        {{"transit", {"Transit", "ترانزیت"}}, {&transit}},
        {{"article16", {"Article 16", "مادهٔ ۱۶ جهش تولید"}}, {&market::article16}},
        {{"fuel_levy", {"Fuel levy", "هزینهٔ سوخت نیروگاهی"}}, {&market::fuel_levy}},
        {{"extra_charges", {"Extra charges", "سایر هزینه‌ها"}}, {&extra}},
        {{"duty", {"Electricity duty", "عوارض برق"}}, {&duty}},
        {{"vat", {"Value added tax", "مالیات بر ارزش افزوده"}}, {&vat, &market::transit_vat}},
    };
}
// clang-format on

}  // namespace

BillDeclaration customer_bill_declaration() {
    return {
        .name = "customer",
        .label = {"Industrial customers", "مشترکان صنعتی"},
        .title = {"Industrial customer", "مشترک صنعتی"},
        .datasets = {"parameters", "customers", "customer_terms", "tariffs", "time_bands", "transit_rates",
                     "wholesale_prices", "purchases", "meter_readings", "extra_charges", "customer_hours",
                     "market_rates", "network_terms", "reading_purchases", "ownership", "wordings"},
        .public_datasets = {"parameters", "tariffs", "time_bands", "transit_rates", "wholesale_prices",
                            "market_rates", "network_terms"},
        .parameters = customer_parameters(),
        .items = {{party_kind::customer, customers::lines_of_all_editions()}},
        .figures = {{party_kind::customer, customer_figures()}},
        .drivers = customers::drivers(),
        .other_costs = {&cost_of_purchases},
        .accounts = customer_accounts(),
        .detail_views = {{"customer_bills", party_kind::customer},
                         {"customer_bill_bands", party_kind::customer}},
        .quantities = {{party_kind::customer, {&term::total, &term::power_factor}}},
        .reconciling = customer_reconciling,
        .has_independent_parties = true,
        .warnings_of_unbilled_costs = {"overrun_not_billed"},
        .checks = customer_checks(),
        .start = start_module<CustomerModule>,
    };
}

}  // namespace gridsettle::pg
