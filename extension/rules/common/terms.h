// The terms and notes that several procedures use.
#pragma once

#include "rules/trace/term.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr Term energy_mwh{"energy_mwh", "MI36 6-1-1, MI35 6-1", "MWh",
    {"Net energy generated", "انرژی خالص تولیدی"}};
inline constexpr Term loss_pct{"loss_pct", "MI35 5-4", "%",
    {"Loss to the reference node (L)", "تلفات تا گره مرجع"}};
inline constexpr Term after_loss{"after_loss", "MI35 5-4", "",
    {"Share that reaches the reference node (1 - L)", "سهم رسیده به گره مرجع"}};
inline constexpr Term leftover_rial{"leftover_rial", "Interpretation", "Rial",
    {"A Rial that whole shares left over", "ریال باقی‌مانده از تسهیم"}};
inline constexpr Term own_data{"own_data", "", "",
    {"The database holds one company's data", "داده‌ها فقط مربوط به یک شرکت است"}};

}  // namespace gridsettle::term

namespace gridsettle::note {

inline constexpr Words averaged_over_days{
    "The value changed within the period, so it is averaged over the days.",
    "این مقدار در طول دوره تغییر کرده و میانگین روزانهٔ آن به کار رفته است."};
inline constexpr Words shipped_default{
    "Default: the value that comes with gridsettle, since parameters has no row in force.",
    "پیش‌فرض: مقدار همراه برنامه، چون ردیف معتبری در «پارامترها» نیست."};
inline constexpr Words published{
    "The published value takes the place of the computed one.",
    "مقدار اعلام‌شده جایگزین مقدار محاسبه‌شده است."};
inline constexpr Words largest_remainders{
    "Interpretation: the Rials left over go one each to the largest remainders, so that the shares add up to the pool.",
    "تفسیر: ریال‌های باقی‌مانده یکی‌یکی به بزرگ‌ترین باقی‌مانده‌ها می‌رسد تا جمع سهم‌ها با کل برابر شود."};
inline constexpr Words sum_over_parties{
    "The sum over all parties of that kind.",
    "جمع همهٔ طرف‌های هم‌نوع."};
inline constexpr Words total_of_all_parties{
    "A total over all parties, which explain() opens for the party 'network'.",
    "جمع همهٔ طرف‌ها، که explain() آن را برای طرف network باز می‌کند."};

}  // namespace gridsettle::note
// clang-format on
