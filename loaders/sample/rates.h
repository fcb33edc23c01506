// The sample's prices and tariffs. All are invented, except the capacity base rate and the parameters of
// 1404.
#pragma once

#include <string_view>

#include "sample/folder.h"
#include "sample/sample.h"

namespace gridsettle::sample {

inline constexpr std::string_view sample_network = "N1";
inline constexpr std::string_view sample_time_bands = "LLLLLLLMMMMMMMMMMMMPPPPL";

// Tariff decrees and market rules that the procedure does not have apply from here.
inline constexpr Month first_month_of_later_rules{1404, 1};

// parameters, tariffs, time_bands, transit_rates and wholesale_prices
void write_rates(Folder& folder, const Plan& plan);

}  // namespace gridsettle::sample
