// The sample's trade with neighbouring countries.
#include <array>
#include <numeric>
#include <vector>

#include "sample/dice.h"
#include "sample/hours.h"
#include "sample/parts.h"

namespace gridsettle::sample {
namespace {

struct Border {
    std::string_view code;
    std::int64_t import_kw;
    std::int64_t export_kw;
};

constexpr std::array<Border, national_size.borders> border_lines{{
    {"west", 0, 380'000},
    {"north", 150'000, 40'000},
    {"north-east", 190'000, 0},
    {"east", 0, 90'000},
    {"south-east", 0, 65'000},
    {"north-west", 30'000, 25'000},
    {"caspian", 20'000, 15'000},
}};

void write_shares(Folder& folder, const Plan& plan, int year) {
    // A company's grid changes slowly, so every year has the shares of this one.
    constexpr int year_of_shares = 1402;
    Dice dice(plan.seed, Topic::company, {year_of_shares});
    std::vector<std::int64_t> weights(plan.size.transmission_companies);
    for (std::int64_t& weight : weights) {
        weight = dice.between(30, 170);
    }
    const std::int64_t total = std::reduce(weights.begin(), weights.end());
    auto& shares = folder.file("transmission_shares", "year,company,share_pct");
    for (int company = 0; company < plan.size.transmission_companies; ++company) {
        shares.row(year, party_code("T", company), Thousandths{weights[company] * 10'000 / total * 10});
    }
}

}  // namespace

void write_border_year(Folder& folder, const Plan& plan, int year) {
    write_shares(folder, plan, year);
    auto& flows = folder.file("border_hours", "border,date,hour,import_mwh,export_mwh");
    for (const Hour& hour : hours_of({Month{year, 1}.days().first, Month{year, 12}.days().end})) {
        Dice dice(plan.seed, Topic::border, {hour.day, hour.number});
        for (int index = 0; index < plan.size.borders; ++index) {
            // The country buys when its own demand is high, and sells when it is low.
            const Border& border = border_lines.at(index);
            const std::int64_t import_kwh = dice.part_of(border.import_kw * hour.demand_pct / 75, 80, 120);
            const std::int64_t export_kwh = dice.part_of(border.export_kw * 75 / hour.demand_pct, 80, 120);
            flows.row(border.code, hour.date, hour.number, Thousandths{import_kwh}, Thousandths{export_kwh});
        }
    }
}

}  // namespace gridsettle::sample
