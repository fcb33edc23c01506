// The figures of a customer's reading.
#pragma once

#include "rules/common/figure.h"
#include "rules/customers/market/terms.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::customers::figure {

constexpr Figure of_band(const Term& term, Words label = {}) {
    return figure_of(term, {.label = label, .part_kind = "band"});
}

inline constexpr Figure read_kwh = of_band(term::read_kwh);
inline constexpr Figure bought_kwh = of_band(term::bought_kwh);
inline constexpr Figure green_kwh = of_band(term::green_kwh, {"Green and own", ""});
inline constexpr Figure unused_kwh{"unused_kwh", "kWh", {"Bought and unused", "خرید مصرف‌نشده"}, "band"};
inline constexpr Figure tariff_kwh = of_band(term::tariff_kwh, {"Billed at the tariff", "مشمول تعرفه"});
inline constexpr Figure tariff_rate{"tariff_rate", "Rial/kWh", {"Tariff rate", "نرخ تعرفه"}, "band"};
inline constexpr Figure wholesale_kwh = of_band(term::wholesale_kwh, {"Billed at the wholesale rate", "مشمول نرخ عمده‌فروشی"});
inline constexpr Figure wholesale_rate = of_band(term::wholesale_rate, {"Wholesale rate", "نرخ عمده‌فروشی"});
inline constexpr Figure regulation_kwh{"regulation_kwh", "kWh",
    {"Bearing the regulation difference", "مشمول مابه‌التفاوت اجرای مقررات"}, "band"};
inline constexpr Figure regulation_rate = of_band(term::regulation_rate, {"Regulation difference", ""});
inline constexpr Figure board_price{"board_price", "Rial/kWh", {"Board price", "متوسط قیمت تابلو اول بورس"}, "band"};
inline constexpr Figure demand_kw = figure_of(term::demand_kw);
inline constexpr Figure reactive_kvarh = figure_of(term::reactive_kvarh);

}  // namespace gridsettle::customers::figure
// clang-format on
