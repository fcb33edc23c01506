// Seeded customers and offers, and a price for a plan that shares nothing with the planner.
#pragma once

#include "rules/customers/bill.h"
#include "rules/customers/market/terms.h"
#include "rules/customers/purchase_cost.h"
#include "rules/planning/inputs.h"
#include "solver/cases.h"

namespace gridsettle::planning_cases {

using customers::Band;
using customers::EnergySource;
using planning::Lots;
using planning::Offer;
using planning::Scenario;

struct Case {
    std::vector<Scenario> scenarios;
    std::vector<Offer> offers;
};

// Its ranges put each kink of the bill within reach of the offers.
class CaseMaker {
public:
    explicit CaseMaker(unsigned seed) : dice_(seed) {}

    Case make(int offer_count, int most_lots, int scenario_count) {
        Case made;
        const Scenario usual{1, price_book(), customer(), {}};
        for (int count = 0; count < scenario_count; ++count) {
            Scenario& scenario = made.scenarios.emplace_back(usual);
            scenario.weight = dice_.between(1, 3);
            scenario.readings.push_back(reading());
            if (one_in(3)) {
                scenario.prices.market_rates[month] = market_rates();
            }
            if (!one_in(3)) {
                cap_reactive_charge(scenario);
            }
        }
        for (int count = 0; count < offer_count; ++count) {
            made.offers.push_back(offer(most_lots));
        }
        return made;
    }

    Lots any_plan(const std::vector<Offer>& offers) {
        Lots lots;
        for (const Offer& offer : offers) {
            lots.push_back(dice_.between(0, static_cast<int>(offer.most_lots)));
        }
        return lots;
    }

private:
    static constexpr Month month{1404, 7};

    bool one_in(int count) { return dice_.between(1, count) == 1; }
    Ratio between(int low, int high) { return Ratio::decimal(dice_.between(low * 100, high * 100), 2); }
    std::optional<Band> band() {
        const std::array<std::optional<Band>, 4> choices{std::nullopt, Band::mid, Band::peak, Band::low};
        return choices.at(dice_.between(0, 3));
    }

    // A board price may be so high that the surplus credit exceeds the price of energy.
    customers::MarketRates market_rates() {
        const int highest_board = one_in(2) ? 3000 : 9000;
        return {between(2500, 3500),          between(3000, 4500),
                between(1500, 2500),          between(1500, 3000),
                between(1500, highest_board), between(1500, highest_board),
                between(1000, highest_board), between(20000, 70000),
                between(40000, 60000),        {}};
    }

    customers::PriceBook price_book() {
        customers::PriceBook prices;
        const std::map<std::string_view, std::string_view> parameters{
            {"vat_pct", "10"},           {"duty_pct", "10"},           {"licence_expiry_pct", "20"},
            {"two_rate_peak_pct", "60"}, {"reactive_multiplier", "9"}, {"power_factor_limit", "0.91"},
            {"market_above_kw", "1000"}, {"transit_above_kw", "30"},   {"article16_above_kw", "1000"},
            {"reactive_from_kw", "30"},  {"market_markup", "1.3"},     {"surplus_credit_pct", "75"},
            {"article16_pct", "4"}};
        for (const auto& [name, value] : parameters) {
            prices.parameters.add(name, {std::numeric_limits<Day>::min(), Ratio::parse(value), {}});
        }
        prices.tariffs["T"].add(
            {0,
             {between(3000, 7000), between(8000, 13000), between(5000, 9000), between(1500, 3500)},
             0,
             150000,
             std::nullopt,
             between(0, 600),
             {}});
        customers::TimeBands time_bands{0, {}, {}};
        for (std::size_t hour = 0; hour < time_bands.pattern.size(); ++hour) {
            time_bands.pattern[hour] = hour < 8 ? Band::low : hour < 20 ? Band::mid : Band::peak;
        }
        prices.time_bands["N"].add(time_bands);
        for (const Month each : {month.plus(-1), month}) {
            prices.market_rates[each] = market_rates();
            prices.transit_rates[each] = {70000, 30000, 144000, {}};
        }
        const std::optional<int> decimals = one_in(2) ? std::optional(0) : std::nullopt;
        prices.network_terms["N"].add({0, one_in(2), one_in(2), one_in(2), decimals, decimals});
        return prices;
    }

    // Most caps are a little below the charge, so that purchases can bring it under the cap.
    void cap_reactive_charge(Scenario& scenario) {
        const customers::Reading& read = scenario.readings.front();
        const Ratio charge =
            bill_reading(scenario.inputs_of(read)).amount_of(customers::market::line::reactive).value();
        customers::Tariff tariff = *scenario.prices.tariffs["T"].on(0);
        tariff.reactive_cap = (charge * between(90, 101) / 100 / read.reactive_kvarh.value_or(1)).rounded(2);
        scenario.prices.tariffs["T"].add(tariff);
    }

    customers::Customer customer() {
        customers::CustomerTerms terms;
        terms.regime = customers::Regime::market;
        terms.voltage_kv = 20;
        terms.tariff = "T";
        terms.contract_kw = one_in(3) ? 1000 : 1400;
        terms.two_rate_meter = one_in(5);
        terms.duty_exempt = one_in(5);
        terms.article16_exempt = one_in(6);
        terms.overrun_warned_on = 0;
        if (one_in(2)) {
            terms.licence_until = month.days().first + dice_.between(-30, 20);
        }
        customers::Customer made{"C", "N"};
        made.terms.add(terms);
        if (one_in(2)) {
            const Period days{month.days().first + dice_.between(-20, 10), month.days().end};
            made.purchases.push_back({"stored",
                                      days,
                                      band(),
                                      one_in(3) ? EnergySource::green : EnergySource::exchange,
                                      between(1, 300),
                                      Ratio(dice_.between(2000, 4000)),
                                      {}});
        }
        return made;
    }

    customers::Reading reading() {
        const Ratio friday_kwh = one_in(2) ? between(2000, 20000) : 0;
        customers::Reading made{
            {month.days().first - (one_in(4) ? 12 : 0), month.days().end},
            {between(150000, 400000), between(20000, 100000), friday_kwh, between(50000, 250000)},
            true,
            between(800, 1600),
            one_in(4) ? std::nullopt : std::optional(between(150000, 500000)),
            {}};
        if (one_in(3)) {
            made.extras.push_back({"fee", between(-9000000, 9000000), one_in(2), one_in(2), true, {}});
        }
        if (one_in(3)) {
            made.purchases.push_back(
                {one_in(2) ? EnergySource::own : EnergySource::bilateral,
                 {between(0, 40000), between(0, 9000), between(0, 900), between(0, 9000)},
                 std::nullopt,
                 {}});
        }
        return made;
    }

    Offer offer(int most_lots) {
        const bool is_green = one_in(3);
        const int lots = dice_.between((most_lots + 1) / 2, most_lots);
        const int reach_kw = is_green && one_in(2) ? 60 : 1200;
        const Ratio lot_kw =
            one_in(4) ? between(1, 1 + reach_kw / lots) : dice_.between(1, 1 + reach_kw / lots);
        return {is_green ? EnergySource::green : EnergySource::exchange,
                band(),
                is_green ? between(3000, one_in(2) ? 14000 : 60000) : between(1500, 6000),
                lot_kw,
                one_in(3) ? dice_.between(1, lots) : 0,
                lots};
    }

    solver_cases::Dice dice_;
};

// Stores the plan as contracts, and bills the readings as any others. No case prints the kWh of the venues
// that it offers, so no contract is set aside.
inline Ratio billed_cost(const Case& given, const Lots& lots) {
    Ratio weighted;
    Ratio weights;
    for (const Scenario& scenario : given.scenarios) {
        const customers::Reading& reading = scenario.readings.front();
        customers::Customer buyer = scenario.customer;
        for (std::size_t place = 0; place < lots.size(); ++place) {
            const Offer& offer = given.offers[place];
            buyer.purchases.push_back({"planned",
                                       reading.days,
                                       offer.band,
                                       offer.venue,
                                       offer.lot_kw * lots[place],
                                       offer.price,
                                       {}});
        }
        const customers::BillInputs inputs{scenario.prices, buyer, reading, {}, Trace()};
        Quantity cost = customers::purchase_cost(inputs).value();
        for (const customers::BillLine& line : customers::bill_reading(inputs).lines) {
            cost += line.term->name.ends_with("vat") ? 0 : line.amount;
        }
        weighted += scenario.weight * cost.value();
        weights += scenario.weight;
    }
    return weighted / weights;
}

// Calls `visit` with every plan that the offers allow.
inline void for_each_plan(const std::vector<Offer>& offers, const std::function<void(const Lots&)>& visit,
                          const Lots& chosen = {}) {
    if (chosen.size() == offers.size()) {
        visit(chosen);
        return;
    }
    const Offer& offer = offers[chosen.size()];
    Lots longer = chosen;
    longer.push_back(0);
    for (std::int64_t lots = 0; lots <= offer.most_lots; lots = std::max(lots + 1, offer.least_lots)) {
        longer.back() = lots;
        for_each_plan(offers, visit, longer);
    }
}

}  // namespace gridsettle::planning_cases
