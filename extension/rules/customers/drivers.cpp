#include "rules/customers/drivers.h"

#include <fmt/core.h>

#include "rules/customers/common_lines.h"
#include "rules/customers/edition.h"
#include "rules/customers/market/rates.h"
#include "rules/customers/market/terms.h"

namespace gridsettle::customers {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
namespace driver {
constexpr Term regime{"regime", "", "", {"Regime", "روش محاسبهٔ قبض"}};
constexpr std::array<Words, regimes.size()> regime_labels{
    {{"supply", "تأمین"}, {"connection", "اتصال"}, {"mixed", "ترکیبی"}, {"market", "بازار"}}};
constexpr Term tariff{"tariff", "", "", {"Another tariff code applies", "تغییر کد تعرفه"}};
constexpr Term other_tariff{"other_tariff", "", "", {"Another code of the other tariff applies", "تغییر کد تعرفهٔ سایر مصارف"}};
constexpr Term is_capped{"has_reactive_cap", "", "", {"The reactive charge has a cap", "بهای راکتیو سقف دارد"}};
constexpr Term two_rate_meter{"two_rate_meter", "", "", {"The meter has two rates", "کنتور دوزمانه است"}};
constexpr Term is_free{"has_free_connection", "", "", {"The connection is a free one", "انشعاب آزاد است"}};
constexpr Term is_warned{"overrun_warned", "", "", {"An overrun was warned of", "اخطار تجاوز از قدرت داده شده است"}};
constexpr Term on_other_tariff{"on_other_tariff", "", "", {"The other tariff applies", "تعرفهٔ سایر مصارف اعمال می‌شود"}};
constexpr Term other_energy_rate{"other_energy_rate", "", "Rial/kWh", {"Other tariff's rate of energy", "نرخ انرژی سایر مصارف"}};
constexpr Term other_demand_rate{"other_demand_rate", "", "Rial/kW", {"Other tariff's rate of demand, a month", "نرخ قدرت سایر مصارف"}};
constexpr Term market_average{"market_average", "", "Rial/kWh", term::market_average.label};
constexpr Term bought_kw{"bought_kw", "", "kW", {"Average power bought", "متوسط توان خریداری‌شده"}};
constexpr Term purchase_days_pct{"purchase_days_pct", "", "%",
    {"Share of the energy on days with a purchase", "سهم مصرف روزهای دارای خرید"}};
constexpr Term summer_pct{"summer_days_pct", "", "%", {"Share of the days in summer", "سهم روزهای تابستان از دوره"}};
constexpr Term unlicensed_pct{"unlicensed_days_pct", "", "%",
    {"Share of the days without a licence", "سهم روزهای بدون پروانه از دوره"}};
}  // namespace driver
// clang-format on

// A driver's value is a number, so each byte of a code counts as a digit.
Quantity driven_by_code(const Term& driver, std::string_view code) {
    Ratio number;
    for (const unsigned char byte : code) {
        number = number * 256 + byte;
    }
    return driven_by(driver, number);
}

// The contracts, hours and tariff rows of two months do not pair, so the reading's totals stand in for them.
class ReadingTotals {
public:
    ReadingTotals(const BillBasis& basis, const Bill& bill) : basis_(basis), bill_(bill) {}

    std::optional<Quantity> operator()(const Quantity& quantity) const {
        if (!quantity.is_known()) {
            return std::nullopt;
        }
        const std::optional<Quantity> rate = as_rate(quantity);
        return rate ? rate : as_quantity(quantity);
    }

    std::vector<Quantity> values() const {
        const CustomerTerms& terms = basis_.terms;
        const NetworkTerms practice = market::practice_of(basis_);
        const Quantity share = basis_.term_value(term::non_industrial_share_pct, terms.non_industrial_pct);
        const Quantity above_highest = share - basis_.parameter(term::non_industrial_max_pct);
        std::vector<Quantity> values{driven_by(driver::regime, static_cast<int>(terms.regime)),
                                     driven_by_code(driver::tariff, terms.tariff),
                                     driven_by_code(driver::other_tariff, terms.other_tariff),
                                     basis_.days(),
                                     basis_.demand_kw(),
                                     basis_.contract_kw(),
                                     kvarh(),
                                     bought_kw(),
                                     unlicensed_pct(),
                                     share,
                                     driven_by(term::non_industrial_as_if, 0).given(share),
                                     basis_.parameter_on_last_day(term::connection_energy_capped_by_meter),
                                     basis_.parameter_on_last_day(term::as_if_reuses_billed_surcharges),
                                     basis_.parameter_on_last_day(term::season_on_wholesale_energy)};
        for (const auto& [flag, is_set] : std::initializer_list<std::pair<const Term*, bool>>{
                 {&driver::two_rate_meter, terms.two_rate_meter},
                 {&driver::is_free, terms.free_connection},
                 {&driver::is_capped, basis_.reactive_cap().has_value()},
                 {&driver::is_warned, basis_.is_warned_of_overrun()},
                 {&driver::on_other_tariff, terms.regime != Regime::market && above_highest.is_positive()},
                 {&term::duty_exempt, terms.duty_exempt},
                 {&term::transit_on_contract, terms.transit_on_contract},
                 {&term::article16_exempt, terms.article16_exempt},
                 {&term::friday_at_mid_tariff, practice.friday_at_mid_tariff},
                 {&term::licence_raises_tariff, practice.licence_raises_tariff},
                 {&term::as_if_nets_green, practice.as_if_nets_green}}) {
            values.push_back(basis_.trace.flag(*flag, is_set, {}));
        }
        for (const BandEnergy& energy : bill_.bands) {
            values.push_back(driven_by(driver::purchase_days_pct, 100).of(band_names[energy.band]));
        }
        return values;
    }

private:
    std::optional<Quantity> as_rate(const Quantity& rate) const {
        const Derivation& named = *rate.derivation();
        if (std::ranges::count(named.notes, &note::other_tariff) > 0) {
            const bool is_of_energy = named.term == &term::energy_rate;
            return driven_by(is_of_energy ? driver::other_energy_rate : driver::other_demand_rate, rate)
                .of(named.qualifier);
        }
        if (named.term == &term::transmission_rate || named.term == &term::low_voltage_rate) {
            return driven_by(term::transit_rate, rate);
        }
        if (named.term == &term::market_average) {
            return driven_by(driver::market_average, rate);
        }
        return std::nullopt;
    }

    std::optional<Quantity> as_quantity(const Quantity& quantity) const {
        const Derivation& named = *quantity.derivation();
        const Term* term = named.term;
        if (term == &term::read_kwh && named.qualifier == FactValue(all_bands)) {
            return of_all_bands(&BandEnergy::read_kwh);
        }
        if (term == &term::bought_kwh && named.qualifier.is_empty()) {
            return of_all_bands(&BandEnergy::bought_kwh);
        }
        if (term == &term::read_on_purchase_days_kwh) {
            return on_purchase_days(quantity);
        }
        if (term == &term::hours && named.qualifier.is_empty()) {
            return in_proportion(quantity, basis_.days());
        }
        // How the purchases are spread over the hours counts as a part of the power that is bought.
        if (term == &term::purchase_kw) {
            return in_proportion(quantity, bought_kw()).given(bought_kw());
        }
        if (term == &term::billed_kw_hours) {
            return Quantity(quantity).given(bought_kw());
        }
        if (term == &term::summer_days) {
            return basis_.days() * percent(driven_by(driver::summer_pct, quantity * 100 / basis_.days()));
        }
        if (term == &term::unlicensed_days) {
            return in_proportion(quantity, basis_.days() * percent(unlicensed_pct()));
        }
        if (term == &term::extra_charge) {
            return driven_by(term::extra_charge, quantity).of(piece_for(named.qualifier));
        }
        if (std::ranges::count(named.notes, &note::no_reactive_reading) > 0) {
            return Quantity(quantity).given(kvarh());
        }
        return std::nullopt;
    }

    static Quantity in_proportion(const Quantity& part, const Quantity& whole) {
        return whole.is_positive() ? whole * (part / whole).untraced() : part.untraced();
    }

    Quantity of_all_bands(Quantity BandEnergy::*kwh) const {
        return sum_over(bill_.bands, [&](const BandEnergy& energy) { return energy.*kwh; });
    }

    Quantity kvarh() const {
        return driven_by(term::reactive_kvarh, basis_.reading.reactive_kvarh.value_or(0));
    }
    Quantity bought_kw() const {
        return driven_by(driver::bought_kw,
                         of_all_bands(&BandEnergy::bought_kwh) / basis_.days() / hours_in_day);
    }
    Quantity unlicensed_pct() const {
        return driven_by(driver::unlicensed_pct, basis_.unlicensed_days() * 100 / basis_.days());
    }

    Quantity on_purchase_days(const Quantity& kwh) const {
        const FactValue& band = kwh.derivation()->qualifier;
        for (const BandEnergy& energy : bill_.bands) {
            if (band == FactValue(band_names[energy.band]) && energy.read_kwh.is_positive()) {
                return energy.read_kwh *
                       percent(driven_by(driver::purchase_days_pct, kwh * 100 / energy.read_kwh).of(band));
            }
        }
        return kwh.untraced();
    }

    // Two charges pair if they have the same place and enter the same bases.
    std::string piece_for(const FactValue& item) const {
        const std::vector<ExtraCharge>& extras = basis_.reading.extras;
        const auto charge = std::ranges::find(extras, identifier_text(item), &ExtraCharge::item);
        return fmt::format("{}{}_{:d}{:d}{:d}", piece_mark, charge - extras.begin(), charge->in_reactive_base,
                           charge->dutiable, charge->taxable);
    }

    BillBasis basis_;
    const Bill& bill_;
};

std::vector<Driver> flags() {
    using namespace term;
    // These two lines are the same in every regime.
    std::vector<std::string_view> of_regime;
    for (const Term* line : lines_of_all_editions()) {
        if (line != &extra && line != &subscription) {
            of_regime.push_back(line->name);
        }
    }
    return {
        {.term = &driver::regime,
         .group = DriverGroup::terms,
         .choices = driver::regime_labels,
         .replaces = of_regime},
        {.term = &driver::tariff,
         .group = DriverGroup::terms,
         .decides = {energy_rate.name, demand_rate.name, monthly_fee.name, reactive_cap.name,
                     fuel_levy_rate.name}},
        {.term = &driver::other_tariff,
         .group = DriverGroup::terms,
         .decides = {driver::other_energy_rate.name, driver::other_demand_rate.name}},
        flag_driver(driver::is_capped, {reactive.name}),
        flag_driver(driver::two_rate_meter, {read_kwh.name, bought_kwh.name, green_kwh.name, hours.name,
                                             "energy_rate.peak", "other_energy_rate.peak"}),
        flag_driver(driver::is_free, {free_connection.name}),
        flag_driver(driver::is_warned, {overrun.name}),
        flag_driver(driver::on_other_tariff, {tariff_energy.name, demand.name}),
        flag_driver(market_priced, {tariff_energy.name, wholesale_energy.name, licence_expiry.name,
                                    market::line::regulation_difference.name, all_energy_as_if.name}),
        flag_driver(duty_exempt, {duty.name}),
        flag_driver(transit_on_contract, {transit.name}),
        flag_driver(article16_exempt, {term::article16_share.name}),
        flag_driver(friday_at_mid_tariff, {"energy_rate.friday_peak"}),
        flag_driver(licence_raises_tariff, {regulation_rate.name}),
        flag_driver(as_if_nets_green, {all_energy_as_if.name}),
        flag_driver(connection_energy_capped_by_meter, {wholesale_kwh.name}),
        flag_driver(as_if_reuses_billed_surcharges,
                    {non_industrial_as_if.name, licence_expiry_as_if.name, season_as_if.name}),
        flag_driver(season_on_wholesale_energy, {season.name}),
    };
}

}  // namespace

std::vector<Driver> drivers() {
    using namespace term;
    using enum DriverGroup;
    std::vector<Driver> all = flags();
    const auto add = [&](std::initializer_list<const Term*> alike, Driver driver) {
        for (const Term* term : alike) {
            driver.term = term;
            all.push_back(driver);
        }
    };
    add({&read_kwh, &bought_kwh, &green_kwh, &hours}, {nullptr, quantity, band_names, true});
    add({&days, &reactive_kvarh, &extra_charge}, {nullptr, quantity, {}, true});
    add({&driver::purchase_days_pct}, {nullptr, quantity, band_names});
    add({&demand_kw, &driver::bought_kw, &driver::summer_pct}, {nullptr, quantity});
    add({&energy_rate, &driver::other_energy_rate, &wholesale_rate}, {nullptr, price, band_names});
    add({&demand_rate, &driver::other_demand_rate, &monthly_fee, &reactive_cap, &transit_rate,
         &fuel_levy_rate, &mid_max, &peak_max, &low_max, &driver::market_average, &mid_board, &peak_board,
         &low_board, &renewable_rate, &green_max},
        {nullptr, price});
    add({&contract_kw, &connection_kw, &voltage_kv, &non_industrial_share_pct, &driver::unlicensed_pct,
         &price_decimals, &article16_decimals},
        {nullptr, terms});
    return all;
}

DrivenBill driven(const BillInputs& inputs, const Bill& bill) {
    DrivenBill result{.weight = inputs.reading.days.days()};
    for (const BillLine& line : bill.lines) {
        result.lines.push_back({line.term->name, line.amount});
    }
    const std::optional<BillBasis> basis = basis_of(inputs);
    if (basis) {
        const ReadingTotals totals(*basis, bill);
        result.values = totals.values();
        result.restate = totals;
    }
    return result;
}

}  // namespace gridsettle::customers
