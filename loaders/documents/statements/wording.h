// What a statement says, in both languages. The names of bills, kinds of party, lines and quantities come
// from the database.
#pragma once

#include "base/database/result.h"
#include "base/output/voice.h"
#include "documents/document.h"

namespace gridsettle::loaders {

class Wording : public Voice {
public:
    explicit Wording(Language language) : Voice(language) {}
    explicit Wording(const Voice& voice) : Voice(voice) {}

    // Figures take the place of each {}, in the language's digits.
    std::string operator()(const Phrase& phrase, const std::string& first = "",
                           const std::string& second = "") const;
    // A band or a unit, as the database names it. Any other word comes back as it is.
    std::string word(const std::string& english) const;
    std::string clause(const std::string& english) const;
    // Such as "Mehr 1402".
    std::string month_name(Month month) const;
    // A whole amount without a sign. Empty beyond 15 digits.
    std::string rials_in_words(const std::string& digits) const;
    // Yes or no for a step of a calculation that is a known flag, and nothing for any other.
    Value flag(const ResultRow& step) const;

    // A number, or the word for an unknown one.
    Entry amount(const Value& number) const;
    // The heading of a column of numbers.
    Entry numbers(const Phrase& heading) const { return as_number((*this)(heading)); }
};

// clang-format off
namespace phrase {

inline constexpr Phrase market_title{"Electricity market statement, {}", "صورتحساب بازار برق، {}"};
inline constexpr Phrase customer_title{"Electricity bill, {}", "صورتحساب برق، {}"};
inline constexpr Phrase run{"Run {}", "صورتحساب شمارهٔ {}"};
inline constexpr Phrase draft{"DRAFT", "پیش‌نویس"};
inline constexpr Phrase not_issued{
    "This draft has not been issued. Its amounts may change, and nothing is due under it.",
    "این پیش‌نویس صادر نشده است. مبالغ آن ممکن است تغییر کند و مبنای پرداخت نیست."};
inline constexpr Phrase incomplete{"Some of its inputs are missing.",
                                   "اطلاعات آن ناقص است."};
inline constexpr Phrase unknown{"unknown", "نامعلوم"};
inline constexpr Phrase party_code{"Code", "کد"};
inline constexpr Phrase party_kind{"Party", "طرف حساب"};
inline constexpr Phrase period{"Period", "دوره"};
inline constexpr Phrase from_to{"{} to {}", "{} تا {}"};
inline constexpr Phrase issued_on{"Issued on", "تاریخ صدور"};
inline constexpr Phrase replaces{"Replaces", "جایگزین"};
inline constexpr Phrase last_issued{"Last issued", "آخرین صدور"};

inline constexpr Phrase net_amount{"Net amount (Rial)", "مبلغ خالص (ریال)"};
inline constexpr Phrase in_place_of_run{"Net amount, in place of run {} (Rial)",
                                        "مبلغ خالص، جایگزین صورتحساب شمارهٔ {} (ریال)"};
inline constexpr Phrase against_run{"Adjustment against run {} (Rial)", "تعدیل نسبت به صورتحساب شمارهٔ {} (ریال)"};
inline constexpr Phrase payer{"Payer", "پرداخت‌کننده"};
inline constexpr Phrase payee{"Payee", "دریافت‌کننده"};
inline constexpr Phrase market_operator{"The market operator", "مدیر بازار برق"};
inline constexpr Phrase network_operator{"The network company", "شرکت برق"};
inline constexpr Phrase nothing_due{"Nothing is due.", "مبلغی قابل پرداخت نیست."};

inline constexpr Phrase lines{"Lines", "اقلام صورتحساب"};
inline constexpr Phrase item{"Item", "شرح"};
inline constexpr Phrase clause{"Clause", "بند"};
inline constexpr Phrase debit{"Debit (Rial)", "بدهکار (ریال)"};
inline constexpr Phrase credit{"Credit (Rial)", "بستانکار (ریال)"};
inline constexpr Phrase subtotal{"Balance of this bill", "ماندهٔ این صورتحساب"};
inline constexpr Phrase balance{"Balance", "مانده"};
inline constexpr Phrase total{"Total", "جمع"};
inline constexpr Phrase reading{"Reading from {} to {}", "قرائت از {} تا {}"};
inline constexpr Phrase reading_from{"Reading from {}", "قرائت از {}"};
inline constexpr Phrase sides{
    "The party pays a debit, and is paid a credit.",
    "مبلغ بدهکار را طرف حساب می‌پردازد و مبلغ بستانکار به او پرداخت می‌شود."};

inline constexpr Phrase customer_clauses{
    "Clauses are those of the procedure for bills of industrial customers above 5 MW.",
    "بندها از دستورالعمل صورتحساب مشترکین صنعتی بالای ۵ مگاوات است."};

inline constexpr Phrase transit_bill{"Transit bill", "صورتحساب ترانزیت"};
inline constexpr Phrase observed_rules{
    "The rules of the regime market are observed from companies' bills, and not quoted from an official text.",
    "قواعد این صورتحساب از روی صورتحساب‌های شرکت‌های توزیع به دست آمده است، نه از متن رسمی مقررات."};

inline constexpr Phrase adjustments{"Changes since run {}", "تغییرات نسبت به صورتحساب شمارهٔ {}"};
inline constexpr Phrase this_draft{"This draft", "این پیش‌نویس"};
inline constexpr Phrase difference{"Difference", "اختلاف"};
inline constexpr Phrase withdrawn{"withdrawn", "ابطال‌شده"};
inline constexpr Phrase all_lines{"All lines", "جمع اقلام"};
inline constexpr Phrase signs{"In Rials. A debit is positive, and a credit negative.",
                              "مبالغ به ریال است. بدهکار مثبت و بستانکار منفی است."};

inline constexpr Phrase unchanged_lines{"Lines that did not change", "اقلام بدون تغییر"};
inline constexpr Phrase bills_issued_before{"All lines of the bills issued before", "جمع اقلام صورتحساب‌های پیشین"};
inline constexpr Phrase first_issue{"First issue (Rial)", "نخستین صدور (ریال)"};
inline constexpr Phrase due_separately{"Earlier statement, due separately", "صورتحساب پیشین، که جداگانه تسویه می‌شود"};
inline constexpr Phrase several_runs{
    "Each bill is due once, under the run that is named beside it.",
    "هر صورتحساب فقط یک بار و با شماره‌ای که کنار آن آمده است پرداخت می‌شود."};
inline constexpr Phrase reason{"Reason for the correction", "دلیل اصلاح"};
inline constexpr Phrase causes{"Why the amounts changed", "علت تغییر مبالغ"};
inline constexpr Phrase in_place_of{"{1}{2} in place of {0}", "{1}{2} به جای {0}"};
inline constexpr Phrase no_own_input{"None of this party's own figures changed.", "ارقام خود این طرف حساب تغییر نکرده است."};

inline constexpr Phrase quantity{"Quantity", "کمیت"};
inline constexpr Phrase value{"Value", "مقدار"};
inline constexpr Phrase unit{"Unit", "واحد"};
inline constexpr Phrase efficiency_chart{"Efficiency (%)", "راندمان (درصد)"};
inline constexpr Phrase this_plant{"This plant", "این نیروگاه"};
inline constexpr Phrase network_average{"Network average", "متوسط شبکه"};
inline constexpr Phrase support_chart{"Cost of support by day (Rial)", "هزینهٔ پشتیبانی در هر روز (ریال)"};
inline constexpr Phrase bands{"Energy by band", "انرژی به تفکیک بازه"};

inline constexpr Phrase workings{"How the lines are computed", "ریز محاسبهٔ اقلام"};
inline constexpr Phrase calculation{"Calculation", "محاسبه"};
inline constexpr Phrase workings_note{
    "A row without a calculation is an input, listed where it is first used. round gives whole Rials, half away from "
    "zero. Each figure has the digits that it takes to get the line to the Rial. On the statement, a credit is negative.",
    "ردیف بدون محاسبه دادهٔ ورودی است. round یعنی گرد کردن به نزدیک‌ترین ریال. "
    "هر عدد با رقم‌های کافی آمده است تا مبلغ هر قلم تا ریال آخر به دست آید. در صورتحساب، بستانکار منفی است."};
inline constexpr Phrase not_reproduced{
    "The stored inputs no longer give this amount, so its steps are left out.",
    "این مبلغ با اطلاعات ثبت‌شده قابل بازمحاسبه نیست، پس ریز محاسبهٔ آن نیامده است."};
inline constexpr Phrase hours{"Cost of support by hour", "هزینهٔ پشتیبانی در هر ساعت"};
inline constexpr Phrase hours_note{
    "Cost = support × price + support run × CPF × base rate / (1 − loss / 100), rounded to a whole Rial.",
    "هزینه = پشتیبانی × نرخ + تعهد مازاد × ضریب بهای آمادگی × نرخ پایه ÷ (۱ − تلفات ÷ ۱۰۰)، گردشده به ریال."};

inline constexpr Phrase summary_sheet{"Statement", "صورتحساب"};
inline constexpr Phrase workings_sheet{"Workings", "محاسبات"};
inline constexpr Phrase hours_sheet{"Hours", "ساعت‌ها"};
inline constexpr Phrase long_numbers{
    "A shaded figure has more than the 15 digits that a spreadsheet keeps. It is stored as text, and sums "
    "leave it out.",
    "عدد سایه‌دار بیش از ۱۵ رقمی است که صفحه‌گسترده نگه می‌دارد. به صورت متن ذخیره شده است و در جمع‌ها نمی‌آید."};

}  // namespace phrase
// clang-format on
}  // namespace gridsettle::loaders
