// The sample's industrial customers.
#include <array>

#include "calendar/clock_changes.h"
#include "sample/customer_files.h"
#include "sample/dice.h"
#include "sample/parts.h"

namespace gridsettle::sample {
namespace {

// Between them, the trades have every regime and every line of the procedure of 1398.
struct Trade {
    std::string_view name;
    std::string_view regime = "supply";
    int voltage_kv = 63;
    int bilateral_pct = 0;  // of the contracted power
    int peak_exchange_pct = 0;
    int non_industrial_pct = 0;
    int days_read_early = 0;
    bool overruns = false;
    bool has_poor_power_factor = false;
    bool has_free_connection = false;
    bool has_two_rate_meter = false;
    bool has_friday_register = false;
    bool has_expired_licence = false;
    bool pays_levy = false;
};

constexpr std::array<Trade, small_size.customers> trades{{
    {.name = "فولاد", .voltage_kv = 230, .bilateral_pct = 30, .has_friday_register = true},
    {.name = "آلومینیوم", .regime = "connection", .voltage_kv = 400, .bilateral_pct = 45},
    {.name = "پتروشیمی", .regime = "mixed", .voltage_kv = 132, .peak_exchange_pct = 20},
    {.name = "سیمان", .days_read_early = 5, .overruns = true},
    {.name = "ریخته‌گری", .has_poor_power_factor = true, .has_free_connection = true},
    {.name = "نساجی", .voltage_kv = 20, .non_industrial_pct = 12, .has_two_rate_meter = true},
    {.name = "کاشی", .voltage_kv = 20, .days_read_early = 9, .has_expired_licence = true, .pays_levy = true},
}};

struct Customer {
    int index;
    std::string code;
    Trade trade;
    std::int64_t contract_kw;
};

Customer invent_customer(const Plan& plan, int index) {
    const Trade& trade = trades.at(index % trades.size());
    const std::int64_t largest_mw = trade.voltage_kv > 63 ? 60 : 12;
    const std::int64_t contract_mw =
        Dice(plan.seed, Topic::customer, {index}).between(largest_mw / 2, largest_mw);
    return {index, party_code("C", index), trade, contract_mw * 1000};
}

void write_terms(Folder& folder, const Plan& plan, const Customer& customer) {
    const Trade& trade = customer.trade;
    const std::string origin = jalali_text(plan.origin().days().first);
    // They leave when the regime market begins. A whole earlier year does not say so, since a budget is made
    // from it.
    const bool leaves = plan.months < 12 || plan.last_month() >= first_market_month.plus(-3);
    customers_file(folder).row(customer.code, party_name(trade.name, customer.index), sample_network,
                               only_if(leaves, jalali_text(first_market_month.days().first - 1)));
    terms_file(folder).row(customer.code, origin, trade.regime, trade.voltage_kv,
                           trade.voltage_kv > 63 ? "industry-1" : "industry-2", "general",
                           customer.contract_kw,
                           only_if(trade.regime == "mixed", customer.contract_kw * 2 / 5),
                           trade.has_two_rate_meter ? "true" : "false",
                           trade.has_free_connection ? "true" : "false", trade.non_industrial_pct,
                           only_if(trade.has_expired_licence, origin), only_if(trade.overruns, origin));
}

struct Registers {
    std::int64_t mid = 0;
    std::int64_t peak = 0;
    std::int64_t friday_peak = 0;
    std::int64_t low = 0;

    std::int64_t& at(const Trade& trade, Day day, int hour) {
        const char band = sample_time_bands.at(hour - 1);
        if (band == 'P') {
            return trade.has_friday_register && is_friday(day) ? friday_peak : peak;
        }
        return band == 'L' && !trade.has_two_rate_meter ? low : mid;
    }
};

// The steelworks' meters also record each hour.
void write_reading(Folder& folder, Dice& dice, const Customer& customer, Period period) {
    auto& hourly = hours_file(folder);
    const Trade& trade = customer.trade;
    const std::int64_t demand_kw = trade.overruns ? dice.part_of(customer.contract_kw, 104, 118)
                                                  : dice.part_of(customer.contract_kw, 78, 98);
    Registers kwh;
    for (Day day = period.first; day < period.end; ++day) {
        for (int hour = 1; hour <= hours_in_day; ++hour) {
            const std::int64_t used = dice.part_of(demand_kw, 60, 98);
            kwh.at(trade, day, hour) += used;
            if (trade.has_friday_register) {
                hourly.row(customer.code, jalali_text(day), hour, used);
            }
        }
    }
    const std::int64_t total = kwh.mid + kwh.peak + kwh.friday_peak + kwh.low;
    const std::int64_t kvarh =
        trade.has_poor_power_factor ? dice.part_of(total, 58, 75) : dice.part_of(total, 20, 42);
    readings_file(folder).row(customer.code, jalali_text(period.first), jalali_text(period.end), kwh.mid,
                              kwh.peak, only_if(trade.has_friday_register, kwh.friday_peak),
                              only_if(!trade.has_two_rate_meter, kwh.low), demand_kw, kvarh);
}

void write_purchases(Folder& folder, Dice& dice, const Customer& customer, Month month) {
    auto& purchases = purchases_file(folder);
    const Period days = month.days();
    if (const int share = customer.trade.bilateral_pct; share > 0) {
        purchases.row(customer.code, "BL-" + customer.code, jalali_text(days.first), blank,
                      jalali_text(days.last()), "bilateral", customer.contract_kw * share / 100,
                      dice.between(800, 950));
    }
    if (const int share = customer.trade.peak_exchange_pct; share > 0) {
        purchases.row(customer.code, "EX-" + customer.code, jalali_text(days.first + 7), "peak",
                      jalali_text(days.first + 20), "exchange", customer.contract_kw * share / 100,
                      dice.between(1'050, 1'250));
    }
}

void write_customer_month(Folder& folder, const Plan& plan, const Customer& customer, Month month) {
    Dice dice(plan.seed, Topic::reading, {customer.index, month.code()});
    const int early = customer.trade.days_read_early;
    const Period period{month.days().first - early, month.days().end - early};
    write_reading(folder, dice, customer, period);
    write_purchases(folder, dice, customer, month);
    auto& extras = extras_file(folder);
    if (customer.trade.pays_levy) {
        extras.row(customer.code, jalali_text(period.first), "fuel_levy", 1000 * dice.between(40'000, 90'000),
                   "true", "true");
    }
}

}  // namespace

void write_customers(Folder& folder, const Plan& plan) {
    if (plan.first_month >= first_market_month) {
        return;
    }
    for (int index = 0; index < plan.size.customers; ++index) {
        const Customer customer = invent_customer(plan, index);
        write_terms(folder, plan, customer);
        for (Month month = plan.first_month; month <= plan.last_month() && month < first_market_month;
             month = month.plus(1)) {
            write_customer_month(folder, plan, customer, month);
        }
    }
}

}  // namespace gridsettle::sample
