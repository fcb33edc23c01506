// What can be found in the inputs of a bill in the regime market. A missing rate says where to read it.
#pragma once

#include "rules/customers/finding_kinds.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::finding {

consteval FindingKind missing_market_rate(Words where_to_read) {
    return blocker("missing_market_rate", missing_transit_rate.sentence, where_to_read);
}

inline constexpr auto missing_market_maximum = missing_market_rate(
    {"Supply it in market_rates. That month's bills print it as حداکثر نرخ بازار, and IGMC announces it",
     "آن را در market_rates وارد کنید. در صورتحساب آن ماه با نام «حداکثر نرخ بازار» چاپ می‌شود و شرکت مدیریت شبکه آن را اعلام می‌کند"});
inline constexpr auto missing_market_average = missing_market_rate(
    {"Supply it in market_rates. That month's bills print it as متوسط نرخ بازار, and IGMC announces it",
     "آن را در market_rates وارد کنید. در صورتحساب آن ماه با نام «متوسط نرخ بازار» چاپ می‌شود و شرکت مدیریت شبکه آن را اعلام می‌کند"});
inline constexpr auto missing_board_price = missing_market_rate(
    {"Supply it in market_rates. Bills print it as متوسط قیمت تابلو اول بورس, and the Energy Exchange announces it",
     "آن را در market_rates وارد کنید. در صورتحساب با نام «متوسط قیمت تابلو اول بورس» چاپ می‌شود و بورس انرژی آن را اعلام می‌کند"});
inline constexpr auto missing_renewable_rate = missing_market_rate(
    {"Supply it in market_rates. That month's bills print it as نرخ تجدیدپذیر, and SATBA announces it",
     "آن را در market_rates وارد کنید. در صورتحساب آن ماه با نام «نرخ تجدیدپذیر» چاپ می‌شود و ساتبا آن را اعلام می‌کند"});
inline constexpr auto missing_green_maximum = missing_market_rate(
    {"Supply it in market_rates. Bills print it as حداکثر نرخ تابلو سبز, and the Energy Exchange announces it",
     "آن را در market_rates وارد کنید. در صورتحساب با نام «حداکثر نرخ تابلو سبز» چاپ می‌شود و بورس انرژی آن را اعلام می‌کند"});

inline constexpr auto missing_fuel_levy = blocker("missing_tariff",
    {"Tariff {tariff} of customer {party} has no fuel_levy {when}",
     "تعرفهٔ {tariff} مشترک {party} {when} نرخ هزینهٔ سوخت ندارد"},
    {"Supply it in tariffs. To find it, divide a bill's line هزینه سوخت نیروگاهی by its kWh that were not green",
     "آن را در tariffs وارد کنید. برای یافتن آن، قلم «هزینه سوخت نیروگاهی» یک صورتحساب را بر مصرف پس از کسر انرژی سبز تقسیم کنید"});

inline constexpr auto missing_article16_pct = blocker("missing_parameter",
    {"The bill of customer {party} needs article16_pct on every day {when}",
     "صورتحساب مشترک {party} برای همهٔ روزها {when} به پارامتر article16_pct نیاز دارد"},
    {"Add it to parameters, with an early enough valid_from. The law sets it at 1 in 1402, and 1 more each year up to 5",
     "آن را به parameters بیفزایید، و valid_from را طوری بنویسید که آن روزها را در بر بگیرد. قانون آن را در ۱۴۰۲ برابر ۱ و هر سال یکی بیشتر، تا ۵، تعیین کرده است"});

inline constexpr auto unbilled_demand_rate = holding_warning("unbilled_demand_rate",
    {"The reading of customer {party} from {from_date} is billed as industry, but its tariff {tariff} has a demand_rate of {demand_rate}, as public and agricultural tariffs do",
     "قرائت مشترک {party} از {from_date} با قواعد صنعتی محاسبه شده است، ولی تعرفهٔ {tariff} آن مانند تعرفه‌های عمومی و کشاورزی نرخ قدرت {demand_rate} دارد"},
    {"The regime market does not compute such bills, and this one may be many times too high. If the customer is industrial, set demand_rate to 0",
     "قواعد روش market این صورتحساب‌ها را محاسبه نمی‌کند و این مبلغ ممکن است چند برابر مبلغ درست باشد. اگر مشترک صنعتی است، demand_rate را صفر کنید"});

inline constexpr auto untested_contract = warning("untested_market_bill",
    {"The reading of customer {party} from {from_date} is for a contract of {contract_kw} kW, and the rules of the regime market are untested above 5 MW",
     "قرائت مشترک {party} از {from_date} برای قدرت قراردادی {contract_kw} کیلووات است، و قواعد روش market برای بیش از ۵ مگاوات آزموده نشده است"},
    {"Compare it with the company's bill before you rely on it",
     "پیش از اتکا به آن، با صورتحساب شرکت مقایسه کنید"});
inline constexpr auto untested_voltage = untested_contract.saying(
    {"The reading of customer {party} from {from_date} is at {voltage_kv} kV, and the rules of the regime market are untested at 63 kV or more",
     "قرائت مشترک {party} از {from_date} در ولتاژ {voltage_kv} کیلوولت است، و قواعد روش market برای ۶۳ کیلوولت و بالاتر آزموده نشده است"});
inline constexpr auto changed_market_rules = warning("changed_market_rules",
    {"The reading of customer {party} from {from_date} is for a contract of {contract_kw} kW, and the rules for 150 to 1,000 kW seem to have changed on 1405/04/22",
     "قرائت مشترک {party} از {from_date} برای قدرت قراردادی {contract_kw} کیلووات است، و به نظر می‌رسد قواعد ۱۵۰ تا ۱,۰۰۰ کیلووات از ۱۴۰۵/۰۴/۲۲ تغییر کرده است"},
    {"Such customers may now have to buy in the market, at a price that we do not know. Compare it with the company's bill before you rely on it",
     "شاید این مشترکان اکنون باید برق را از بازار بخرند، به نرخی که نمی‌دانیم. پیش از اتکا به آن، با صورتحساب شرکت مقایسه کنید"});

}  // namespace gridsettle::finding
// clang-format on
