// The terms of out-of-market commitments (MI35 rev. 3).
#pragma once

#include "rules/common/terms.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr Term commitment_mwh{"commitment_mwh", "MI35 5-5", "MWh",
    {"A contract's commitment", "تعهد قرارداد"}};
inline constexpr Term committed_mwh{"committed_mwh", "MI35 5-5", "MWh",
    {"The plant's commitments (E_Co_Total)", "کل تعهد خارج از بازار نیروگاه"}};
inline constexpr Term declared_mw{"declared_mw", "MI35 5-4", "MW",
    {"Declared capability", "قابلیت تولید ابرازشده"}};
inline constexpr Term all_declared_mw{"all_declared_mw", "MI35 notes 3, 4", "MW",
    {"Declared by all of the units", "قابلیت تولید ابرازشدهٔ همهٔ واحدها"}};
inline constexpr Term practical_mw{"practical_mw", "MI35 note 1", "MW",
    {"Practical capacity", "قدرت عملی"}};
inline constexpr Term internal_use_pct{"internal_use_pct", "MI35 5-4", "%",
    {"Internal use", "درصد مصرف داخلی"}};
inline constexpr Term max_mw{"max_mw", "MI35 5-4 (2)", "MW",
    {"The most that can be committed (E_Co_Max)", "سقف تعهد خارج از بازار"}};
inline constexpr Term part_mwh{"part_mwh", "MI35 notes 3, 4", "MWh",
    {"A contract type's part of the commitments", "سهم هر نوع قرارداد از تعهد"}};
inline constexpr Term support_run_mwh{"support_run_mwh", "MI35 5-5 (3)", "MWh",
    {"Committed beyond the units' limit (E_Support_Run)", "تعهد مازاد بر سقف واحدها"}};
inline constexpr Term allocated_mwh{"allocated_mwh", "MI35 5-5 (3)", "MWh",
    {"Allocated to the units (the sum of E_Co)", "تعهد تخصیص‌یافته به واحدها"}};
inline constexpr Term actual_mw{"actual_mw", "MI35 6-1", "MW",
    {"Actual capability", "قابلیت تولید واقعی"}};
inline constexpr Term dev2{"dev2", "MI35 6-1", "MW",
    {"Deviation of type 2", "انحراف نوع ۲"}};
inline constexpr Term dev3{"dev3", "MI35 6-1", "MW",
    {"Deviation of type 3", "انحراف نوع ۳"}};
inline constexpr Term dev5{"dev5", "MI35 6-1", "MW",
    {"Deviation of type 5", "انحراف نوع ۵"}};
inline constexpr Term dev6{"dev6", "MI35 6-1", "MW",
    {"Deviation of type 6", "انحراف نوع ۶"}};
inline constexpr Term dev8{"dev8", "MI35 6-1", "MW",
    {"Deviation of type 8", "انحراف نوع ۸"}};
inline constexpr Term x_main{"x_main", "MI35 4-2 (1)", "",
    {"Maintenance has just begun, so dev6 does not count (X_Main)", "آغاز تعمیرات؛ انحراف نوع ۶ به حساب نمی‌آید"}, true};
inline constexpr Term capability_mw{"capability_mw", "MI35 6-1 (5)", "MW",
    {"Actual capability and excused deviations", "قابلیت تولید واقعی و انحراف‌های مجاز"}};
inline constexpr Term shortfall_mwh{"shortfall_mwh", "MI35 6-1 (5)", "MWh",
    {"Shortfall (A)", "کسری تأمین تعهد"}};
inline constexpr Term support_mwh{"support_mwh", "MI35 6-1 (4)", "MWh",
    {"Energy that the market supplies for the plant", "انرژی پشتیبانی"}};

inline constexpr Term energy_payment{"energy_payment", "MI35 6-1 (7)", "Rial",
    {"Payment for energy", "پرداختی بابت انرژی"}};
inline constexpr Term opportunity_payment{"opportunity_payment", "MI35 6-1 (6)", "Rial",
    {"Payment for lost opportunity", "پرداختی بابت سلب فرصت"}};
inline constexpr Term gsd_penalty{"gsd_penalty", "MI35 6-1 (6)", "Rial",
    {"Schedule penalty under fuel restriction", "جریمهٔ اختلال در آرایش تولید با محدودیت سوخت"}};
inline constexpr Term gsd_nf_penalty{"gsd_nf_penalty", "MI35 6-1 (6)", "Rial",
    {"Schedule penalty without fuel restriction", "جریمهٔ اختلال در آرایش تولید بدون محدودیت سوخت"}};
inline constexpr Term noncooperation_penalty{"noncooperation_penalty", "MI35 6-1 (6)", "Rial",
    {"Penalty for non-cooperation", "جریمهٔ عدم همکاری"}};
inline constexpr Term payments{"payments", "MI35 6-1 (6)", "Rial",
    {"Payments to all plants", "پرداختی به همهٔ نیروگاه‌ها"}};
inline constexpr Term penalties{"penalties", "MI35 6-1 (6)", "Rial",
    {"Penalties of all plants", "جریمه‌های همهٔ نیروگاه‌ها"}};
inline constexpr Term market_cost{"market_cost", "MI35 6-1 (6)", "Rial",
    {"What the market paid for energy (C)", "هزینهٔ خرید انرژی بازار"}};
inline constexpr Term market_energy_mwh{"market_energy_mwh", "MI35 6-1 (6)", "MWh",
    {"Energy sold in the market (D)", "انرژی فروخته‌شده در بازار"}};
inline constexpr Term sold_mwh{"sold_mwh", "MI35 6-1 (7)", "MWh",
    {"Energy that the plant sold in the market (F)", "انرژی فروخته‌شدهٔ نیروگاه در بازار"}};
inline constexpr Term market_price{"market_price", "MI35 6-1 (6)", "Rial/MWh",
    {"The market's average price (C/D)", "متوسط نرخ انرژی بازار"}};
inline constexpr Term plant_price{"plant_price", "MI35 6-1 (7)", "Rial/MWh",
    {"The plant's average price (E/F)", "متوسط نرخ انرژی نیروگاه"}};
inline constexpr Term support_price{"price", "MI35 6-1 (4)", "Rial/MWh",
    {"Price of support", "نرخ پشتیبانی"}};
inline constexpr Term cpf{"cpf", "MI35 6-1 (4)", "",
    {"Capacity price factor (CPF)", "ضریب بهای آمادگی"}};
inline constexpr Term capacity_base_rate{"capacity_base_rate", "MI35 6-1 (4)", "Rial/MW",
    {"Base rate of capacity (BAR)", "نرخ پایهٔ آمادگی"}};
inline constexpr Term support_cost{"support_cost", "MI35 6-1 (4)", "Rial",
    {"Cost of support (Cost_Support_Fin)", "هزینهٔ پشتیبانی از معاملات خارج از بازار"}};

}  // namespace gridsettle::term

namespace gridsettle::note {

inline constexpr Words set_aside{
    "Interpretation of note 2: a unit in planned maintenance is set aside from the first hour that ends after its start.",
    "تفسیر تبصره ۲: واحد در تعمیرات برنامه‌ریزی‌شده، از نخستین ساعتی که پس از آغاز تعمیرات پایان می‌یابد کنار گذاشته می‌شود."};
inline constexpr Words one_group{
    "Interpretation: nothing is declared, so the units form one group.",
    "تفسیر: چیزی ابراز نشده، پس واحدها یک گروه به شمار می‌آیند."};
inline constexpr Words ratio_dropped{
    "Interpretation: the other ratio drops out, since its denominator is 0 or less.",
    "تفسیر: نسبت دیگر کنار می‌رود، چون مخرج آن صفر یا منفی است."};
inline constexpr Words no_support{
    "The plant needed no support.",
    "نیروگاه به پشتیبانی نیاز نداشته است."};
inline constexpr Words sum_of_hours{
    "The sum of the hours with support.",
    "جمع ساعت‌های دارای پشتیبانی."};
inline constexpr Words one_hour{
    "Give explain() this day and hour to open it.",
    "برای باز کردن آن، همین روز و ساعت را به explain() بدهید."};
inline constexpr Words no_internal_use{
    "An industrial plant declares net power, so its internal use is 0.",
    "نیروگاه صنعتی توان خالص را ابراز می‌کند، پس مصرف داخلی آن صفر است."};

}  // namespace gridsettle::note
// clang-format on
