// What a dispute says, in both languages. It speaks to the issuer of the statement.
#pragma once

#include "base/output/voice.h"

// clang-format off
namespace gridsettle::loaders::dispute_phrase {

inline constexpr Phrase title{"Dispute of the statement of {}", "اعتراض به صورتحساب {}"};
inline constexpr Phrase agreed_title{"Check of the statement of {}", "بررسی صورتحساب {}"};
inline constexpr Phrase disputed{"Dispute", "اعتراض"};
inline constexpr Phrase agreed{"Agreed", "بدون مغایرت"};
inline constexpr Phrase addressee{"To", "گیرنده"};
inline constexpr Phrase date{"Date", "تاریخ"};
inline constexpr Phrase number{"Number of your statement", "شمارهٔ صورتحساب شما"};
inline constexpr Phrase signer{"Name and position", "نام و سمت"};
inline constexpr Phrase signature{"Signature and seal", "امضا و مهر"};
inline constexpr Phrase basis{"Our calculation", "مبنای محاسبهٔ ما"};
inline constexpr Phrase present_inputs{"From our present data", "داده‌های کنونی ما"};
inline constexpr Phrase tolerance{"Differences left out, up to (Rial)", "سقف مغایرت قابل اغماض (ریال)"};
inline constexpr Phrase incomplete{
    "Some inputs of our calculation are missing, so this document is not complete.",
    "به علت نقص اطلاعات، این سند کامل نیست."};
inline constexpr Phrase observed_rules{
    "We have no official text of the rules of this bill. Our calculation follows rules that are observed from companies' bills.",
    "متن رسمی قواعد این صورتحساب را در دست نداریم. محاسبهٔ ما بر پایهٔ قواعدی است که از صورتحساب‌های شرکت‌های توزیع به دست آمده است."};

inline constexpr Phrase amount{"Correction that we ask for (Rial)", "مبلغ اصلاح درخواستی (ریال)"};
inline constexpr Phrase nothing_asked{"We ask for no correction (Rial)", "اصلاحی درخواست نمی‌شود (ریال)"};
inline constexpr Phrase no_amount{"The net amount is not disputed.", "مبلغ خالص مورد اعتراض نیست."};

inline constexpr Phrase lines{"Disputed lines", "اقلام مورد اعتراض"};
inline constexpr Phrase theirs{"Your statement", "صورتحساب شما"};
inline constexpr Phrase ours{"Our calculation", "محاسبهٔ ما"};
inline constexpr Phrase claimed{"Claimed", "مورد مطالبه"};
inline constexpr Phrase absent{"none", "ندارد"};
inline constexpr Phrase lines_note{
    "In Rials. We pay a positive amount, and are paid a negative one. The difference is your amount less ours.",
    "مبالغ به ریال است. مبلغ مثبت را ما می‌پردازیم و مبلغ منفی به ما پرداخت می‌شود. اختلاف، مبلغ شما منهای مبلغ ماست."};
inline constexpr Phrase whole_statement{"Total of the whole statement", "جمع کل صورتحساب"};
inline constexpr Phrase cause{"Your amount for “{}” {}.", "مبلغ شما در «{}» {}."};
inline constexpr Phrase unchecked{"Lines that we have not checked", "اقلامی که بررسی نکرده‌ایم"};
inline constexpr Phrase unchecked_note{"We claim nothing on them, or on their taxes.", "بابت این اقلام و مالیات و عوارض آن‌ها مطالبه‌ای نداریم."};

inline constexpr Phrase effects{"What accounts for the differences", "علل مغایرت"};
inline constexpr Phrase of_hours{"Hours in which the cost of support differs", "ساعت‌های دارای مغایرت در هزینهٔ پشتیبانی"};
inline constexpr Phrase remainder{"Not explained by these figures", "مغایرتی که با این ارقام توضیح داده نمی‌شود"};
inline constexpr Phrase billed_and_ours{"{0}{2} billed, {1} by our figures", "{0}{2} در صورتحساب، {1} طبق ارقام ما"};
inline constexpr Phrase effects_note{
    "Quantities account for the change in a line when we compute it again with your quantities in place of ours. "
    "A value of the network that you do not state is the one that your quantities give.",
    "سهم کمیت‌ها تغییری است که با گذاشتن کمیت‌های شما به جای کمیت‌های ما در مبلغ آن قلم پدید می‌آید. "
    "مقدار شبکه‌ای که در صورتحساب شما نیامده، از کمیت‌های شما به دست آمده است."};

inline constexpr Phrase hours{"Hours in which the cost of support differs (Rial)", "مغایرت‌های ساعتی هزینهٔ پشتیبانی (ریال)"};
inline constexpr Phrase hour{"Hour", "ساعت"};
inline constexpr Phrase day_and_hour{"{}, hour {}", "{}، ساعت {}"};
inline constexpr Phrase implied_costs{
    "Where your statement gives no cost for an hour, we have computed it from your quantities.",
    "هر جا صورتحساب شما هزینهٔ ساعتی را نیاورده است، آن را از کمیت‌های شما حساب کرده‌ایم."};
inline constexpr Phrase quantities{"Quantities that differ", "کمیت‌های مغایر"};
inline constexpr Phrase whole_month{"The whole month", "کل ماه"};

// These are for our own user.
inline constexpr Phrase none_for_stranger{"{} gets no dispute, since it has no bill of {} here.", "برای {} اعتراضی نوشته نشد، چون صورتحسابی برای ماه {} آن محاسبه نشده است."};
inline constexpr Phrase none_while_unknown{
    "{} gets no dispute, since its bill of {} cannot be checked; reconcile without --format says why.",
    "برای {} اعتراضی نوشته نشد، چون صورتحساب ماه {} آن قابل بررسی نیست؛ علت را reconcile بدون --format می‌گوید."};
inline constexpr Phrase none_written{"no dispute is written", "اعتراضی نوشته نشد"};

}  // namespace gridsettle::loaders::dispute_phrase
// clang-format on
