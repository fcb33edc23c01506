// The terms of industrial customers' bills; market/terms.h adds those of the regime market. Clauses are those
// of the procedure for customers above 5 MW, whose parts 1, 2 and 3 are the regimes supply, connection and
// mixed.
#pragma once

#include "rules/common/terms.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr Term vat_pct{"vat_pct", "Bills 1-15", "%",
    {"Rate of value added tax", "نرخ مالیات بر ارزش افزوده"}};
inline constexpr Term duty_pct{"duty_pct", "Bills 1-14", "%",
    {"Rate of electricity duty", "نرخ عوارض برق"}};
inline constexpr Term free_connection_pct{"free_connection_pct", "Bills 1-6", "%",
    {"Surcharge for a free connection", "درصد انشعاب آزاد"}};
inline constexpr Term non_industrial_surcharge_pct{"non_industrial_pct", "Bills 1-8", "%",
    {"Surcharge for non-industrial use", "درصد افزایش بابت مصارف غیرصنعتی"}};
inline constexpr Term licence_expiry_pct{"licence_expiry_pct", "Bills 1-10", "%",
    {"Surcharge for an expired licence", "درصد انقضای اعتبار پروانه"}};
inline constexpr Term season_pct{"season_pct", "Bills 1-12", "%",
    {"Surcharge for summer", "درصد بهای فصل"}};
inline constexpr Term non_industrial_min_pct{"non_industrial_min_pct", "Bills 1-8", "%",
    {"Non-industrial share from which the surcharge applies", "کف سهم مصارف غیرصنعتی"}};
inline constexpr Term non_industrial_max_pct{"non_industrial_max_pct", "Bills 1-9", "%",
    {"Non-industrial share above which the other tariff applies", "سقف سهم مصارف غیرصنعتی"}};
inline constexpr Term demand_floor_pct{"demand_floor_pct", "Bills 1-4", "%",
    {"Least share of the contract that is billed", "کف قدرت مبنای محاسبه"}};
inline constexpr Term power_factor_limit{"power_factor_limit", "Bills 1-11", "",
    {"Power factor below which reactive energy is charged", "حد مجاز ضریب قدرت"}};
inline constexpr Term two_rate_peak_pct{"two_rate_peak_pct", "Bills 1-3", "%",
    {"Share of the peak rate for a two-rate meter", "درصد نرخ اوج‌بار برای کنتور دوزمانه"}};
inline constexpr Term overrun_threshold_pct{"overrun_threshold_pct", "Bills 1-7", "%",
    {"Overrun up to which the lower factor applies", "آستانهٔ تجاوز از قدرت"}};
inline constexpr Term overrun_low_factor{"overrun_low_factor", "Bills 1-7", "",
    {"Factor on a small overrun", "ضریب تجاوز تا آستانه"}};
inline constexpr Term voltage_factor_transmission{"voltage_factor_transmission", "Bills 1-3", "",
    {"Factor at 400 and 230 kV", "ضریب ولتاژ انتقال"}};
inline constexpr Term voltage_factor_subtransmission{"voltage_factor_subtransmission", "Bills 1-3", "",
    {"Factor at 132, 66 and 63 kV", "ضریب ولتاژ فوق توزیع"}};
inline constexpr Term reactive_multiplier{"reactive_multiplier", "Bills 1-11", "",
    {"Multiplier of the loss factor", "مضرب ضریب زیان"}};
inline constexpr Term connection_energy_capped_by_meter{"connection_energy_capped_by_meter", "Bills 3-2", "",
    {"The wholesale part is at most what was read", "بخش عمده‌فروشی به مصرف قرائت‌شده محدود است"}, true};
inline constexpr Term as_if_reuses_billed_surcharges{"as_if_reuses_billed_surcharges", "Bills 1-11", "",
    {"Duty and the reactive charge use the billed surcharges", "عوارض و بهای راکتیو بر اقلام صورتحساب‌شده حساب می‌شود"}, true};
inline constexpr Term season_on_wholesale_energy{"season_on_wholesale_energy", "Bills 3-11", "",
    {"The season line covers wholesale energy too", "بهای فصل شامل انرژی عمده‌فروشی هم هست"}, true};

inline constexpr Term days{"days", "Bills 1-2", "days",
    {"Days of the reading (N)", "تعداد روزهای دوره"}};
inline constexpr Term voltage_kv{"voltage_kv", "Bills 1-3", "kV",
    {"Voltage of the connection", "ولتاژ انشعاب"}};
inline constexpr Term voltage_factor{"voltage_factor", "Bills 1-3", "",
    {"Factor for the voltage", "ضریب ولتاژ"}};
inline constexpr Term contract_kw{"contract_kw", "Bills 1-4", "kW",
    {"Contracted power (C)", "قدرت قراردادی"}};
inline constexpr Term connection_kw{"connection_kw", "Bills 3-2", "kW",
    {"Power under the connection contract (G)", "قدرت قرارداد اتصال"}};
inline constexpr Term demand_kw{"demand_kw", "Bills 1-4", "kW",
    {"Demand read (D)", "قدرت قرائت‌شده"}};
inline constexpr Term non_industrial_share_pct{"non_industrial_share_pct", "Bills 1-8", "%",
    {"Non-industrial share of the contracted power", "سهم مصارف غیرصنعتی"}};
inline constexpr Term read_kwh{"read_kwh", "Bills 1-2", "kWh",
    {"Energy read", "انرژی قرائت‌شده"}};
inline constexpr Term reactive_kvarh{"reactive_kvarh", "Bills 1-11", "kvarh",
    {"Reactive energy read", "انرژی راکتیو قرائت‌شده"}};
inline constexpr Term purchase_kw{"purchase_kw", "Bills 1-2", "kW",
    {"Power bought under a contract", "توان خریداری‌شده"}};
inline constexpr Term hours{"hours", "Bills 1-2", "h",
    {"Hours", "تعداد ساعت"}};
inline constexpr Term bought_kwh{"bought_kwh", "Bills 1-2", "kWh",
    {"Energy bought (M)", "انرژی خریداری‌شده"}};
inline constexpr Term hourly_kwh{"hourly_kwh", "Bills 1-2", "kWh",
    {"Energy of the hourly meter", "مصرف ساعتی"}};
inline constexpr Term read_on_purchase_days_kwh{"read_on_purchase_days_kwh", "Bills 1-2, 2-2", "kWh",
    {"Energy read on days with a purchase", "مصرف روزهای دارای خرید"}};
inline constexpr Term block_kwh{"block_kwh", "Bills 3-2", "kWh",
    {"Energy of the connection contract (B)", "انرژی معادل قرارداد اتصال"}};
inline constexpr Term tariff_kwh{"tariff_kwh", "Bills 1-2, 3-2", "kWh",
    {"Energy billed at the tariff", "انرژی مشمول تعرفه"}};
inline constexpr Term wholesale_kwh{"wholesale_kwh", "Bills 2-2, 3-2", "kWh",
    {"Energy billed at the wholesale price", "انرژی مشمول نرخ عمده‌فروشی"}};
inline constexpr Term energy_rate{"energy_rate", "Bills 1-3", "Rial/kWh",
    {"Tariff rate of energy", "نرخ انرژی"}};
inline constexpr Term demand_rate{"demand_rate", "Bills 1-4", "Rial/kW",
    {"Tariff rate of demand, a month", "نرخ قدرت"}};
inline constexpr Term monthly_fee{"monthly_fee", "Bills 1-5", "Rial",
    {"Subscription, a month", "آبونمان ماهانه"}};
inline constexpr Term reactive_cap{"reactive_cap", "Bills 1-11", "Rial/kvarh",
    {"Most that a kvarh is charged", "سقف بهای انرژی راکتیو"}};
inline constexpr Term transmission_rate{"transmission_rate", "Bills 1-13", "Rial/kW",
    {"Transit rate of transmission, a month", "نرخ ترانزیت انتقال"}};
inline constexpr Term distribution_rate{"distribution_rate", "Bills 1-13", "Rial/kW",
    {"Transit rate of distribution, a month", "نرخ ترانزیت توزیع"}};
inline constexpr Term transit_rate{"transit_rate", "Bills 1-13", "Rial/kW",
    {"Transit rate, a month", "نرخ ترانزیت"}};
inline constexpr Term wholesale_price{"wholesale_price", "Bills 2-3", "Rial/kWh",
    {"Wholesale price of the month before", "نرخ عمده‌فروشی ماه پیش"}};
inline constexpr Term wholesale_rate{"wholesale_rate", "Bills 2-3, 3-3", "Rial/kWh",
    {"Wholesale price without transit (w)", "نرخ عمده‌فروشی بدون ترانزیت"}};
inline constexpr Term covered_kw{"covered_kw", "Bills 1-4, 3-4", "kW",
    {"Power that others supply (Y)", "توان تأمین‌شده از دیگران"}};
inline constexpr Term billed_kw_hours{"billed_kw_hours", "Bills 1-4, 3-4", "kW h",
    {"Demand billed, summed over the hours", "جمع ساعتی قدرت مبنای محاسبه"}};
inline constexpr Term overrun_ratio{"overrun_ratio", "Bills 1-7", "",
    {"Overrun as a share of the demand (r)", "نسبت تجاوز از قدرت"}};
inline constexpr Term unlicensed_days{"unlicensed_days", "Bills 1-10", "days",
    {"Days without a licence", "روزهای بدون پروانهٔ معتبر"}};
inline constexpr Term summer_days{"summer_days", "Bills 1-12", "days",
    {"Days in Tir, Mordad and Shahrivar", "روزهای تیر، مرداد و شهریور"}};
inline constexpr Term power_factor{"power_factor", "Bills 1-11", "",
    {"Power factor", "ضریب قدرت"}};
inline constexpr Term loss_factor{"loss_factor", "Bills 1-11", "",
    {"Loss factor", "ضریب زیان"}};
inline constexpr Term extra_charge{"extra_charge", "Later decrees", "Rial",
    {"A charge of a later decree", "قلم افزوده"}};

inline constexpr Term energy_as_if{"energy_as_if", "Bills 1-6", "Rial",
    {"Energy, had the network supplied all of it (En*)", "بهای انرژی با فرض تأمین کامل از شبکه"}};
inline constexpr Term demand_as_if{"demand_as_if", "Bills 1-6", "Rial",
    {"Demand, had the network supplied all of it (Dem*)", "بهای قدرت با فرض تأمین کامل از شبکه"}};
inline constexpr Term wholesale_as_if{"wholesale_as_if", "Bills 2-5", "Rial",
    {"All energy at the wholesale rate (Ew*)", "بهای کل انرژی به نرخ عمده‌فروشی"}};
inline constexpr Term non_industrial_as_if{"non_industrial_as_if", "Bills 1-11", "Rial",
    {"Non-industrial surcharge on the as-if amounts", "مصارف غیرصنعتی با فرض تأمین کامل از شبکه"}};
inline constexpr Term licence_expiry_as_if{"licence_expiry_as_if", "Bills 1-11", "Rial",
    {"Licence surcharge on the as-if amounts", "انقضای پروانه با فرض تأمین کامل از شبکه"}};
inline constexpr Term season_as_if{"season_as_if", "Bills 1-14", "Rial",
    {"Season surcharge on the as-if amounts", "بهای فصل با فرض تأمین کامل از شبکه"}};

inline constexpr Term tariff_energy{"tariff_energy", "Bills 1-3, 3-3", "Rial",
    {"Energy at the tariff", "بهای انرژی"}};
inline constexpr Term wholesale_energy{"wholesale_energy", "Bills 2-3, 3-3", "Rial",
    {"Energy at the wholesale price", "بهای انرژی به نرخ عمده‌فروشی"}};
inline constexpr Term demand{"demand", "Bills 1-4, 3-4", "Rial",
    {"Demand", "بهای قدرت"}};
inline constexpr Term subscription{"subscription", "Bills 1-5, 2-4, 3-5", "Rial",
    {"Subscription", "آبونمان"}};
inline constexpr Term free_connection{"free_connection", "Bills 1-6", "Rial",
    {"Free connection", "تفاوت تعرفه انشعاب آزاد"}};
inline constexpr Term overrun{"overrun", "Bills 1-7, 2-5, 3-6", "Rial",
    {"Overrun of the contracted power", "تجاوز از قدرت"}};
inline constexpr Term non_industrial{"non_industrial", "Bills 1-8, 3-7", "Rial",
    {"Non-industrial use", "مصارف غیرصنعتی"}};
inline constexpr Term licence_expiry{"licence_expiry", "Bills 1-10, 3-9", "Rial",
    {"Expired licence", "تفاوت انقضای اعتبار پروانه"}};
inline constexpr Term reactive{"reactive", "Bills 1-11, 2-6, 3-10", "Rial",
    {"Reactive energy", "بهای انرژی راکتیو"}};
inline constexpr Term season{"season", "Bills 1-12, 3-11", "Rial",
    {"Season", "بهای فصل"}};
inline constexpr Term transit{"transit", "Bills 1-13, 2-7, 3-12", "Rial",
    {"Transit", "هزینه ترانزیت"}};
inline constexpr Term extra{"extra", "Later decrees", "Rial",
    {"Charges of later decrees", "سایر اقلام"}};
inline constexpr Term duty{"duty", "Bills 1-14, 2-8, 3-13", "Rial",
    {"Electricity duty", "عوارض برق"}};
inline constexpr Term vat{"vat", "Bills 1-15, 2-9, 3-14", "Rial",
    {"Value added tax", "مالیات بر ارزش افزوده"}};
inline constexpr Term total{"total", "Bills 1-16, 2-10, 3-15", "Rial",
    {"Total", "مبلغ صورتحساب"}};

}  // namespace gridsettle::term

namespace gridsettle::note {

inline constexpr Words not_in_regime{
    "The customer's regime has no such line.",
    "این قلم در روش محاسبهٔ قبض مشترک وجود ندارد."};
inline constexpr Words does_not_apply{
    "The condition for this line is not met.",
    "شرط این قلم برقرار نیست."};
inline constexpr Words no_standing_warning{
    "No overrun was warned of before the first day.",
    "پیش از آغاز دوره اخطار تجاوز از قدرت داده نشده است."};
inline constexpr Words month_of_30_days{
    "Interpretation: a month has 30 days, or 720 hours.",
    "تفسیر: هر ماه ۳۰ روز یا ۷۲۰ ساعت است."};
inline constexpr Words overrun_ratio{
    "Interpretation: the excess over the demand read; the printed ratio is inverted.",
    "تفسیر: نسبت مازاد به قدرت قرائت‌شده؛ نسبت چاپ‌شده وارونه است."};
inline constexpr Words by_hourly_meter{
    "Interpretation: in proportion to the hourly meter.",
    "تفسیر: به نسبت مصرف ساعتی."};
inline constexpr Words by_band_hours{
    "Interpretation: in proportion to the band's hours on those days.",
    "تفسیر: به نسبت ساعت‌های این بازه در آن روزها."};
inline constexpr Words block_ignores_meter{
    "Interpretation: as printed, the wholesale part does not depend on the meter.",
    "تفسیر: مطابق متن، بخش عمده‌فروشی به قرائت کنتور بستگی ندارد."};
inline constexpr Words as_if_surcharge{
    "Interpretation: computed again on the as-if amounts, so that it does not depend on who sold the energy.",
    "تفسیر: دوباره بر مبالغ فرضی حساب می‌شود تا به فروشندهٔ انرژی بستگی نداشته باشد."};
inline constexpr Words other_tariff{
    "Interpretation: above the limit, only billed energy and demand use the other tariff.",
    "تفسیر: بالاتر از سقف، تنها بهای انرژی و قدرت با تعرفهٔ سایر مصارف حساب می‌شود."};
inline constexpr Words season_on_supply_part{
    "Interpretation of 3-11: the season line covers the supply part only.",
    "تفسیر 3-11: بهای فصل تنها شامل بخش تأمین است."};
inline constexpr Words transit_averaged{
    "Interpretation: the note to 1-13 holds in every regime, and a contract pays only for its own days.",
    "تفسیر: تبصرهٔ 1-13 در همهٔ قراردادها برقرار است و هر قرارداد تنها برای روزهای خود ترانزیت می‌پردازد."};
inline constexpr Words no_reactive_reading{
    "Default: no reactive energy was read, so none is charged.",
    "پیش‌فرض: انرژی راکتیو قرائت نشده و بهایی ندارد."};

}  // namespace gridsettle::note
// clang-format on
