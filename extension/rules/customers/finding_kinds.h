// What can be found in the inputs of a customer's bill.
#pragma once

#include "rules/findings/kinds.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::finding {

inline constexpr auto missing_customer_terms = blocker("missing_customer_terms",
    {"Customer {party} has no terms on {day}",
     "شرایط مشترک {party} در {day} وارد نشده است"},
    {"Supply it in customer_terms",
     "آن را در customer_terms وارد کنید"});
inline constexpr auto missing_licence_terms = missing_customer_terms.saying(
    {"Customer {party} has no terms {when}, so its licence is unknown",
     "شرایط مشترک {party} {when} وارد نشده است، پس اعتبار پروانهٔ آن نامعلوم است"});
inline constexpr auto missing_other_tariff = missing_customer_terms.saying(
    {"Customer {party} is above the limit for non-industrial use, and has no other_tariff",
     "مصارف غیرصنعتی مشترک {party} بیش از حد مجاز است، و تعرفهٔ آن مصارف وارد نشده است"});

inline constexpr auto missing_tariff = blocker("missing_tariff",
    {"Tariff {tariff} of customer {party} has no rates {when}",
     "تعرفهٔ {tariff} مشترک {party} {when} نرخ ندارد"},
    {"Supply it in tariffs, with an early enough valid_from. The Ministry of Energy announces the tariffs yearly",
     "آن را در tariffs وارد کنید، و valid_from را طوری بنویسید که آن روزها را در بر بگیرد. وزارت نیرو تعرفه‌ها را سالانه اعلام می‌کند"});
inline constexpr auto missing_reactive_cap = missing_tariff.saying(
    {"Customer {party} took only reactive energy, which needs the reactive_cap of tariff {tariff}",
     "مشترک {party} فقط انرژی راکتیو مصرف کرده است، و برای آن reactive_cap تعرفهٔ {tariff} لازم است"});

inline constexpr auto missing_time_bands = blocker("missing_time_bands",
    {"Network {network} of customer {party} has no time bands {when}",
     "شبکهٔ {network} مشترک {party} {when} بازهٔ زمانی ندارد"},
    {"Add them to time_bands, with an early enough valid_from",
     "بازه‌ها را به time_bands بیفزایید، و valid_from را طوری بنویسید که آن روزها را در بر بگیرد"});

inline constexpr auto missing_transit_rate = blocker("missing_transit_rate",
    {"The bill of customer {party} needs the {rate} of {month}",
     "صورتحساب مشترک {party} به {rate} ماه {month} نیاز دارد"},
    {"Supply it in transit_rates. The transit bill prints it, and Tavanir announces it yearly",
     "آن را در transit_rates وارد کنید. در صورتحساب ترانزیت چاپ می‌شود و توانیر آن را سالانه اعلام می‌کند"});

inline constexpr auto missing_wholesale_price = blocker("missing_wholesale_price",
    {"The bill of customer {party} needs the wholesale prices of {month}",
     "صورتحساب مشترک {party} به قیمت‌های عمده‌فروشی ماه {month} نیاز دارد"},
    {"Add the month to wholesale_prices",
     "آن ماه را به wholesale_prices بیفزایید"});

inline constexpr auto missing_reading = warning("missing_reading",
    {"Customer {party} has no reading from {from_date} on",
     "مشترک {party} از {from_date} به بعد قرائتی ندارد"},
    {"Load its meter_readings row if one is due, or set customers.last_day if it has left",
     "اگر موعد قرائت رسیده است، آن را در meter_readings بارگذاری کنید، و اگر دیگر مشترک نیست last_day آن را در customers وارد کنید"});

inline constexpr auto gap_between_readings = warning("gap_between_readings",
    {"The reading of customer {party} from {from_date} leaves a gap {when}",
     "قرائت مشترک {party} از {from_date} به قرائت پیشین پیوسته نیست: {when} قرائتی وجود ندارد"},
    {"Load the reading of those days, or correct the dates",
     "قرائت آن روزها را بارگذاری کنید، یا تاریخ‌ها را اصلاح کنید"});

inline constexpr auto terms_changed = warning("terms_changed",
    {"The reading of customer {party} from {from_date} is billed by the terms that began on {valid_from}",
     "قرائت مشترک {party} از {from_date} با شرایطی محاسبه شده است که از {valid_from} آغاز شده است"},
    {"Split the reading on that day to bill each part by its own terms",
     "قرائت را در آن روز دو بخش کنید تا هر بخش با شرایط خودش محاسبه شود"});

inline constexpr auto small_contract = warning("small_contract",
    {"The reading of customer {party} from {from_date} is for a contract of {contract_kw} kW, and the procedure is for those above 5 MW",
     "قرائت مشترک {party} از {from_date} برای قدرت قراردادی {contract_kw} کیلووات است، ولی این دستورالعمل برای بیش از ۵ مگاوات است"},
    {"Check that contract_kw is in kW and that this procedure applies",
     "بررسی کنید که contract_kw به کیلووات باشد و مشترک مشمول این دستورالعمل باشد"});

inline constexpr auto non_industrial_as_fraction = percent_as_fraction.saying(
    {"The reading of customer {party} from {from_date} has a non_industrial_pct of {pct}, which looks like a fraction",
     "در قرائت مشترک {party} از {from_date} سهم مصارف غیرصنعتی برابر {pct} است و به نظر می‌رسد کسر باشد، نه درصد"});

inline constexpr auto blank_reactive = warning("blank_reactive",
    {"The reading of customer {party} from {from_date} has no reactive energy, so none is charged",
     "قرائت مشترک {party} از {from_date} انرژی راکتیو ندارد، پس بهایی برای آن منظور نشده است"},
    {"Supply reactive_kvarh in meter_readings if it was read",
     "اگر قرائت شده است، ستون reactive_kvarh را در meter_readings پر کنید"});

inline constexpr auto overrun_not_billed = warning("overrun_not_billed",
    {"The reading of customer {party} from {from_date} has a demand of {demand_kw} kW, above its contract of {contract_kw} kW. Once the company has warned of that overrun, such a bill is {amount} Rials higher",
     "در قرائت مشترک {party} از {from_date} قدرت مصرفی {demand_kw} کیلووات و بیش از قدرت قراردادی {contract_kw} کیلووات است. پس از اخطار شرکت، تجاوز از قدرت {amount} ریال به چنین صورتحسابی می‌افزاید"},
    {"Lower the demand or raise the contract. If the warning has come, set overrun_warned_on in customer_terms",
     "قدرت مصرفی را کم یا قدرت قراردادی را زیاد کنید. اگر اخطار رسیده است، تاریخ آن را در overrun_warned_on وارد کنید"});
inline constexpr auto overrun_of_unknown_cost = overrun_not_billed.saying(
    {"The reading of customer {party} from {from_date} has a demand of {demand_kw} kW, above its contract of {contract_kw} kW. What that overrun costs once the company has warned of it is unknown, because a rate is missing",
     "در قرائت مشترک {party} از {from_date} قدرت مصرفی {demand_kw} کیلووات و بیش از قدرت قراردادی {contract_kw} کیلووات است. مبلغ تجاوز از قدرت پس از اخطار شرکت نامعلوم است، چون نرخی وارد نشده است"});

inline constexpr auto block_above_meter = warning("block_above_meter",
    {"The reading of customer {party} from {from_date} has less {band} energy than its connection contract's block",
     "در قرائت مشترک {party} از {from_date} انرژی {band} کمتر از انرژی قرارداد اتصال است"},
    {"Set the parameter connection_energy_capped_by_meter to 1 to bill no more than was read",
     "برای آنکه بیش از مقدار قرائت‌شده محاسبه نشود، پارامتر connection_energy_capped_by_meter را ۱ کنید"});

inline constexpr auto outdated_defaults = warning("outdated_defaults",
    {"The reading of customer {party} from {from_date} is billed with defaults that later decrees have changed: {parameters}",
     "قرائت مشترک {party} از {from_date} با پیش‌فرض‌هایی محاسبه شده است که مصوبه‌های بعدی آن‌ها را تغییر داده‌اند: {parameters}"},
    {"Add the values in force to parameters",
     "مقادیر جاری را به parameters بیفزایید"});

inline constexpr auto later_market_rules = warning("later_market_rules",
    {"The reading of customer {party} from {from_date} is billed in the regime {regime} of 1398, but the bills seen from 1403/09 on follow later rules, and are often far higher",
     "قرائت مشترک {party} از {from_date} به روش {regime} سال ۱۳۹۸ محاسبه شده است، ولی صورتحساب‌های دیده‌شده از ۱۴۰۳/۰۹ به بعد تابع مقررات تازه‌ترند و اغلب مبلغ بسیار بیشتری دارند"},
    {"Compare it with the company's bill. If that has a fuel levy or a regulation difference, set regime to market in customer_terms",
     "آن را با صورتحساب شرکت مقایسه کنید. اگر هزینهٔ سوخت نیروگاهی یا مابه‌التفاوت اجرای مقررات دارد، regime را در customer_terms برابر market کنید"});

inline constexpr auto tariff_carried = warning("tariff_carried",
    {"The reading of customer {party} from {from_date} is billed with the rates that tariff {tariff} had in {year}",
     "قرائت مشترک {party} از {from_date} با نرخ‌های سال {year} تعرفهٔ {tariff} محاسبه شده است"},
    {"Tariffs change every year: add a row for the year of the reading to tariffs",
     "تعرفه‌ها هر سال تغییر می‌کنند: ردیفی برای سال قرائت به tariffs بیفزایید"});

inline constexpr auto ignored_terms = warning("ignored_terms",
    {"The reading of customer {party} from {from_date} is billed in the regime {regime}, which ignores these terms: {columns}",
     "قرائت مشترک {party} از {from_date} به روش {regime} محاسبه شده است، که این شرایط را نادیده می‌گیرد: {columns}"},
    {"Clear them in customer_terms, or check the regime",
     "آن‌ها را در customer_terms خالی کنید، یا regime را بررسی کنید"});

inline constexpr auto empty_friday_band = warning("empty_friday_band",
    {"The reading of customer {party} from {from_date} has a friday_peak_kwh of 0, so the {kwh} kWh bought for Friday's peak hours cover nothing",
     "در قرائت مشترک {party} از {from_date} مصرف اوج بار جمعه صفر است، پس {kwh} کیلووات‌ساعت خرید برای آن ساعت‌ها هیچ مصرفی را پوشش نمی‌دهد"},
    {"If the meter does not tell Friday's peak apart, leave friday_peak_kwh blank",
     "اگر کنتور اوج بار جمعه را جدا ثبت نمی‌کند، friday_peak_kwh را خالی بگذارید"});

inline constexpr auto printed_purchases_in_older_regime = blocker("purchase_without_rule",
    {"The reading of customer {party} from {from_date} has a row in reading_purchases, for which the regime {regime} has no rule",
     "قرائت مشترک {party} از {from_date} ردیفی در reading_purchases دارد، و روش {regime} قاعده‌ای برای آن ندارد"},
    {"Set regime to market in customer_terms, or remove that row",
     "regime را در customer_terms برابر market کنید، یا آن ردیف را حذف کنید"});
inline constexpr auto green_purchase_in_older_regime = printed_purchases_in_older_regime.saying(
    {"The reading of customer {party} from {from_date} has a green purchase, for which the regime {regime} has no rule",
     "قرائت مشترک {party} از {from_date} خرید برق سبز دارد، و روش {regime} قاعده‌ای برای آن ندارد"});

}  // namespace gridsettle::finding
// clang-format on
