// What the sample's plants declare, generate, promise and are paid, hour by hour.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "sample/dice.h"
#include "sample/fleet.h"
#include "sample/hours.h"

namespace gridsettle::sample {

// A unit's maintenance; its days are empty in a month without one.
struct Outage {
    Period days;
    int from_hour = 0;
    bool is_planned = false;

    bool covers(const Hour& hour) const {
        return days.contains(hour.day) && (hour.day > days.first || hour.number > from_hour);
    }
};

enum Deviation { dev2, dev3, dev5, dev6, dev7, dev8, deviation_count };

struct UnitHour {
    std::int64_t declared_kw = 0;
    std::int64_t actual_kw = 0;
    std::int64_t energy_kwh = 0;
    std::array<std::int64_t, deviation_count> deviations_kw{};
    std::int64_t energy_payment = 0;
    std::int64_t opportunity_payment = 0;
    std::int64_t schedule_penalty = 0;
    std::int64_t noncooperation_penalty = 0;
    std::int64_t total_payment = 0;
};

struct PlantHour {
    std::vector<UnitHour> units;
    std::int64_t loss_permille = 0;
    std::int64_t energy_kwh = 0;
    std::int64_t delivered_kwh = 0;  // at the reference node
    std::int64_t committed_kwh = 0;
};

inline constexpr std::int64_t capacity_base_rate = 185'000;  // Rial/MW, the published figure

// One for each of the plant's units.
std::vector<Outage> invent_outages(const Plan& plan, const Plant& plant, Month month);

// The price is the market's, in Rial/MWh.
PlantHour run_plant(Dice& dice, const Plant& plant, const std::vector<Outage>& outages, const Hour& hour,
                    std::int64_t price);

}  // namespace gridsettle::sample
