// Everything that reconciling says, in both languages.
#pragma once

#include "words/words.h"

namespace gridsettle::analysis {

// A finding follows the name of its line, so it has no subject.
struct CauseKind {
    std::string_view code;
    Words finding;
    // What our own user can do. A dispute leaves it out.
    Words advice{};
    // A dispute does not give a cause that is about our own database, or that says no more than its tables.
    bool is_ground = true;
};

// The formatter miscounts the width of Persian text.
// clang-format off
namespace cause {

inline constexpr Words load_more_digits{"load more digits", "رقم‌های بیشتری بارگذاری کنید"};
inline constexpr Words did_you_mean{"(did you mean {nearest}?)", "(آیا منظور «{nearest}» است؟)"};

inline constexpr CauseKind reversed_sign{"reversed_sign", {"has the opposite sign", "علامت مخالف دارد"},
    {"here a positive amount is one that the party pays", "مبلغ مثبت یعنی بدهی طرف حساب"}};
inline constexpr CauseKind toman{"toman",
    {"is a tenth of ours, as if it were in Tomans", "یک‌دهم مبلغ محاسبه‌شده است، گویی به تومان نوشته شده است"}};
inline constexpr CauseKind wrong_sum{"wrong_sum", {"is not the sum of their own lines, which is {sum}",
    "با جمع اقلام خود آن صورتحساب، که {sum} ریال است، مطابقت ندارد"}};
inline constexpr CauseKind follows{"follows", {"comes after {item}, and may follow from it",
    "مغایرت دارد، که احتمالاً ناشی از مغایرت «{label}» است"}, {}, false};

inline constexpr CauseKind unknown_party{"unknown_party", {"is of a party that has no lines here {hint}",
    "مربوط به طرف حسابی است که قلمی برای آن محاسبه نشده است {hint}"}, {}, false};
inline constexpr CauseKind unknown_line{"unknown_line", {"is not among the party's lines here",
    "جزو اقلام محاسبه‌شدهٔ این طرف حساب نیست"}, {}, false};
inline constexpr CauseKind unknown_line_of_reference{"unknown_line",
    {"is not among the party's lines here with the reference {reference}",
     "جزو اقلام محاسبه‌شدهٔ صورتحساب {reference} این طرف حساب نیست"}, {}, false};
inline constexpr CauseKind unknown_item{"unknown_item",
    {"is not checked, since it is not an item here {hint}", "بررسی نشد، چون قلم شناخته‌شده‌ای نیست {hint}"}, {}, false};
inline constexpr CauseKind unknown_wording{unknown_item.code,
    {"is not checked, since its wording is not known {hint}", "بررسی نشد، چون عنوان آن شناخته‌شده نیست {hint}"},
    {"add the wording to wordings, or the charge to extra_charges", "عنوان را به wordings بیفزایید، یا هزینه را در extra_charges وارد کنید"}, false};
inline constexpr CauseKind no_rule{"no_rule",
    {"is not checked, since we have no rule for it", "بررسی نشد، چون قاعده‌ای برای محاسبهٔ آن نداریم"}, {}, false};
inline constexpr CauseKind taken_as_printed{"taken_as_printed",
    {"is taken as printed and not checked, since its rate was left blank", "همان‌طور که چاپ شده پذیرفته شد و بررسی نشد، چون نرخ آن خالی است"}, {}, false};
inline constexpr CauseKind placed_by_amount{"placed_by_amount",
    {"is taken to be their line “{wording}”, which has its amount", "همان ردیف «{wording}» دانسته شد، چون مبلغ آن دو یکی است"}, {}, false};
inline constexpr CauseKind tax_on_unchecked{"tax_on_unchecked",
    {"includes {amount} Rials on lines that we have not checked, which we do not claim",
     "شامل {amount} ریال بابت اقلام بررسی‌نشده است، که آن را مطالبه نمی‌کنیم"}};
inline constexpr CauseKind bill_not_given{"bill_not_given",
    {"is on a bill that the file does not give, so it is not claimed", "از صورتحسابی است که در فایل نیامده است، پس مطالبه نمی‌شود"}, {}, false};
inline constexpr CauseKind credit_by_other_name{"credit_by_other_name",
    {"may be the credit that is not checked, so it is not claimed", "شاید همان بستانکاری بررسی‌نشده باشد، پس مطالبه نمی‌شود"}};
inline constexpr CauseKind untyped_sign{reversed_sign.code,
    {"has the opposite sign, and no sum shows that it was billed so; it is not claimed", "علامت مخالف دارد، و هیچ جمعی نشان نمی‌دهد که همین‌طور حساب شده باشد؛ پس مطالبه نمی‌شود"},
    {"type a credit with a minus sign", "بستانکاری را با علامت منفی بنویسید"}};
inline constexpr CauseKind total_alone{"total_alone",
    {"may hold arrears or a late fee, so it is not claimed", "شاید بدهی گذشته یا جریمهٔ دیرکرد را در بر داشته باشد، پس مطالبه نمی‌شود"},
    {"give the bill's lines", "اقلام قبض را وارد کنید"}};
inline constexpr CauseKind missing_input{"missing_input", {"lacks an input here", "به علت نقص اطلاعات محاسبه نشد"},
    {"the month's findings say which", "جزئیات در یافته‌های ماه آمده است"}, false};

inline constexpr CauseKind flipped_switch{"switch", {"agrees with the switch {switch} set to {value}",
    "با مبلغ محاسبه‌شده مطابق می‌شود اگر پارامتر {switch} برابر {value} باشد"}};
inline constexpr CauseKind rounded_heat{"rounding", {"agrees with fhv_gas_n rounded to {heat}",
    "با مبلغ محاسبه‌شده مطابق می‌شود اگر ارزش حرارتی گاز شبکه به {heat} گرد شود"}};
inline constexpr CauseKind rounded_eta{"rounding", {"agrees with eta_ave rounded to {eta}%",
    "با مبلغ محاسبه‌شده مطابق می‌شود اگر راندمان متوسط به {eta} درصد گرد شود"}};
inline constexpr CauseKind rounded_heat_and_eta{"rounding",
    {"agrees with fhv_gas_n rounded to {heat} and eta_ave rounded to {eta}%",
     "با مبلغ محاسبه‌شده مطابق می‌شود اگر ارزش حرارتی گاز شبکه به {heat} و راندمان متوسط به {eta} درصد گرد شود"}};
inline constexpr CauseKind published_heat{"rounding", {"is within the rounding of the published fhv_gas_n {heat:18}",
    "در حد خطای گرد کردن ارزش حرارتی اعلام‌شده ({heat:18}) مغایرت دارد"}, load_more_digits};
inline constexpr CauseKind published_eta{"rounding", {"is within the rounding of the published eta_ave {eta:18}%",
    "در حد خطای گرد کردن راندمان متوسط اعلام‌شده ({eta:18} درصد) مغایرت دارد"}, load_more_digits};
inline constexpr CauseKind published_heat_and_eta{"rounding",
    {"is within the rounding of the published fhv_gas_n {heat:18} and eta_ave {eta:18}%",
     "در حد خطای گرد کردن ارزش حرارتی ({heat:18}) و راندمان متوسط ({eta:18} درصد) اعلام‌شده مغایرت دارد"}, load_more_digits};
inline constexpr CauseKind rounded_prices{"rounding",
    {"is within the rounding of the hourly market prices to whole Rials",
     "در حد خطای گرد کردن قیمت‌های ساعتی بازار به ریال مغایرت دارد"}};
inline constexpr CauseKind exemption{"exemption", {"agrees with {column} set to {value} in customer_terms",
    "با مبلغ محاسبه‌شده مطابق می‌شود اگر در شرایط مشترکان، {column} برابر «{value}» باشد"}};
inline constexpr CauseKind practice{"practice", {"agrees with {column} set to {value} in network_terms",
    "با مبلغ محاسبه‌شده مطابق می‌شود اگر در رویه‌های شرکت توزیع، {column} برابر «{value}» باشد"}};
inline constexpr CauseKind earlier_transit_rate{"earlier_transit_rate",
    {"agrees with the transit rate of the month before", "با مبلغ محاسبه‌شده مطابق می‌شود اگر نرخ ترانزیت ماه پیش به کار رود"}};
inline constexpr CauseKind other_tariff{"other_tariff", {"agrees with the tariff {tariff} in place of the customer's own",
    "با مبلغ محاسبه‌شده مطابق می‌شود اگر به جای تعرفهٔ مشترک، تعرفهٔ {tariff} به کار رود"}};

}  // namespace cause

namespace effect {

inline constexpr Words one_hour{"{count} hour", "{count} ساعت"};
inline constexpr Words hours{"{count} hours", "{count} ساعت"};
inline constexpr Words one_quantity{"{quantity} {part}", "{label} {part}"};
inline constexpr Words quantities{"the quantities that differ", "کمیت‌های مغایر"};
inline constexpr Words whole{"differs by {difference} Rials, all of it because of {source}",
    "{difference} ریال مغایرت دارد، که تماماً ناشی از {source} است"};
inline constexpr Words partial{
    "differs by {difference} Rials: {amount} because of {source}, and {rest} that is not explained",
    "{difference} ریال مغایرت دارد: {amount} ریال ناشی از {source} است، و علت {rest} ریال معلوم نیست"};
inline constexpr Words without_line{"would differ by {amount} Rials because of {source}",
    "به علت {source}، {amount} ریال مغایرت دارد"};
inline constexpr Words unpriced{"differs in {source}, and not all of their costs are known",
    "در {source} مغایرت دارد، و هزینهٔ همهٔ آن‌ها معلوم نیست"};
inline constexpr Words published_averages{
    "We have used the network's averages as they were published. A correction of these quantities will move the averages too, and the corrected lines with them.",
    "متوسط‌های شبکه را همان‌گونه که اعلام شده است به کار برده‌ایم. اصلاح این کمیت‌ها آن متوسط‌ها را نیز تغییر می‌دهد، و مبلغ اصلاح‌شدهٔ اقلام را با آن‌ها."};

}  // namespace effect

namespace refusal {

inline constexpr Words no_lines{"{month} has no lines to compare with", "ماه {month} قلمی برای مقایسه ندارد"};
inline constexpr Words incomplete_line{"line {line} lacks its party, its item or its amount",
    "سطر {line} طرف حساب، شرح یا مبلغ ندارد"};
inline constexpr Words ambiguous_line{
    "line {line} may mean more than one {item} of {party}; give its {column}: {choices}",
    "سطر {line} با بیش از یک قلم {item} از {party} می‌خواند؛ ستون {column} آن را پر کنید: {choices}"};
inline constexpr Words repeated_line{
    "lines {first_line} and {line} both give {item} of {party}; expected each line once",
    "سطرهای {first_line} و {line} هر دو قلم {item} از {party} را آورده‌اند؛ هر قلم باید یک بار بیاید"};
inline constexpr Words of_other_month{"line {line} is of the month {given}; expected {month}",
    "سطر {line} از ماه {given} است؛ ماه {month} لازم است"};
inline constexpr Words too_many_lines{"line {line} gives {party} more than {most} lines in one bill",
    "با سطر {line}، یک صورتحساب {party} بیش از {most} قلم دارد"};
inline constexpr Words incomplete_figure{"line {line} lacks its party, its date or its hour",
    "سطر {line} طرف حساب، تاریخ یا ساعت ندارد"};
inline constexpr Words unknown_quantity{
    "line {line} gives {quantity}, which is not a quantity that can be compared there",
    "سطر {line} کمیت {quantity} را آورده است، که در آنجا مقایسه نمی‌شود"};
inline constexpr Words figure_of_nobody{
    "line {line} gives {quantity} of {party}, but no party with that code has such a quantity here",
    "سطر {line} کمیت {quantity} را برای {party} آورده است، ولی طرف حسابی با این کد چنین کمیتی ندارد"};
inline constexpr Words hour_outside_month{"line {line} gives hour {hour} of {day}, which is not in {month}",
    "سطر {line} ساعت {hour} روز {day} را آورده است، که در ماه {month} نیست"};
inline constexpr Words no_number{"line {line} gives a {quantity} that is not a number of at most 18 whole digits",
    "در سطر {line}، {quantity} عددی با حداکثر ۱۸ رقم صحیح نیست"};
inline constexpr Words unknown_band{"line {line} has the band {part}; expected {choices}",
    "سطر {line} بازهٔ {part} را دارد؛ بازه باید {choices} باشد"};
inline constexpr Words ambiguous_figure{
    "line {line} may mean more than one reading of {party}; give its reference: {choices}",
    "سطر {line} با بیش از یک قرائت {party} می‌خواند؛ ستون «از تاریخ» آن را پر کنید: {choices}"};
inline constexpr Words repeated_hour{
    "line {line} gives {quantity} of {party} for hour {hour} of {day} again; expected each hour once",
    "سطر {line} کمیت {quantity} از {party} را برای ساعت {hour} روز {day} دوباره آورده است؛ هر ساعت باید یک بار بیاید"};

}  // namespace refusal

inline constexpr Words between_choices{" or ", " یا "};
inline constexpr Words before_advice{"; ", "؛ "};
// clang-format on

}  // namespace gridsettle::analysis
