// The sample's customers in the regime market.
#include <array>

#include "sample/customer_files.h"
#include "sample/dice.h"
#include "sample/parts.h"

namespace gridsettle::sample {
namespace {

// Between them, the works have every line of a market bill. All are of the sizes and voltages on which its
// rules were observed.
struct Works {
    std::string_view name;
    std::int64_t largest_contract_kw = 5'000;
    Thousandths voltage_kv{20'000};
    int bilateral_pct = 0;  // of the energy read
    int green_pct = 0;
    int exchange_pct = 0;  // of the contracted power, in peak hours
    bool overruns = false;
    bool has_poor_power_factor = false;
    bool has_friday_register = false;
    bool has_expired_licence = false;
    bool paid_late = false;
};

constexpr std::array<Works, small_size.customers> all_works{{
    {.name = "نورد", .bilateral_pct = 60, .green_pct = 1, .has_poor_power_factor = true},
    {.name = "شیشه", .bilateral_pct = 110, .has_friday_register = true},
    {.name = "کاغذ", .green_pct = 6, .exchange_pct = 30},
    {.name = "لاستیک", .overruns = true},
    {.name = "داروسازی", .has_expired_licence = true, .paid_late = true},
    {.name = "لبنیات", .largest_contract_kw = 900, .has_expired_licence = true},
    {.name = "چاپ", .largest_contract_kw = 200, .voltage_kv = {400}},
}};

struct Factory {
    int index;
    std::string code;
    Works works;
    std::int64_t contract_kw;
};

Factory invent_factory(const Plan& plan, int index) {
    const Works& works = all_works.at(index % all_works.size());
    const std::int64_t tens_of_kw =
        Dice(plan.seed, Topic::customer, {index})
            .between(works.largest_contract_kw / 20, works.largest_contract_kw / 10);
    return {index, party_code("M", index), works, tens_of_kw * 10};
}

void write_factory_terms(Folder& folder, const Factory& factory) {
    const Works& works = factory.works;
    const Day first_day = first_market_month.days().first;
    const std::string earlier_day = jalali_text(first_day - 1);
    customers_file(folder).row(factory.code, party_name(works.name, factory.index), sample_network, blank);
    terms_file(folder).row(factory.code, jalali_text(first_day), "market", works.voltage_kv, market_tariff,
                           blank, factory.contract_kw, blank, "false", "false", 0,
                           only_if(works.has_expired_licence, earlier_day),
                           only_if(works.overruns, earlier_day));
}

void write_factory_month(Folder& folder, const Plan& plan, const Factory& factory, Month month) {
    Dice dice(plan.seed, Topic::reading, {factory.index, month.code()});
    const Works& works = factory.works;
    const Period days = month.days();
    const std::string first_day = jalali_text(days.first);
    const std::int64_t demand_kw = works.overruns ? dice.part_of(factory.contract_kw, 102, 107)
                                                  : dice.part_of(factory.contract_kw, 70, 95);
    const std::int64_t most_kwh = demand_kw * days.days();  // in one hour of each day
    const std::int64_t mid = dice.part_of(most_kwh * 12, 60, 85);
    const std::int64_t peak = dice.part_of(most_kwh * 4, 35, 55);
    const std::int64_t low = dice.part_of(most_kwh * 8, 55, 80);
    const std::int64_t friday = works.has_friday_register ? peak / 7 : 0;
    const std::int64_t kvarh = works.has_poor_power_factor ? dice.part_of(mid + peak + low, 48, 52)
                                                           : dice.part_of(mid + peak + low, 20, 40);
    readings_file(folder).row(factory.code, first_day, jalali_text(days.end), mid, peak - friday,
                              only_if(works.has_friday_register, friday), low, demand_kw, kvarh);

    const auto buy = [&](std::string_view source, int pct, std::int64_t price) {
        if (pct > 0) {
            folder
                .file("reading_purchases",
                      "customer,from_date,source,mid_kwh,peak_kwh,friday_peak_kwh,low_kwh,price")
                .row(factory.code, first_day, source, mid * pct / 100, (peak - friday) * pct / 100,
                     only_if(works.has_friday_register, friday * pct / 100), low * pct / 100, price);
        }
    };
    buy("bilateral", works.bilateral_pct, dice.between(1'900, 2'400));
    buy("green", works.green_pct, dice.between(38'000, 46'000));
    if (works.exchange_pct > 0) {
        purchases_file(folder).row(
            factory.code, "EX-" + factory.code, first_day, "peak", jalali_text(days.last()), "exchange",
            factory.contract_kw * works.exchange_pct / 100, dice.between(2'000, 2'600));
    }
    if (works.paid_late) {
        extras_file(folder).row(factory.code, first_day, "late payment", 1000 * dice.between(40'000, 90'000),
                                "true", "false");
    }
}

}  // namespace

void write_market_customers(Folder& folder, const Plan& plan) {
    if (!plan.has_market_bills()) {
        return;
    }
    // It has no rows here, but must replace that of an earlier sample in the same folder.
    hours_file(folder);
    for (int index = 0; index < plan.size.customers; ++index) {
        const Factory factory = invent_factory(plan, index);
        write_factory_terms(folder, factory);
        for (Month month = std::max(plan.first_month, first_market_month); month <= plan.last_month();
             month = month.plus(1)) {
            write_factory_month(folder, plan, factory, month);
        }
    }
}

}  // namespace gridsettle::sample
