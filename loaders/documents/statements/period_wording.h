// What a statement over several months or parties says, in both languages.
#pragma once

#include "documents/statements/wording.h"

// clang-format off
namespace gridsettle::loaders::phrase {

inline constexpr Phrase period_title{"Statement of account, {}", "گردش حساب، {}"};
inline constexpr Phrase summary_title{"Summary of statements, {}", "خلاصهٔ صورتحساب‌ها، {}"};
inline constexpr Phrase whole_year{"the year {}", "سال {}"};
inline constexpr Phrase up_to_run{"Up to run {}", "تا صورتحساب شمارهٔ {}"};
inline constexpr Phrase has_drafts{
    "Some of these amounts have not been issued. They may change, and nothing is due under them.",
    "بخشی از این مبالغ صادر نشده است. این بخش ممکن است تغییر کند و مبنای پرداخت نیست."};

inline constexpr Phrase sum_of_period{"Sum of the period (Rial)", "جمع دوره (ریال)"};
inline constexpr Phrase no_further_bill{
    "Each amount is due under the statement of its month. This is their sum, and not a further bill.",
    "هر مبلغ بر پایهٔ صورتحساب ماه خود پرداخت می‌شود. این برگ جمع آن‌هاست و صورتحساب تازه‌ای نیست."};

inline constexpr Phrase months_and_corrections{"Months and corrections", "ماه‌ها و اصلاحیه‌ها"};
inline constexpr Phrase first_entry{"{0}: run {1}", "{0}: صورتحساب شمارهٔ {1}"};
inline constexpr Phrase correction_entry{"{0}: correction, run {1}", "{0}: اصلاحیه، صورتحساب شمارهٔ {1}"};
inline constexpr Phrase draft_entry{"{0}: not issued", "{0}: صادرنشده"};
inline constexpr Phrase entry_amount{"Amount", "مبلغ"};
inline constexpr Phrase month_total{"Total of the month", "جمع ماه"};
inline constexpr Phrase running_sum{"Running sum", "مانده"};

inline constexpr Phrase cost_of_kwh{"Cost of a kWh (Rial)", "بهای تمام‌شدهٔ هر کیلووات‌ساعت (ریال)"};
inline constexpr Phrase month_heading{"Month", "ماه"};
inline constexpr Phrase all_months{"All months", "جمع دوره"};
inline constexpr Phrase energy_used{"Energy (kWh)", "انرژی (کیلووات‌ساعت)"};
inline constexpr Phrase billed{"Bills (Rial)", "صورتحساب‌ها (ریال)"};
inline constexpr Phrase purchased{"Purchases (Rial)", "خریدها (ریال)"};
inline constexpr Phrase per_kwh{"Rial/kWh", "ریال بر کیلووات‌ساعت"};
inline constexpr Phrase cost_note{
    "The cost is the bills with duty and VAT, plus what the sellers are paid, divided by the energy that was read. "
    "It is unknown if a purchase has no price.",
    "بهای تمام‌شده برابر است با جمع صورتحساب‌ها (با عوارض و مالیات) و مبلغ پرداختی به فروشندگان، "
    "تقسیم بر انرژی قرائت‌شده. اگر نرخ یکی از خریدها ثبت نشده باشد، نامعلوم است."};

inline constexpr Phrase parties{"Parties", "طرف‌های حساب"};
inline constexpr Phrase several_parties{"Several parties", "چند طرف حساب"};
inline constexpr Phrase of_owner{"Owner", "مالک"};
inline constexpr Phrase party_name{"Name", "نام"};
inline constexpr Phrase grand_total{"Grand total", "جمع کل"};
inline constexpr Phrase grand_total_in_rials{"Grand total (Rial)", "جمع کل (ریال)"};

}  // namespace gridsettle::loaders::phrase
// clang-format on
