// What distribution companies print for each line. A user adds others to the dataset wordings.
#pragma once

#include "analysis/bill_form.h"

namespace gridsettle::pg {

// Spaces, punctuation and the forms of letters and digits do not matter, and a label may be cut off.
// The formatter miscounts the width of Persian text.
// clang-format off
inline constexpr auto customer_wordings = std::to_array<analysis::Spellings>({
    {"energy", "بهای انرژی تامین شده|بهای برق تامین شده|بهای برق تامین شده به نیابت|انرژی تامین شده"},
    {"energy_and_reactive", "مبلغ مصرف"},
    {"demand", "بهای دیماند"},
    {"free_connection", "تفاوت تعرفه انشعاب آزاد"},
    {"season", "بهای فصل|پیک فصل"},
    {"licence_expiry", "تفاوت انقضای اعتبار|انقضای پروانه|انقضای اعتبار پروانه"},
    {"regulation_difference", "مابه التفاوت مقررات|اجرای مقررات|مابالتفاوت اجرای مقررات|مشمول مابه التفاوت"},
    {"article16", "ماده ۱۶|ماده ۱۶ جهش تولید|ماده ۱۶ جهش تولید با تعرفه|مابه التفاوت ماده ۱۶|مابالتفاوت ماده ۱۶ جهش تولید|"
                  "مابه التفاوت انرژی مشمول ماده ۱۶|بهای انرژی ماده ۱۶|مبلغ مابه التفاوت ماده ۱۶ سبز"},
    {"surplus_credit", "بستانکاری خرید خارج از بازار|بستانکاری مازاد خرید انرژی"},
    {"reactive", "راکتیو|انرژی راکتیو|ضرر و زیان"},
    {"fuel_levy", "هزینه سوخت نیروگاهی تبصره ۱۴|تبصره ۱۴|تبصره ی ۱۴|هزینه سوخت نیروگاه"},
    {"duty", "عوارض"},
    {"vat", "مالیات|ارزش افزوده|مالیات ارزش افزوده|مالیات و عوارض|مالیات و عوارض ارزش افزوده"},
    {"transit", "ترانزیت|بهای ترانزیت|ترانزیت توزیع|ترانزیت فوق توزیع|ترانزیت انتقال|ترانزیت برق منطقه ای"},
    {"transit_vat", "مالیات ترانزیت|مالیات بر ارزش افزوده هزینه ترانزیت"},
    {"transit_total", "جمع ترانزیت|صورتحساب ترانزیت|مبلغ صورتحساب ترانزیت"},

    {"subtotal", "جمع دوره|بهای برق دوره|مبلغ دوره"},
    {"carried_balance", "arrears|بدهکاری|بستانکاری|بدهکاری قبلی|بستانکاری قبلی|بدهی|بدهی گذشته|بدهی قبلی|بدهکار|بستانکار|"
                        "بدهکاری/بستانکاری|بستانکاری/بدهکاری|بدهکار/بستانکار|بستانکار/بدهکار"},
    {"instalment", "قسط|اقساط|معوقات|ماده ۳", true},
    {"payable", "قابل پرداخت|قابل پرداخت انرژی|قابل پرداخت ترانزیت|مبلغ پرداخت"},

    {"late_fee", "late payment|تعدیل بهای برق"},
    {"late_fee", "دیرکرد", true},
    {"other_charge", "وجه التزام|پاداش همکاری|بیمه|بیمه عمومی|حق العمل|حق العمل کاری|کسر ترانزیت|مابه التفاوت تامین از تجدیدپذیر"},
});
// clang-format on

}  // namespace gridsettle::pg
