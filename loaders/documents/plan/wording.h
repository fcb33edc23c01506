// The words of a plan.
#pragma once

#include "base/output/voice.h"

namespace gridsettle::loaders::plan_words {

// clang-format off
inline constexpr Phrase title{"Purchase plan for {}", "برنامهٔ خرید برق {}"};
inline constexpr Phrase hindsight_title{"Purchases of {} in hindsight", "بازنگری خرید برق {}"};
inline constexpr Phrase days{"{} to {}", "از {} تا {}"};

inline constexpr Phrase what_to_buy{"What to buy", "خرید پیشنهادی"};
inline constexpr Phrase nothing{"Nothing", "هیچ خریدی توصیه نمی‌شود"};
inline constexpr Phrase purchases{"The purchases", "جزئیات خرید"};
inline constexpr Phrase rejected{"Rejected offers", "پیشنهادهای ردشده"};
inline constexpr Phrase best_purchases{"What would have been best", "بهترین خرید ممکن"};
inline constexpr Phrase offer{"offer", "پیشنهاد"};
inline constexpr Phrase venue{"venue", "محل خرید"};
inline constexpr Phrase band{"band", "بازه"};
inline constexpr Phrase all_hours{"all hours", "همهٔ ساعت‌ها"};
inline constexpr Phrase price{"price", "قیمت"};
inline constexpr Phrase kw{"kW", "کیلووات"};
inline constexpr Phrase kwh{"kWh", "کیلووات‌ساعت"};
inline constexpr Phrase cost{"cost", "هزینه"};
inline constexpr Phrase units_of_offers{
    "A price is in Rials for a kWh. The cost is what the seller is paid, in Rials.",
    "قیمت به ریال بر کیلووات‌ساعت است. هزینه مبلغ پرداختی به فروشنده به ریال است."};
inline constexpr Phrase unknown{"unknown", "نامعلوم"};

inline constexpr Phrase month_cost{"What the month costs", "هزینهٔ ماه"};
inline constexpr Phrase use{"use", "مصرف"};
inline constexpr Phrase with_plan{"with the plan", "با برنامه"};
inline constexpr Phrase without_plan{"without it", "بدون برنامه"};
inline constexpr Phrase saving{"saving", "صرفه‌جویی"};
inline constexpr Phrase as_expected{"as expected", "طبق پیش‌بینی"};
inline constexpr Phrase as_read{"as read", "طبق قرائت"};
inline constexpr Phrase less_use{"10% less", "۱۰٪ کمتر"};
inline constexpr Phrase more_use{"10% more", "۱۰٪ بیشتر"};
inline constexpr Phrase meaning_of_cost{
    "Costs are in Rials: the bill and the transit bill without VAT, plus what the sellers are paid.",
    "هزینه‌ها به ریال است: قبض برق و ترانزیت بدون مالیات بر ارزش افزوده، به‌علاوهٔ پرداخت به فروشندگان."};

inline constexpr Phrase expected_saving{"Expected saving, Rials", "صرفه‌جویی مورد انتظار (ریال)"};
inline constexpr Phrase expected_cost{"Expected cost, Rials", "هزینهٔ مورد انتظار (ریال)"};
inline constexpr Phrase lost{"Lost, Rials", "صرفه‌جویی ازدست‌رفته (ریال)"};
inline constexpr Phrase cost_as_bought{"Cost with what was bought, Rials", "هزینه با خرید انجام‌شده (ریال)"};
inline constexpr Phrase plan_saves{"The plan is expected to save {} Rials.", "صرفه‌جویی مورد انتظار این برنامه {} ریال است."};
inline constexpr Phrase buy_nothing{"None of these offers saves money.", "هیچ‌یک از این پیشنهادها صرفه ندارد."};
inline constexpr Phrase hindsight_saves{
    "With what was bought, the month cost {} Rials. Hindsight would have saved {} Rials.",
    "هزینهٔ ماه با خرید انجام‌شده {} ریال بود. با بهترین خرید {} ریال کمتر می‌شد."};
inline constexpr Phrase nothing_lost{
    "With what was bought, the month cost {} Rials. No plan of these offers would have cost less.",
    "هزینهٔ ماه با خرید انجام‌شده {} ریال بود. هیچ خریدی از این پیشنهادها ارزان‌تر نمی‌شد."};
inline constexpr Phrase proven{
    "It is proven that no plan is cheaper by more than {} Rials.",
    "ثابت شده است که هیچ برنامه‌ای بیش از {} ریال ارزان‌تر نیست."};
inline constexpr Phrase unproven{
    "The search reached its limit. Another plan may be cheaper, by at most {} Rials.",
    "جست‌وجو به سقف خود رسید. شاید برنامهٔ دیگری تا {} ریال ارزان‌تر باشد."};
inline constexpr Phrase unbounded{
    "The search reached its limit. Another plan may be cheaper.",
    "جست‌وجو به سقف خود رسید. شاید برنامهٔ دیگری ارزان‌تر باشد."};

inline constexpr Phrase curves{"Cost against kW", "هزینه بر حسب کیلووات"};
inline constexpr Phrase meaning_of_curves{
    "Each curve shows the month's cost, in millions of Rials, when one offer changes and the others stay as planned. The dot is the plan.",
    "هر نمودار هزینهٔ ماه را به میلیون ریال نشان می‌دهد، وقتی یک پیشنهاد تغییر کند و بقیه طبق برنامه بمانند. نقطه، مقدار پیشنهادی برنامه است."};

inline constexpr Phrase warning{"Warning: ", "هشدار: "};
inline constexpr Phrase assumed{"What was assumed", "مفروضات"};
inline constexpr Phrase not_planned{"nothing is planned:", "برنامهٔ خرید تهیه نشد:"};
// clang-format on

}  // namespace gridsettle::loaders::plan_words
