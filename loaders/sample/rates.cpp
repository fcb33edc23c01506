#include "sample/rates.h"

#include "sample/dice.h"
#include "sample/generation.h"

namespace gridsettle::sample {
namespace {

void write_parameters(Folder& folder, const Plan& plan) {
    auto& parameters = folder.file("parameters", "name,valid_from,value");
    const std::string origin = jalali_text(plan.origin().days().first);
    parameters.row("fsp_gas", origin, 250);
    parameters.row("ffp_gas", origin, 3'500);
    parameters.row("market_gas_price", origin, 50);
    parameters.row("fuel_cash_price", origin, 20);
    parameters.row("gas_price", origin, 260);
    parameters.row("gasoil_price", origin, 350);
    parameters.row("mazut_price", origin, 210);

    for (int year = plan.first_month.year; year <= plan.last_month().year; ++year) {
        const std::string nowruz = jalali_text(Month{year, 1}.days().first);
        parameters.row("capacity_base_rate", nowruz, capacity_base_rate);
        parameters.row("export_rate", nowruz, Dice(plan.seed, Topic::rates, {year}).between(24'000, 28'000));
    }

    if (plan.last_month() >= first_month_of_later_rules) {
        const std::string since = jalali_text(first_month_of_later_rules.days().first);
        parameters.row("vat_pct", since, 10);
        parameters.row("power_factor_limit", since, Thousandths{910});
        parameters.row("reactive_multiplier", since, 9);
        parameters.row("season_pct", since, 0);
    }
}

void write_tariffs(Folder& folder, const Plan& plan) {
    const std::string origin = jalali_text(plan.origin().days().first);
    auto& tariffs = folder.file("tariffs",
                                "tariff,valid_from,mid_rate,peak_rate,friday_peak_rate,low_rate,demand_rate,"
                                "subscription,reactive_cap");
    tariffs.row("industry-1", origin, 1'100, 2'200, 1'100, 550, 64'000, 99'000, 900);
    tariffs.row("industry-2", origin, 1'350, 2'700, blank, 675, 27'000, 99'000, 900);
    tariffs.row("general", origin, 2'400, 4'800, blank, 1'200, 72'000, 99'000, 900);
    folder.file("time_bands", "network,valid_from,pattern").row(sample_network, origin, sample_time_bands);
}

void write_monthly_rates(Folder& folder, const Plan& plan, Month month) {
    Dice dice(plan.seed, Topic::rates, {month.code()});
    const std::int64_t transmission_rate = dice.between(42'000, 48'000);
    const std::int64_t mid_price = dice.between(850, 1'000);
    folder.file("transit_rates", "month,transmission_rate,distribution_rate")
        .row(month, transmission_rate, transmission_rate * 2 / 3);
    folder.file("wholesale_prices", "month,mid_price,peak_price,low_price")
        .row(month, mid_price, mid_price * 13 / 10, mid_price * 3 / 4);
}

}  // namespace

void write_rates(Folder& folder, const Plan& plan) {
    write_parameters(folder, plan);
    write_tariffs(folder, plan);
    // A customer's bill is priced by the month before it.
    for (Month month = plan.first_month.plus(-1); month <= plan.last_month(); month = month.plus(1)) {
        write_monthly_rates(folder, plan, month);
    }
}

}  // namespace gridsettle::sample
