// The sample's prices and tariffs. All are invented, except the capacity base rate and the parameters of
// the regime market.
#include <algorithm>
#include <vector>

#include "sample/dice.h"
#include "sample/generation.h"
#include "sample/parts.h"

namespace gridsettle::sample {
namespace {

// Each year of the plan that has bills in the regime market.
std::vector<int> market_years(const Plan& plan) {
    std::vector<int> years;
    for (int year = std::max(plan.first_month, first_market_month).year;
         plan.has_market_bills() && year <= plan.last_month().year; ++year) {
        years.push_back(year);
    }
    return years;
}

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

    if (plan.has_market_bills()) {
        const std::string since = jalali_text(first_market_month.days().first);
        parameters.row("vat_pct", since, 10);
        parameters.row("power_factor_limit", since, Thousandths{910});
        parameters.row("reactive_multiplier", since, 9);
    }
    for (const int year : market_years(plan)) {
        parameters.row("article16_pct", jalali_text(Month{year, 1}.days().first), std::min(year - 1401, 5));
    }
}

void write_tariffs(Folder& folder, const Plan& plan) {
    const std::string origin = jalali_text(plan.origin().days().first);
    const std::string header =
        "tariff,valid_from,mid_rate,peak_rate,friday_peak_rate,low_rate,demand_rate,subscription,reactive_cap";
    auto& tariffs = folder.file("tariffs", plan.has_market_bills() ? header + ",fuel_levy" : header);
    tariffs.row("industry-1", origin, 1'100, 2'200, 1'100, 550, 64'000, 99'000, 900);
    tariffs.row("industry-2", origin, 1'350, 2'700, blank, 675, 27'000, 99'000, 900);
    tariffs.row("general", origin, 2'400, 4'800, blank, 1'200, 72'000, 99'000, 900);
    for (const int year : market_years(plan)) {
        const std::int64_t low_rate = 2'200 + 400 * (year - first_market_month.year);
        tariffs.row(market_tariff, jalali_text(Month{year, 1}.days().first), low_rate * 2, low_rate * 4,
                    blank, low_rate, 0, 140'000, blank, 420);
    }
    folder.file("time_bands", "network,valid_from,pattern").row(sample_network, origin, sample_time_bands);
}

DatasetFile& transit_file(Folder& folder, const Plan& plan) {
    const std::string header = "month,transmission_rate,distribution_rate";
    return folder.file("transit_rates", plan.has_market_bills() ? header + ",low_voltage_rate" : header);
}

void write_market_rates(Folder& folder, const Plan& plan, Month month) {
    Dice dice(plan.seed, Topic::rates, {month.code()});
    const std::int64_t transit_rate = 100 * dice.between(6'000, 8'000);
    const std::int64_t average = dice.between(2'500, 3'000);
    const std::int64_t board_price = dice.between(1'500, 1'800);
    const std::int64_t renewable_rate = dice.between(45'000, 60'000);
    transit_file(folder, plan)
        .row(month, transit_rate * 7 / 10, transit_rate * 3 / 10, transit_rate * 144 / 100);
    folder
        .file(
            "market_rates",
            "month,mid_max,peak_max,low_max,average,mid_board,peak_board,low_board,renewable_rate,green_max")
        .row(month, average * 12 / 10, average * 14 / 10, average * 11 / 10, average, board_price,
             board_price + 40, board_price - 30, renewable_rate, renewable_rate * 12 / 10);
}

void write_monthly_rates(Folder& folder, const Plan& plan, Month month) {
    Dice dice(plan.seed, Topic::rates, {month.code()});
    const std::int64_t transmission_rate = dice.between(42'000, 48'000);
    const std::int64_t mid_price = dice.between(850, 1'000);
    // In the months before the regime market, transit rises to its later rate by 37% each month.
    std::int64_t rising_rate = 700'000;
    for (Month later = month.plus(1); later < first_market_month; later = later.plus(1)) {
        rising_rate = rising_rate * 73 / 100;
    }
    transit_file(folder, plan)
        .row(month, std::max(transmission_rate, rising_rate * 7 / 10),
             std::max(transmission_rate * 2 / 3, rising_rate * 3 / 10));
    folder.file("wholesale_prices", "month,mid_price,peak_price,low_price")
        .row(month, mid_price, mid_price * 13 / 10, mid_price * 3 / 4);
}

}  // namespace

void write_rates(Folder& folder, const Plan& plan) {
    write_parameters(folder, plan);
    write_tariffs(folder, plan);
    // A customer's bill is priced by the month before it.
    for (Month month = plan.first_month.plus(-1); month <= plan.last_month(); month = month.plus(1)) {
        if (month < first_market_month) {
            write_monthly_rates(folder, plan, month);
        } else {
            write_market_rates(folder, plan, month);
        }
    }
}

}  // namespace gridsettle::sample
