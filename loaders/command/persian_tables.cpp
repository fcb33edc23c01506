#include "command/persian_tables.h"

#include <map>
#include <set>

namespace gridsettle::loaders {
namespace {

using Glossary = std::map<std::string_view, std::string_view>;

// clang-format off
const Glossary persian_headings{
    {"account", "حساب"},
    {"added", "افزوده"},
    {"amount", "مبلغ (ریال)"},
    {"arrival", "دریافت"},
    {"arrived_pct", "ساعت‌های رسیده (درصد)"},
    {"bill", "صورتحساب"},
    {"blockers", "مانع"},
    {"cause", "علت اصلی"},
    {"changed", "تغییریافته"},
    {"claim", "قابل مطالبه (ریال)"},
    {"code", "کد یافته"},
    {"cost", "هزینه (ریال)"},
    {"credit", "بستانکار (ریال)"},
    {"dataset", "داده"},
    {"date", "تاریخ"},
    {"day", "روز"},
    {"debit", "بدهکار (ریال)"},
    {"detail", "جزئیات"},
    {"difference", "اختلاف (ریال)"},
    {"driver", "علت"},
    {"driver_group", "گروه علت"},
    {"fell", "کاهش (ریال)"},
    {"first_month", "از ماه"},
    {"from_value", "از"},
    {"hour", "ساعت"},
    {"hours", "تعداد ساعت"},
    {"inferred", "استنباط‌شده"},
    {"item", "شرح"},
    {"last_month", "تا ماه"},
    {"late", "دیرکرد"},
    {"like_year", "سال مبنا"},
    {"live_amount", "مبلغ کنونی (ریال)"},
    {"message", "پیام"},
    {"month", "ماه"},
    {"name", "نام"},
    {"not_billed_yet", "هنوز صورتحساب نشده"},
    {"our_cost", "هزینهٔ محاسبه‌شده"},
    {"our_value", "مقدار محاسبه‌شده"},
    {"ours", "مبلغ محاسبه‌شده"},
    {"outcome", "نتیجه"},
    {"own_value", "مقدار شما"},
    {"parties", "تعداد طرف حساب"},
    {"party", "طرف حساب"},
    {"party_kind", "نوع طرف حساب"},
    {"period", "دوره"},
    {"plant", "نیروگاه"},
    {"posted_in", "ماه ثبت"},
    {"price", "نرخ (ریال بر مگاوات‌ساعت)"},
    {"problem", "مشکل"},
    {"quantity", "کمیت"},
    {"reference", "از تاریخ"},
    {"rose", "افزایش (ریال)"},
    {"rows", "ردیف‌ها"},
    {"run", "شمارهٔ صورتحساب"},
    {"saved_by", "ذخیره‌کننده"},
    {"saved_on", "تاریخ ذخیره"},
    {"scenario", "سناریو"},
    {"scenario_amount", "مبلغ سناریو (ریال)"},
    {"severity", "نوع"},
    {"side", "وضعیت"},
    {"since", "از زمان"},
    {"source", "منبع"},
    {"status", "وضعیت"},
    {"support_mwh", "پشتیبانی (مگاوات‌ساعت)"},
    {"their_cost", "هزینهٔ صورتحساب"},
    {"their_value", "مقدار صورتحساب"},
    {"theirs", "مبلغ صورتحساب"},
    {"to_value", "به"},
    {"unit", "واحد"},
    {"value", "مقدار"},
    {"verdict", "نتیجه"},
    {"warnings", "هشدار"},
    {"withdrawn", "ابطال‌شده"},
    {"without_changes", "بدون تغییرها (ریال)"},
};

const Glossary persian_states{
    {"blocker", "مانع"},
    {"warning", "هشدار"},
    {"accepted", "پذیرفته‌شده"},
    {"complete", "کامل"},
    {"partial", "ناقص"},
    {"absent", "نرسیده"},
    {"not_due", "موعد نرسیده"},
    {"incomplete", "ناتمام"},
    {"held", "در انتظار پذیرش هشدار"},
    {"holds", "هشدار بازدارنده"},
    {"ready", "آمادهٔ صدور"},
    {"issued", "صادرشده"},
    {"pending_adjustments", "در انتظار اصلاحیه"},
    {"agrees", "مطابق"},
    {"differs", "مغایر"},
    {"rounded", "گردشده"},
    {"implied", "برآوردشده"},
    {"only_theirs", "فقط در صورتحساب"},
    {"only_ours", "فقط در محاسبه"},
    {"not_checked", "بررسی‌نشده"},
    {"not_a_charge", "هزینهٔ دوره نیست"},
    {"doubt", "محل تردید"},
    {"unknown", "نامعلوم"},
    {"above_declared", "فروش بیش از قابلیت ابرازشده"},
    {"maintenance", "تعمیرات"},
    {"shortfall", "کمبود قابلیت تولید واقعی"},
    {"quantity", "مقدار"},
    {"efficiency", "راندمان"},
    {"price", "نرخ"},
    {"network", "شبکه"},
    {"terms", "شرایط"},
    {"pays", "بدهکاران"},
    {"is_paid", "بستانکاران"},
    {"left_in", "مانده در"},
    {"clearing", "حساب واسط"},
    {"total", "جمع"},
    {"t", "بله"},
    {"f", "خیر"},
};
// clang-format on

std::string looked_up(const std::string& word, const Glossary& glossary) {
    const auto found = glossary.find(word);
    return found == glossary.end() ? word : std::string(found->second);
}

std::string persian_cell(const std::string& cell, const Heading& column, const Catalog& catalog) {
    if (column.name == "bill") {
        return catalog.bills.in_persian(cell);
    }
    if (column.name == "party_kind") {
        return catalog.party_kinds.in_persian(cell);
    }
    static const std::set<std::string> of_states{"severity", "status",  "arrival",     "cause",
                                                 "side",     "verdict", "driver_group"};
    return column.is_truth || of_states.contains(column.name) ? looked_up(cell, persian_states) : cell;
}

}  // namespace

Table in_persian(Table table, const Catalog& catalog) {
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        Heading& heading = table.headings[column];
        for (Values& row : table.rows) {
            if (Value& cell = row[column]) {
                cell = persian_cell(*cell, heading, catalog);
            }
        }
        heading.name = looked_up(heading.name, persian_headings);
    }
    return table;
}

}  // namespace gridsettle::loaders
