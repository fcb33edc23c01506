// An invented but plausible market, written as a folder of CSV files.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>

#include "calendar/jalali.h"

namespace gridsettle::sample {

struct Size {
    int plants = 0;
    int units_per_plant = 0;  // on average
    int offer_steps = 0;
    int buyers = 0;
    int customers = 0;
    int borders = 0;
    int transmission_companies = 0;
};

// The small size has one plant and one customer of each kind, so nothing smaller reaches every procedure.
inline constexpr Size small_size{9, 2, 3, 4, 7, 2, 3};
inline constexpr Size national_size{250, 4, 5, 74, 500, 7, 16};

// Bills look one month back, and the inputs begin a year earlier still.
inline constexpr Month earliest_month{1300, 1};
inline constexpr Month latest_month{last_jalali_year - 1, 12};

// The earliest bill in the regime market that was seen. The customers of this month and later ones have it.
inline constexpr Month first_market_month{1403, 9};

struct Plan {
    Size size;
    Month first_month;
    int months = 1;
    std::uint64_t seed = 1;

    Month last_month() const { return first_month.plus(months - 1); }
    bool has_market_bills() const { return last_month() >= first_market_month; }
    // From when the standing data holds.
    Month origin() const { return {first_month.year - 1, 1}; }
};

// Writes a file for each dataset, and returns their numbers of rows. A month's figures depend on the seed and
// the size alone, so months that are written apart fit together. Throws if it cannot write.
std::map<std::string, std::int64_t> write_sample(const std::filesystem::path& path, const Plan& plan);

}  // namespace gridsettle::sample
