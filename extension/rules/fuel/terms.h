// The terms of the fuel bill (MI36 rev. 5).
#pragma once

#include "rules/common/terms.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr Term fsp_gas{"fsp_gas", "MI36 6-2", "Rial/m3",
    {"Power-plant price of gas (FSP_Gas)", "نرخ گاز نیروگاهی"}};
inline constexpr Term ffp_gas{"ffp_gas", "MI36 6-4", "Rial/m3",
    {"Free price of gas (FFP_Gas)", "نرخ آزاد گاز"}};
inline constexpr Term market_gas_price{"market_gas_price", "MI36 6-2", "Rial/m3",
    {"Gas price assumed in the market (π_Gas_Market)", "نرخ گاز مبنای بازار"}};
inline constexpr Term fuel_cash_price{"fuel_cash_price", "MI36 6-5-1", "Rial/m3",
    {"Cash price of fuel (π_Fuel_Cash)", "نرخ نقدی سوخت"}};
inline constexpr Term gas_price{"gas_price", "MI36 6-3", "Rial/m3",
    {"Delivered price of gas", "نرخ گاز تحویلی"}};
inline constexpr Term gasoil_price{"gasoil_price", "MI36 6-3", "Rial/l",
    {"Delivered price of gasoil", "نرخ گازوئیل تحویلی"}};
inline constexpr Term mazut_price{"mazut_price", "MI36 6-3", "Rial/l",
    {"Delivered price of mazut", "نرخ مازوت تحویلی"}};
inline constexpr Term default_efficiency_pct{"default_efficiency_pct", "MI36 6-1-2", "%",
    {"Default efficiency", "راندمان پیش‌فرض"}};
inline constexpr Term efficiency_from_previous_month{"efficiency_from_previous_month", "MI36 note 5", "",
    {"Units take the previous month's efficiency", "راندمان واحدها از ماه پیش گرفته می‌شود"}, true};

inline constexpr Term gas_m3{"gas_m3", "MI36 5-2", "m3",
    {"Gas burnt", "گاز مصرفی"}};
inline constexpr Term gasoil_l{"gasoil_l", "MI36 5-2", "l",
    {"Gasoil burnt", "گازوئیل مصرفی"}};
inline constexpr Term mazut_l{"mazut_l", "MI36 5-2", "l",
    {"Mazut burnt", "مازوت مصرفی"}};
inline constexpr Term derived_gas_m3{"gas_m3", "MI36 6-1-2 (2)", "m3",
    {"Gas, derived from the energy", "گاز محاسبه‌شده از انرژی"}};
inline constexpr Term fhv_gas{"fhv_gas", "MI36 5-3", "kcal/m3",
    {"Heating value of gas", "ارزش حرارتی گاز"}};
inline constexpr Term fhv_gasoil{"fhv_gasoil", "MI36 5-3", "kcal/l",
    {"Heating value of gasoil", "ارزش حرارتی گازوئیل"}};
inline constexpr Term fhv_mazut{"fhv_mazut", "MI36 5-3", "kcal/l",
    {"Heating value of mazut", "ارزش حرارتی مازوت"}};
inline constexpr Term kcal_per_mwh{"kcal_per_mwh", "MI36 6-1-1", "kcal/MWh",
    {"Heat of one MWh", "ضریب تبدیل مگاوات‌ساعت به کیلوکالری"}};
inline constexpr Term units_energy_mwh{"units_energy_mwh", "MI36 6-4", "MWh",
    {"Energy of the units (E_TGU)", "انرژی تولیدی واحدها"}};
inline constexpr Term heat_kcal{"heat_kcal", "MI36 6-1-1", "kcal",
    {"Heat of the fuel burnt", "انرژی حرارتی سوخت مصرفی"}};
inline constexpr Term units_heat_kcal{"units_heat_kcal", "MI36 6-4 (6)", "kcal",
    {"Heat at the units' efficiency", "انرژی حرارتی با راندمان واحدها"}};
inline constexpr Term efficiency{"efficiency", "MI36 6-1-1 (1)", "",
    {"Efficiency (η)", "راندمان"}};
inline constexpr Term previous_efficiency{"previous_efficiency", "MI36 note 5", "",
    {"Efficiency of the month before", "راندمان ماه پیش"}};
inline constexpr Term efficiency_pct{"efficiency_pct", "MI36 6-1-2", "%",
    {"Approved efficiency", "راندمان مصوب"}};

inline constexpr Term network_gas_m3{"network_gas_m3", "MI36 6-3 (5)", "m3",
    {"Gas burnt by all plants", "گاز مصرفی همهٔ نیروگاه‌ها"}};
inline constexpr Term network_gas_kcal{"network_gas_kcal", "MI36 6-3 (5)", "kcal",
    {"Heat of that gas", "انرژی حرارتی گاز همهٔ نیروگاه‌ها"}};
inline constexpr Term network_energy_mwh{"network_energy_mwh", "MI36 6-4 (7)", "MWh",
    {"Energy of all plants", "انرژی تولیدی همهٔ نیروگاه‌ها"}};
inline constexpr Term network_heat_kcal{"network_heat_kcal", "MI36 6-4 (7)", "kcal",
    {"Heat burnt by all plants", "انرژی حرارتی مصرفی همهٔ نیروگاه‌ها"}};
inline constexpr Term fhv_gas_n{"fhv_gas_n", "MI36 6-3 (5)", "kcal/m3",
    {"Network's heating value of gas (FHV_Gas_N)", "متوسط ارزش حرارتی گاز شبکه"}};
inline constexpr Term eta_ave{"eta_ave", "MI36 6-4 (7)", "",
    {"Network's average efficiency (η_Ave)", "متوسط راندمان شبکه"}};
inline constexpr Term eta_ave_pct{"eta_ave_pct", "MI36 6-4 (7)", "%",
    {"Published average efficiency", "متوسط راندمان اعلام‌شده"}};

inline constexpr Term fuel_compensation{"fuel_compensation", "MI36 6-2 (3)", "Rial",
    {"Fuel cost compensation (Cost_Fuel_Comp)", "جبران هزینه سوخت"}};
inline constexpr Term delta_payment_fuel{"delta_payment_fuel", "MI36 6-3 (4)", "Rial",
    {"Fuel difference (ΔPayment_Fuel)", "مابه‌التفاوت سوخت"}};
inline constexpr Term delta_payment_efficiency{"delta_payment_efficiency", "MI36 6-4 (6)", "Rial",
    {"Efficiency reward or penalty (ΔPayment_Efficiency)", "جریمه و پاداش راندمان"}};
inline constexpr Term fuel_cost{"fuel_cost", "MI36 6-5-1 (8)", "Rial",
    {"Cost of fuel (Cost_Fuel)", "هزینه سوخت"}};
inline constexpr Term cash_cost{"cash_cost", "MI36 6-5-1 (9)", "Rial",
    {"Cash part (Cost_Fuel_Cash)", "بخش نقدی هزینه سوخت"}};
inline constexpr Term noncash_cost{"noncash_cost", "MI36 6-5-1 (9)", "Rial",
    {"Non-cash part (Cost_Fuel_NCash)", "بخش غیرنقدی هزینه سوخت"}};
inline constexpr Term gas_equivalent_m3{"gas_equivalent_m3", "MI36 6-5-1 (12)", "m3",
    {"Gas equivalent (Fuel_Gas_Eq)", "گاز معادل"}};
inline constexpr Term gas_equivalent_cost{"gas_equivalent_cost", "MI36 6-5-1 (11)", "Rial",
    {"Cost of the gas equivalent (Cost_Gas_Eq)", "هزینه گاز معادل"}};
inline constexpr Term cash_paid{"cash_paid", "MI36 6-5-2", "",
    {"The plant has paid the cash part", "بخش نقدی پرداخت شده است"}, true};
inline constexpr Term return_applies{"return_applies", "MI36 5-5", "",
    {"The fuel cost is returned", "مشمول برگشت هزینه سوخت است"}, true};
inline constexpr Term fuel_return{"fuel_return", "MI36 6-5-2 (13, 14)", "Rial",
    {"Return of fuel cost (Cost_Fuel_Return)", "برگشت هزینه سوخت"}};
inline constexpr Term total_payment{"total_payment", "MI36 6-5-3", "Rial",
    {"Payments for generation", "کل پرداختی بابت تولید"}};
inline constexpr Term revenue_net_of_fuel{"revenue_net_of_fuel", "MI36 6-5-3 (15)", "Rial",
    {"Revenue net of fuel (Revenue_NF)", "درآمد بدون سوخت"}};

inline constexpr Term consumption_mwh{"consumption_mwh", "MI36 6-5-4", "MWh",
    {"The buyer's consumption (E_Act_Bu)", "مصرف واقعی خریدار"}};
inline constexpr Term all_consumption_mwh{"all_consumption_mwh", "MI36 6-5-4", "MWh",
    {"Consumption of all buyers", "مصرف همهٔ خریداران"}};
inline constexpr Term compensation_pool{"compensation_pool", "MI36 6-5-4 (16)", "Rial",
    {"Compensation of all plants", "جبران هزینه سوخت همهٔ نیروگاه‌ها"}};
inline constexpr Term difference_pool{"difference_pool", "MI36 6-5-5 (17)", "Rial",
    {"Fuel difference of all plants", "مابه‌التفاوت سوخت همهٔ نیروگاه‌ها"}};
inline constexpr Term compensation_share{"fuel_compensation", "MI36 6-5-4 (16)", "Rial",
    {"The buyer's share of the compensation", "سهم خریدار از جبران هزینه سوخت"}};
inline constexpr Term difference_share{"delta_payment_fuel", "MI36 6-5-5 (17)", "Rial",
    {"The buyer's share of the fuel difference", "سهم خریدار از مابه‌التفاوت سوخت"}};

}  // namespace gridsettle::term

namespace gridsettle::note {

inline constexpr Words physical_constant{
    "A constant: 3600 x 1000 / 4.1868.",
    "مقدار ثابت: 3600 x 1000 / 4.1868."};
inline constexpr Words no_return{
    "The plant's fuel cost is not returned (5-5).",
    "نیروگاه مشمول برگشت هزینه سوخت نیست (5-5)."};
inline constexpr Words idle{
    "The plant generated nothing, so every item of its fuel bill is 0 (5-11).",
    "نیروگاه تولیدی نداشته، پس همهٔ اقلام صورتحساب سوخت آن صفر است (5-11)."};
inline constexpr Words highest_heating_value{
    "Default: the plant has no value, so the highest at any plant is used (note 4).",
    "پیش‌فرض: نیروگاه مقداری ندارد و بیشترین مقدار نیروگاه‌ها به کار رفته است (تبصره ۴)."};
inline constexpr Words no_approved_efficiency{
    "Default: no efficiency is approved, and the plant sells all it generates to the grid.",
    "پیش‌فرض: راندمان مصوبی نیست و نیروگاه همهٔ تولید خود را به شبکه می‌فروشد."};
inline constexpr Words same_month_efficiency{
    "Interpretation of note 5: the same month's efficiency is used, so that rewards and penalties cancel.",
    "تفسیر تبصره ۵: راندمان همان ماه به کار می‌رود تا جریمه‌ها و پاداش‌ها یکدیگر را خنثی کنند."};
inline constexpr Words network_members{
    "Interpretation: every billed plant counts, except idle ones.",
    "تفسیر: همهٔ نیروگاه‌های دارای صورتحساب به حساب می‌آیند، جز نیروگاه‌های بدون تولید."};
inline constexpr Words default_fuel_terms{
    "Default: fuel_terms leaves it open, so it is true.",
    "پیش‌فرض: در «شرایط سوخت» تعیین نشده و برقرار فرض شده است."};

}  // namespace gridsettle::note
// clang-format on
