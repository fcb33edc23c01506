// The terms of the regime market. No text of its rules could be had, so they cite no clause.
#pragma once

#include "rules/customers/terms.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr std::string_view observed = "Observed on bills";

inline constexpr Term market_above_kw{"market_above_kw", observed, "kW",
    {"Contract above which energy is priced at the market", "آستانهٔ قدرت قراردادی برای نرخ بازار"}};
inline constexpr Term article16_above_kw{"article16_above_kw", observed, "kW",
    {"Demand above which article 16 applies", "آستانهٔ قدرت قرائت‌شده برای مادهٔ ۱۶"}};
inline constexpr Term transit_above_kw{"transit_above_kw", observed, "kW",
    {"Contract above which transit is charged", "آستانهٔ قدرت قراردادی برای ترانزیت"}};
inline constexpr Term reactive_from_kw{"reactive_from_kw", observed, "kW",
    {"Contract from which reactive energy is charged", "حداقل قدرت قراردادی برای بهای راکتیو"}};
inline constexpr Term market_markup{"market_markup", observed, "",
    {"Factor on the highest market price", "ضریب حداکثر نرخ بازار"}};
inline constexpr Term surplus_credit_pct{"surplus_credit_pct", observed, "%",
    {"Part of the board price that is credited for a surplus", "درصد بستانکاری مازاد خرید"}};
inline constexpr Term article16_pct{"article16_pct", observed, "%",
    {"Renewable share that article 16 requires", "درصد مشمول مادهٔ ۱۶ جهش تولید"}};

inline constexpr Term mid_max{"mid_max", observed, "Rial/kWh",
    {"Highest market price in mid hours", "حداکثر نرخ بازار، میان‌باری"}};
inline constexpr Term peak_max{"peak_max", observed, "Rial/kWh",
    {"Highest market price in peak hours", "حداکثر نرخ بازار، اوج بار"}};
inline constexpr Term low_max{"low_max", observed, "Rial/kWh",
    {"Highest market price in low hours", "حداکثر نرخ بازار، کم‌باری"}};
inline constexpr Term market_average{"average", observed, "Rial/kWh",
    {"Average market price", "متوسط نرخ بازار"}};
inline constexpr Term mid_board{"mid_board", observed, "Rial/kWh",
    {"Average price of the first board in mid hours", "متوسط قیمت تابلو اول بورس، میان‌باری"}};
inline constexpr Term peak_board{"peak_board", observed, "Rial/kWh",
    {"Average price of the first board in peak hours", "متوسط قیمت تابلو اول بورس، اوج بار"}};
inline constexpr Term low_board{"low_board", observed, "Rial/kWh",
    {"Average price of the first board in low hours", "متوسط قیمت تابلو اول بورس، کم‌باری"}};
inline constexpr Term renewable_rate{"renewable_rate", observed, "Rial/kWh",
    {"Renewable rate (V)", "نرخ تجدیدپذیر"}};
inline constexpr Term green_max{"green_max", observed, "Rial/kWh",
    {"Highest price of the green board", "حداکثر نرخ تابلو سبز"}};
inline constexpr Term fuel_levy_rate{"fuel_levy_rate", observed, "Rial/kWh",
    {"Rate of the fuel levy", "نرخ هزینهٔ سوخت نیروگاهی"}};
inline constexpr Term low_voltage_rate{"low_voltage_rate", observed, "Rial/kW",
    {"Transit rate below 1 kV, a month", "نرخ ترانزیت فشار ضعیف"}};

inline constexpr Term duty_exempt{"duty_exempt", observed, "",
    {"The customer is exempt from duty", "مشترک از عوارض برق معاف است"}, true};
inline constexpr Term transit_on_contract{"transit_on_contract", observed, "",
    {"Transit is charged on the contracted power", "ترانزیت بر پایهٔ قدرت قراردادی است"}, true};
inline constexpr Term article16_exempt{"article16_exempt", observed, "",
    {"The customer is exempt from article 16", "مشترک از مادهٔ ۱۶ معاف است"}, true};
inline constexpr Term friday_at_mid_tariff{"friday_at_mid_tariff", observed, "",
    {"The company gives Friday's peak the mid rate", "شرکت اوج بار جمعه را به نرخ میان‌باری حساب می‌کند"}, true};
inline constexpr Term licence_raises_tariff{"licence_raises_tariff", observed, "",
    {"The company raises the tariff for an expired licence", "شرکت با انقضای پروانه تعرفه را افزایش می‌دهد"}, true};
inline constexpr Term as_if_nets_green{"as_if_nets_green", observed, "",
    {"The company nets green energy in the base", "شرکت انرژی سبز را از مبنا کسر می‌کند"}, true};
inline constexpr Term price_decimals{"price_decimals", observed, "",
    {"Decimals to which the company rounds the price", "رقم‌های اعشار نرخ انرژی"}};
inline constexpr Term article16_decimals{"article16_decimals", observed, "",
    {"Decimals to which the company rounds article 16's energy", "رقم‌های اعشار انرژی مادهٔ ۱۶"}};

inline constexpr Term market_priced{"market_priced", observed, "",
    {"Energy is priced at the market", "انرژی به نرخ بازار حساب می‌شود"}, true};
inline constexpr Term printed_kwh{"printed_kwh", observed, "kWh",
    {"Energy from one source, as the bill prints it", "انرژی یک منبع، مطابق صورتحساب"}};
inline constexpr Term green_kwh{"green_kwh", observed, "kWh",
    {"Green energy and own generation (G)", "انرژی سبز و تولید خود"}};
inline constexpr Term supplied_kwh{"supplied_kwh", observed, "kWh",
    {"Energy that the company supplied", "انرژی تأمین‌شده توسط شرکت"}};
inline constexpr Term not_green_kwh{"not_green_kwh", observed, "kWh",
    {"Energy read that green energy does not cover", "مصرف پس از کسر انرژی سبز"}};
inline constexpr Term surplus_kwh{"surplus_kwh", observed, "kWh",
    {"Energy bought and not consumed", "مازاد خرید"}};
inline constexpr Term energy_price{"energy_price", observed, "Rial/kWh",
    {"Market price of energy, with its markup", "نرخ انرژی بر پایهٔ حداکثر نرخ بازار"}};
inline constexpr Term licence_surcharge{"licence_surcharge", observed, "",
    {"Surcharge for the days without a licence", "ضریب افزایش بابت روزهای بدون پروانه"}};
inline constexpr Term regulation_rate{"regulation_rate", observed, "Rial/kWh",
    {"Tariff above the market's average", "نرخ مابه‌التفاوت اجرای مقررات"}};
inline constexpr Term article16_share{"article16_share", observed, "",
    {"Share of the energy that must be renewable (p)", "سهم مشمول مادهٔ ۱۶"}};
inline constexpr Term article16_kwh{"article16_kwh", observed, "kWh",
    {"Energy that must be renewable", "انرژی مشمول مادهٔ ۱۶"}};
inline constexpr Term all_energy_as_if{"energy_as_if", observed, "Rial",
    {"Energy and regulation difference, had nothing been bought", "بهای انرژی و مابه‌التفاوت اجرای مقررات با فرض نبود خرید"}};
inline constexpr Term as_if_base{"as_if_base", observed, "Rial",
    {"Base of the duty and the reactive charge", "مبنای عوارض و بهای انرژی راکتیو"}};

}  // namespace gridsettle::term

// The lines, with the Persian names that bills print.
namespace gridsettle::customers::market::line {

using term::observed;

inline constexpr Term tariff_energy{"tariff_energy", observed, "Rial",
    {"Energy at the tariff", "بهای انرژی"}};
inline constexpr Term wholesale_energy{"wholesale_energy", observed, "Rial",
    {"Energy at the market price", "بهای انرژی"}};
inline constexpr Term subscription{"subscription", observed, "Rial", term::subscription.label};
inline constexpr Term overrun{"overrun", observed, "Rial", term::overrun.label};
inline constexpr Term licence_expiry{"licence_expiry", observed, "Rial", term::licence_expiry.label};
inline constexpr Term regulation_difference{"regulation_difference", observed, "Rial",
    {"Regulation difference", "مابه‌التفاوت اجرای مقررات"}};
inline constexpr Term article16{"article16", observed, "Rial",
    {"Article 16 (renewable share)", "مابه‌التفاوت ماده ۱۶ جهش تولید"}};
inline constexpr Term surplus_credit{"surplus_credit", observed, "Rial",
    {"Credit for surplus purchases", "بستانکاری خرید خارج بازار"}};
inline constexpr Term reactive{"reactive", observed, "Rial", term::reactive.label};
inline constexpr Term fuel_levy{"fuel_levy", observed, "Rial",
    {"Fuel levy", "هزینه سوخت نیروگاهی"}};
inline constexpr Term duty{"duty", observed, "Rial", term::duty.label};
inline constexpr Term vat{"vat", observed, "Rial", term::vat.label};
inline constexpr Term transit{"transit", observed, "Rial",
    {"Transit", "ترانزیت"}};
inline constexpr Term transit_vat{"transit_vat", observed, "Rial",
    {"Value added tax on transit", "مالیات بر ارزش افزوده ترانزیت"}};

}  // namespace gridsettle::customers::market::line
// clang-format on
