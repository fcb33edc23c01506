// The figures of a customer's reading.
#pragma once

#include "rules/common/figure.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::customers::figure {

inline constexpr Figure read_kwh{"read_kwh", "kWh", {"Energy read", "انرژی قرائت‌شده"}, "band"};
inline constexpr Figure bought_kwh{"bought_kwh", "kWh", {"Energy bought", "انرژی خریداری‌شده"}, "band"};
inline constexpr Figure green_kwh{"green_kwh", "kWh", {"Green and own", "انرژی سبز و تولید خود"}, "band"};
inline constexpr Figure unused_kwh{"unused_kwh", "kWh", {"Bought and unused", "خرید مصرف‌نشده"}, "band"};
inline constexpr Figure tariff_kwh{"tariff_kwh", "kWh", {"Billed at the tariff", "مشمول تعرفه"}, "band"};
inline constexpr Figure tariff_rate{"tariff_rate", "Rial/kWh", {"Tariff rate", "نرخ تعرفه"}, "band"};
inline constexpr Figure wholesale_kwh{"wholesale_kwh", "kWh",
    {"Billed at the wholesale rate", "مشمول نرخ عمده‌فروشی"}, "band"};
inline constexpr Figure wholesale_rate{"wholesale_rate", "Rial/kWh", {"Wholesale rate", "نرخ عمده‌فروشی"}, "band"};
inline constexpr Figure regulation_kwh{"regulation_kwh", "kWh",
    {"Bearing the regulation difference", "مشمول مابه‌التفاوت اجرای مقررات"}, "band"};
inline constexpr Figure regulation_rate{"regulation_rate", "Rial/kWh",
    {"Regulation difference", "نرخ مابه‌التفاوت اجرای مقررات"}, "band"};
inline constexpr Figure board_price{"board_price", "Rial/kWh", {"Board price", "متوسط قیمت تابلو اول بورس"}, "band"};
inline constexpr Figure demand_kw{"demand_kw", "kW", {"Demand read", "قدرت قرائت‌شده"}};
inline constexpr Figure reactive_kvarh{"reactive_kvarh", "kvarh", {"Reactive energy read", "انرژی راکتیو قرائت‌شده"}};

}  // namespace gridsettle::customers::figure
// clang-format on
