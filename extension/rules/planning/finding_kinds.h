// What the planner may find.
#pragma once

#include "rules/findings/finding.h"

namespace gridsettle::finding {

// clang-format off
inline constexpr FindingKind missing_forecast = blocker("missing_forecast",
    {"Customer {party} has no reading that ends in {month}",
     "مشترک {party} قرائتی ندارد که در {month} پایان یابد"},
    {"Give each scenario a forecast as a row of meter_readings",
     "در هر سناریو پیش‌بینی مصرف را به صورت یک ردیف از meter_readings وارد کنید"});

inline constexpr FindingKind missing_hindsight_reading = blocker("missing_forecast", missing_forecast.sentence,
    {"Hindsight needs the month's reading in meter_readings",
     "برای بازنگری، قرائت آن ماه باید در meter_readings ثبت شده باشد"});

inline constexpr FindingKind unknown_use = blocker("missing_forecast",
    {"Customer {party} has no earlier reading, and too few hours of {month}",
     "مشترک {party} قرائت پیشینی ندارد و ساعت‌های {month} آن کافی نیست"},
    {"Give a forecast (--forecast in the command)",
     "پیش‌بینی مصرف را بدهید (در فرمان با --forecast)"});

inline constexpr FindingKind old_rates = blocker("old_rates",
    {"Some {dataset} of {month} are last known for {from_month}, which is more than three months earlier",
     "آخرین مقدار برخی از {dataset} برای {month} مربوط به {from_month} است، یعنی بیش از سه ماه پیش از آن"},
    {"Load newer rates, give them in a forecast, or ask for the old ones (--old-rates in the command, old_rates in SQL)",
     "نرخ‌های تازه را بارگذاری کنید، آن‌ها را در پیش‌بینی بدهید، یا نرخ‌های قدیمی را بپذیرید (در فرمان با --old-rates و در SQL با old_rates)"});

inline constexpr FindingKind old_rates_taken = warning("old_rates",
    {"Some {dataset} of {month} are taken from {from_month}, which is more than three months earlier",
     "برخی از {dataset} برای {month} از {from_month} گرفته شد، یعنی بیش از سه ماه پیش از آن"},
    {"The plan and its saving hold only if those rates have not changed",
     "برنامه و صرفه‌جویی آن فقط در صورتی معتبر است که این نرخ‌ها تغییر نکرده باشند"});

inline constexpr FindingKind other_regime = blocker("other_regime",
    {"Purchases are planned only in the regime market, and customer {party} is in the regime {regime}",
     "خرید فقط برای روش market برنامه‌ریزی می‌شود، و قبض مشترک {party} به روش {regime} محاسبه می‌شود"},
    {"Use what_if to price a purchase in another regime",
     "برای سنجیدن خرید در روش‌های دیگر از what_if استفاده کنید"});

inline constexpr FindingKind unpriced_purchase = warning("unpriced_purchase",
    {"A stored purchase of customer {party} has no price, so the costs leave out what its seller is paid",
     "یکی از خریدهای ثبت‌شدهٔ مشترک {party} قیمت ندارد، پس پرداخت به فروشندهٔ آن در هزینه‌ها نیامده است"},
    {"The plan and its saving do not depend on that price",
     "برنامه و صرفه‌جویی آن به این قیمت بستگی ندارند"});

inline constexpr FindingKind missing_purchase_price = blocker("missing_purchase_price",
    {"A purchase of customer {party} has no price, so the cost of what was bought is not known",
     "یکی از خریدهای مشترک {party} قیمت ندارد، پس هزینهٔ آنچه خریده شد معلوم نیست"},
    {"Give it a price in purchases or reading_purchases",
     "قیمت آن را در purchases یا reading_purchases وارد کنید"});

inline constexpr FindingKind near_contract = warning("near_contract",
    {"The demand may reach {demand_kw:0} kW, which is near the contract's {contract_kw:0} kW",
     "دیماند ممکن است به {demand_kw:0} کیلووات برسد، که به قدرت قراردادی {contract_kw:0} کیلووات نزدیک است"},
    {"Keep it within the contract: after a warning, an overrun is charged at the highest green price, whatever was bought",
     "از قدرت قراردادی فراتر نروید: پس از اخطار، تجاوز از قدرت با هر خریدی به بالاترین نرخ تابلو سبز حساب می‌شود"});

inline constexpr FindingKind above_contract = near_contract.saying(
    {"The demand may reach {demand_kw:0} kW, which is above the contract's {contract_kw:0} kW",
     "دیماند ممکن است به {demand_kw:0} کیلووات برسد، که از قدرت قراردادی {contract_kw:0} کیلووات بیشتر است"});

inline constexpr FindingKind near_article16 = warning("near_article16",
    {"The demand may be {demand_kw:0} kW, which is near article 16's threshold of {threshold_kw:0} kW",
     "دیماند ممکن است {demand_kw:0} کیلووات باشد، که به آستانهٔ {threshold_kw:0} کیلوواتی ماده ۱۶ نزدیک است"},
    {"Above it, a share of all energy must be renewable; at or below it, none must, and green power saves much less",
     "بالاتر از آستانه، سهمی از کل انرژی باید تجدیدپذیر باشد؛ تا خود آستانه چنین الزامی نیست و برق سبز بسیار کمتر صرفه دارد"});
// clang-format on

}  // namespace gridsettle::finding
