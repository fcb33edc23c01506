// The rows of the factory's sheet, in the order of a printed bill. The template writes them, and reconcile
// reads them. Any other row is a line of the bill.
#pragma once

#include <array>

#include "base/output/voice.h"
#include "import/cleaning/column.h"

namespace gridsettle::loaders {

struct SheetField {
    // The dataset that takes it, or for a purchase its source. Empty for what no dataset takes as it is.
    std::string_view dataset;
    // Of the dataset's column. Empty for a heading.
    std::string_view column;
    Phrase label;
    std::string_view unit{};
    Kind kind = Kind::number;
    bool is_required = false;
    Phrase help{};

    bool is_purchase() const { return dataset == "bilateral" || dataset == "exchange" || dataset == "green"; }
    std::string name() const {
        return (is_purchase() ? std::string(dataset) + '_' : "") + std::string(column);
    }
};

// Article 16 has Latin digits, since LibreOffice garbles these labels with Persian ones.
// The formatter miscounts the width of Persian text.
// clang-format off
inline constexpr Phrase taken_as_printed_if_blank{
    "Bills do not print it. If it is blank, the line is taken as printed, and is not checked.",
    "در قبض چاپ نمی‌شود. اگر خالی بماند، مبلغ آن ردیف همان‌طور که چاپ شده پذیرفته می‌شود و بررسی نمی‌شود."};

inline constexpr auto fields_above_lines = std::to_array<SheetField>({
    {"", "", {"The factory and the period", "مشخصات و دوره"}},
    {"customers", "customer", {"Customer", "کد مشترک"}, "", Kind::code, true, {"Any code, such as the bill's شناسه قبض.", "هر کدی، مانند شناسهٔ قبض."}},
    {"customers", "name", {"Name", "نام مشترک"}, "", Kind::text},
    {"", "number", {"Bill number", "شماره قبض"}, "", Kind::text, false, {"The dispute cites it.", "در نامهٔ اعتراض می‌آید."}},
    {"meter_readings", "from_date", {"From date", "از تاریخ"}, "", Kind::day, true, {"As 1404/07/01.", "مانند ۱۴۰۴/۰۷/۰۱."}},
    {"meter_readings", "to_date", {"To date", "تا تاریخ"}, "", Kind::day, true,
     {"The day on which the next period begins: 1404/08/01 for all of Mehr.", "روز آغاز دورهٔ بعد؛ برای کل مهر، ۱۴۰۴/۰۸/۰۱."}},
    {"", "days", {"Days", "تعداد روز"}, "", Kind::integer, false, {"It checks the two dates.", "درستی دو تاریخ با آن سنجیده می‌شود."}},
    {"customer_terms", "contract_kw", {"Contracted power", "قدرت قراردادی"}, "kW", Kind::number, true},
    {"customer_terms", "voltage_kv", {"Voltage", "ولتاژ"}, "kV", Kind::number, true, {"0.4 for low voltage.", "برای فشار ضعیف 0.4 بنویسید."}},
    {"customer_terms", "licence_until", {"Licence until", "تاریخ اعتبار پروانه"}, "", Kind::day, false, {"Blank: it does not expire.", "خالی: منقضی نمی‌شود."}},
    {"customer_terms", "overrun_warned_on", {"Overrun warned on", "تاریخ اخطار تجاوز از قدرت"}, "", Kind::day, false,
     {"If it is blank and the bill charges an overrun, you are taken to have been warned.", "اگر خالی بماند و قبض تجاوز از قدرت داشته باشد، فرض می‌شود که اخطار گرفته‌اید."}},

    {"", "", {"What the meter read", "قرائت کنتور"}},
    {"meter_readings", "mid_kwh", {"Mid energy", "مصرف میان‌باری"}, "kWh", Kind::number, true},
    {"meter_readings", "peak_kwh", {"Peak energy", "مصرف اوج بار"}, "kWh", Kind::number, true},
    {"meter_readings", "low_kwh", {"Low energy", "مصرف کم‌باری"}, "kWh", Kind::number, true},
    {"meter_readings", "friday_peak_kwh", {"Friday peak energy", "مصرف اوج بار جمعه"}, "kWh"},
    {"meter_readings", "reactive_kvarh", {"Reactive energy read", "مصرف راکتیو"}, "kvarh", Kind::number, true},
    {"meter_readings", "demand_kw", {"Demand read", "قدرت قرائت‌شده"}, "kW", Kind::number, true},

    {"", "", {"What you bought", "خرید برق"}},
    {"bilateral", "mid_kwh", {"Bilateral, mid", "خرید دوجانبه میان‌باری"}, "kWh"},
    {"bilateral", "peak_kwh", {"Bilateral, peak", "خرید دوجانبه اوج بار"}, "kWh"},
    {"bilateral", "low_kwh", {"Bilateral, low", "خرید دوجانبه کم‌باری"}, "kWh"},
    {"bilateral", "friday_peak_kwh", {"Bilateral, Friday peak", "خرید دوجانبه اوج بار جمعه"}, "kWh"},
    {"exchange", "mid_kwh", {"Exchange, mid", "خرید بورس میان‌باری"}, "kWh"},
    {"exchange", "peak_kwh", {"Exchange, peak", "خرید بورس اوج بار"}, "kWh"},
    {"exchange", "low_kwh", {"Exchange, low", "خرید بورس کم‌باری"}, "kWh"},
    {"exchange", "friday_peak_kwh", {"Exchange, Friday peak", "خرید بورس اوج بار جمعه"}, "kWh"},
    {"green", "mid_kwh", {"Green and own, mid", "برق سبز و تولید خود میان‌باری"}, "kWh"},
    {"green", "peak_kwh", {"Green and own, peak", "برق سبز و تولید خود اوج بار"}, "kWh"},
    {"green", "low_kwh", {"Green and own, low", "برق سبز و تولید خود کم‌باری"}, "kWh"},
    {"green", "friday_peak_kwh", {"Green and own, Friday peak", "برق سبز و تولید خود اوج بار جمعه"}, "kWh"},

    {"", "", {"The tariff", "تعرفه"}},
    {"tariffs", "mid_rate", {"Mid rate", "نرخ میان‌باری"}, "Rial/kWh", Kind::number, true},
    {"tariffs", "peak_rate", {"Peak rate", "نرخ اوج بار"}, "Rial/kWh", Kind::number, true},
    {"tariffs", "low_rate", {"Low rate", "نرخ کم‌باری"}, "Rial/kWh", Kind::number, true},
    {"tariffs", "friday_peak_rate", {"Friday peak rate", "نرخ اوج بار جمعه"}, "Rial/kWh", Kind::number, false, {"Blank: the peak rate.", "خالی: نرخ اوج بار."}},
    {"", "subscription_fee", {"Subscription for 30 days", "نرخ آبونمان برای ۳۰ روز"}, "Rial", Kind::number, false, taken_as_printed_if_blank},
    {"", "fuel_levy_rate", {"Rate of the fuel levy", "نرخ هزینه سوخت نیروگاهی"}, "Rial/kWh", Kind::number, false, taken_as_printed_if_blank},
});

// A heading, and the lines that the template offers under it.
inline constexpr auto main_lines = std::to_array<Phrase>({
    {"The amounts as printed; you may add rows", "مبالغ قبض به ریال؛ می‌توانید ردیف بیفزایید"},
    {"Energy", "بهای انرژی"},
    {"Subscription", "آبونمان"},
    {"Overrun", "تجاوز از قدرت"},
    {"Licence expiry", "تفاوت انقضای اعتبار پروانه"},
    {"Regulation difference", "مابه‌التفاوت اجرای مقررات"},
    {"Article 16", "ماده 16 جهش تولید"},
    {"Credit for surplus purchases", "بستانکاری خرید خارج بازار"},
    {"Reactive", "بهای انرژی راکتیو"},
    {"Fuel levy", "هزینه سوخت نیروگاهی"},
    {"Late fee", "تعدیل دیرکرد"},
    {"Duty", "عوارض برق"},
    {"VAT", "مالیات بر ارزش افزوده"},
    {"Subtotal", "جمع دوره"},
    {"Carried balance", "بدهکاری / بستانکاری"},
    {"Instalment", "قسط"},
    {"Rounding", "کسر هزار ریال"},
    {"Amount payable", "مبلغ قابل پرداخت"},
});
inline constexpr auto transit_lines = std::to_array<Phrase>({
    {"The transit bill, if you have one", "قبض ترانزیت، اگر دارید"},
    {"Transit", "ترانزیت"},
    {"Late fee", "تعدیل دیرکرد"},
    {"Value added tax on transit", "مالیات بر ارزش افزوده ترانزیت"},
    {"Carried balance", "بدهکاری / بستانکاری"},
    {"Amount payable", "قابل پرداخت ترانزیت"},
});

inline constexpr auto fields_below_lines = std::to_array<SheetField>({
    {"", "", {"The month's rates, only if the check asks for them", "نرخ‌های ماه، فقط اگر برنامه آن‌ها را خواست"}},
    {"market_rates", "mid_max", {"Highest market price, mid", "حداکثر نرخ بازار میان‌باری"}, "Rial/kWh"},
    {"market_rates", "peak_max", {"Highest market price, peak", "حداکثر نرخ بازار اوج بار"}, "Rial/kWh"},
    {"market_rates", "low_max", {"Highest market price, low", "حداکثر نرخ بازار کم‌باری"}, "Rial/kWh"},
    {"market_rates", "average", {"Average market price", "متوسط نرخ بازار"}, "Rial/kWh"},
    {"market_rates", "mid_board", {"First board price, mid", "متوسط قیمت تابلو اول میان‌باری"}, "Rial/kWh"},
    {"market_rates", "peak_board", {"First board price, peak", "متوسط قیمت تابلو اول اوج بار"}, "Rial/kWh"},
    {"market_rates", "low_board", {"First board price, low", "متوسط قیمت تابلو اول کم‌باری"}, "Rial/kWh"},
    {"market_rates", "renewable_rate", {"Renewable rate", "نرخ تجدیدپذیر"}, "Rial/kWh"},
    {"market_rates", "green_max", {"Highest green board price", "حداکثر نرخ تابلو سبز"}, "Rial/kWh"},
    {"", "transit_rate", {"Transit rate", "نرخ ترانزیت"}, "Rial/kW", Kind::number, false,
     {"The whole rate at your voltage, for 30 days.", "کل نرخ در ولتاژ شما، برای ۳۰ روز."}},

    {"", "", {"Special cases; most leave them blank", "موارد خاص، که معمولاً خالی می‌ماند"}},
    {"customer_terms", "duty_exempt", {"Exempt from duty", "معاف از عوارض برق"}, "", Kind::boolean},
    {"customer_terms", "article16_exempt", {"Exempt from article 16", "معاف از ماده 16"}, "", Kind::boolean},
    {"customer_terms", "transit_on_contract", {"Transit on the contract", "ترانزیت بر پایه قدرت قراردادی"}, "", Kind::boolean},
    {"customer_terms", "two_rate_meter", {"Two-rate meter", "کنتور دوزمانه"}, "", Kind::boolean},
    {"customer_terms", "free_connection", {"Free connection", "انشعاب آزاد"}, "", Kind::boolean},
    {"network_terms", "friday_at_mid_tariff", {"Friday at the mid tariff", "اوج بار جمعه به نرخ میان‌باری"}, "", Kind::boolean},
    {"network_terms", "licence_raises_tariff", {"Licence raises the tariff", "افزایش تعرفه با انقضای پروانه"}, "", Kind::boolean, false, {"Blank: yes.", "خالی: بله."}},
    {"network_terms", "as_if_nets_green", {"Base nets green energy", "کسر انرژی سبز از مبنای عوارض"}, "", Kind::boolean},
    {"network_terms", "price_decimals", {"Price decimals", "رقم‌های اعشار نرخ انرژی"}, "", Kind::integer},
    {"network_terms", "article16_decimals", {"Article 16 decimals", "رقم‌های اعشار انرژی ماده 16"}, "", Kind::integer},
});
// clang-format on

// Without the headings.
const std::vector<SheetField>& sheet_fields();

}  // namespace gridsettle::loaders
