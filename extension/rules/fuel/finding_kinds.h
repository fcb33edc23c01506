// What can be found in the inputs of the fuel bill.
#pragma once

#include "rules/fleet/finding_kinds.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::finding {

inline constexpr auto missing_fuel_use = blocker("missing_fuel_use",
    {"Plant {party} declared fuel last month, and has no fuel_use row now",
     "نیروگاه {party} ماه پیش سوخت اعلام کرده است و در این ماه ردیفی در fuel_use ندارد"},
    {"Load its fuel_use row; write zeros if it has no fuel to declare",
     "fuel_use آن را بارگذاری کنید؛ اگر سوختی برای اعلام ندارد، صفر بنویسید"});
inline constexpr auto missing_group_fuel_use = missing_fuel_use.saying(
    {"Plant {party} has no fuel_use row for its fuel group {fuel_group}, which generated",
     "گروه سوخت {fuel_group} نیروگاه {party} تولید داشته است و ردیفی در fuel_use ندارد"});

inline constexpr auto missing_group_energy = missing_energy.saying(
    {"Plant {party} has no energy for its fuel group {fuel_group}",
     "انرژی گروه سوخت {fuel_group} نیروگاه {party} وارد نشده است"});
inline constexpr auto unit_hours_without_energy = missing_energy.saying(
    {"Plant {party} has unit_hours, and no energy in any of them",
     "نیروگاه {party} در unit_hours ردیف دارد، ولی انرژی در هیچ‌یک وارد نشده است"});

inline constexpr auto mixed_fuel_groups = blocker("mixed_fuel_groups",
    {"Plant {party} has fuel_use both for the whole plant and for named fuel groups",
     "نیروگاه {party} در fuel_use هم برای کل نیروگاه ردیف دارد و هم برای گروه‌های سوخت"},
    {"Keep either the blank row or the named ones in fuel_use",
     "در fuel_use یا ردیف کل نیروگاه را نگه دارید یا ردیف‌های گروه‌ها را"});

inline constexpr auto missing_heating_value = blocker("missing_heating_value",
    {"Plant {party} has no heating value for {fuel}",
     "ارزش حرارتی {fuel} نیروگاه {party} وارد نشده است"},
    {"Add it to heating_values",
     "آن را به heating_values بیفزایید"});

inline constexpr auto missing_efficiency = blocker("missing_efficiency",
    {"Plant {party} has declared no fuel and has no approved efficiency",
     "نیروگاه {party} سوختی اعلام نکرده است و راندمان مصوب هم ندارد"},
    {"Add it to efficiencies, or declare the fuel in fuel_use",
     "راندمان را به efficiencies بیفزایید، یا سوخت را در fuel_use اعلام کنید"});
inline constexpr auto missing_unit_efficiency = missing_efficiency.saying(
    {"Plant {party} has declared no fuel and has no approved efficiency for unit {unit}",
     "نیروگاه {party} سوختی اعلام نکرده است و واحد {unit} آن راندمان مصوب ندارد"});

inline constexpr auto incomplete_previous_month = blocker("missing_efficiency",
    {"Plant {party} takes its efficiency from {month}, and its hours or fuel of that month are incomplete",
     "راندمان نیروگاه {party} از ماه {month} گرفته می‌شود، و ساعت‌ها یا سوخت آن در آن ماه ناقص است"},
    {"Supply what the findings of that month ask for",
     "نقص اطلاعات آن ماه را برطرف کنید"});

inline constexpr auto unpublished_with_own_data = blocker("missing_published_value",
    {"No {column} is published for {month}, and none is computed because own_data is on",
     "مقدار {column} برای ماه {month} اعلام نشده است، و محاسبه هم نمی‌شود، چون پارامتر own_data برابر ۱ است"},
    {"Add it to published_months",
     "آن را به published_months بیفزایید"});
inline constexpr auto unpublished_for_one_owner = unpublished_with_one_owner(
    {"No {column} is published for {month}, and none is computed because all plants name the same owner",
     "مقدار {column} برای ماه {month} اعلام نشده است، و محاسبه هم نمی‌شود، چون مالک همهٔ نیروگاه‌ها یکی است"});
inline constexpr auto unpublished_without_gas = unpublished_with_own_data.saying(
    {"No {column} is published for {month}, and none is computed because no plant is known to have burnt gas",
     "مقدار {column} برای ماه {month} اعلام نشده است، و محاسبه هم نمی‌شود، چون مصرف گاز هیچ نیروگاهی معلوم نیست"});
inline constexpr auto unpublished_without_fuel = unpublished_with_own_data.saying(
    {"No {column} is published for {month}, and none is computed because no plant is known to have burnt fuel",
     "مقدار {column} برای ماه {month} اعلام نشده است، و محاسبه هم نمی‌شود، چون مصرف سوخت هیچ نیروگاهی معلوم نیست"});

inline constexpr auto plants_left_out = blocker("plants_left_out",
    {"The network's averages need the energy and heat of these plants, which are unknown: {plants}",
     "متوسط‌های شبکه به انرژی و حرارت این نیروگاه‌ها نیاز دارد، که نامعلوم است: {plants}"},
    {"Supply what their own findings ask for, or add the month to published_months",
     "نقص اطلاعات آن‌ها را برطرف کنید، یا این ماه را به published_months بیفزایید"});

inline constexpr auto missing_buyers = blocker("missing_buyers",
    {"{month} has no buyer_hours, so nobody pays for the plants' fuel",
     "ماه {month} ردیفی در buyer_hours ندارد، پس کسی هزینهٔ سوخت نیروگاه‌ها را نمی‌پردازد"},
    {"Load buyer_hours, or set the parameter own_data to 1 if this is one company's data",
     "buyer_hours را بارگذاری کنید، یا اگر این داده‌ها فقط مربوط به یک شرکت است، پارامتر own_data را ۱ کنید"});
inline constexpr auto buyers_consume_nothing = missing_buyers.saying(
    {"The buyers' consumption adds up to 0",
     "جمع مصرف خریداران صفر است"});

inline constexpr auto fallback_heating_value = warning("fallback_heating_value",
    {"Plant {party} has no heating value for {fuel}, so the highest in force, {kcal} kcal, is used",
     "ارزش حرارتی {fuel} نیروگاه {party} وارد نشده است، پس بیشترین مقدار معتبر، {kcal} کیلوکالری، به کار رفته است"},
    {"Add the plant's own value to heating_values",
     "مقدار خود نیروگاه را به heating_values بیفزایید"});

inline constexpr auto default_efficiency = warning("default_efficiency",
    {"Plant {party} lacks an approved efficiency, so the default is used",
     "نیروگاه {party} راندمان مصوب ندارد، پس مقدار پیش‌فرض به کار رفته است"},
    {"Add its approved efficiency to efficiencies",
     "راندمان مصوب آن را به efficiencies بیفزایید"});

inline constexpr auto derived_volume = warning("derived_volume",
    {"Plant {party} declared no fuel, so its gas is derived from its energy",
     "نیروگاه {party} سوختی اعلام نکرده است، پس گاز آن از روی انرژی‌اش محاسبه شده است"},
    {"Load its fuel_use if it has declared fuel",
     "اگر سوخت اعلام کرده است، fuel_use آن را بارگذاری کنید"});

inline constexpr auto idle_with_fuel = warning("idle_with_fuel",
    {"Plant {party} declared fuel and generated nothing",
     "نیروگاه {party} سوخت اعلام کرده است و تولیدی نداشته است"},
    {"Check its energy; an idle plant's fuel is not billed",
     "انرژی آن را بررسی کنید؛ سوخت نیروگاه بدون تولید در صورتحساب نمی‌آید"});

inline constexpr auto return_left_open = warning("return_left_open",
    {"Plant {party} is small-scale, and its fuel cost is returned because nothing says otherwise",
     "نیروگاه {party} مقیاس کوچک است، و چون خلاف آن تعیین نشده است، برگشت هزینهٔ سوخت برای آن اعمال شده است"},
    {"Set return_applies in fuel_terms",
     "ستون return_applies را در fuel_terms پر کنید"});

inline constexpr auto unit_without_fuel_group = warning("unit_without_fuel_group",
    {"Plant {party} declares fuel by group, and its unit {unit} is in none",
     "نیروگاه {party} سوخت را به تفکیک گروه اعلام می‌کند، و واحد {unit} آن در هیچ گروهی نیست"},
    {"Set fuel_group in unit_terms",
     "ستون fuel_group را در unit_terms پر کنید"});

inline constexpr auto no_previous_efficiency = warning("no_previous_efficiency",
    {"Plant {party} has no measured efficiency for {month}, so this month's is used",
     "نیروگاه {party} برای ماه {month} راندمان اندازه‌گیری‌شده ندارد، پس راندمان همین ماه به کار رفته است"},
    {"Load the previous month if it had one",
     "اگر ماه پیش تولید داشته است، داده‌های آن ماه را بارگذاری کنید"});

inline constexpr auto implausible_efficiency = holding_warning("implausible_efficiency",
    {"The efficiency of plant {party} is {pct:2}%",
     "راندمان نیروگاه {party} برابر {pct:2} درصد است"},
    {"Check the units: MWh, m3, litres, kcal and percent",
     "واحدهای اندازه‌گیری را بررسی کنید: مگاوات‌ساعت، مترمکعب، لیتر، کیلوکالری و درصد"});
inline constexpr auto implausible_group_efficiency = implausible_efficiency.saying(
    {"The efficiency of plant {party}, fuel group {fuel_group}, is {pct:2}%",
     "راندمان گروه سوخت {fuel_group} نیروگاه {party} برابر {pct:2} درصد است"});
inline constexpr auto implausible_approved_efficiency = implausible_efficiency.saying(
    {"The efficiency_pct of plant {party} is {pct:2}%",
     "راندمان مصوب نیروگاه {party} برابر {pct:2} درصد است"});
inline constexpr auto implausible_unit_efficiency = implausible_efficiency.saying(
    {"The efficiency_pct of unit {unit} of plant {party} is {pct:2}%",
     "راندمان مصوب واحد {unit} نیروگاه {party} برابر {pct:2} درصد است"});
inline constexpr auto implausible_published_efficiency = implausible_efficiency.saying(
    {"The published eta_ave_pct is {pct:2}%",
     "راندمان متوسط اعلام‌شده برابر {pct:2} درصد است"});

inline constexpr auto approved_efficiency_as_fraction = percent_as_fraction.saying(
    {"The efficiency_pct of plant {party} is {pct}, which looks like a fraction",
     "راندمان مصوب نیروگاه {party} برابر {pct} است و به نظر می‌رسد کسر باشد، نه درصد"});
inline constexpr auto unit_efficiency_as_fraction = percent_as_fraction.saying(
    {"The efficiency_pct of unit {unit} of plant {party} is {pct}, which looks like a fraction",
     "راندمان مصوب واحد {unit} نیروگاه {party} برابر {pct} است و به نظر می‌رسد کسر باشد، نه درصد"});
inline constexpr auto published_efficiency_as_fraction = percent_as_fraction.saying(
    {"The published eta_ave_pct is {pct}, which looks like a fraction",
     "راندمان متوسط اعلام‌شده برابر {pct} است و به نظر می‌رسد کسر باشد، نه درصد"});

inline constexpr auto implausible_heating_value = holding_warning("implausible_heating_value",
    {"The heating value of {fuel} at plant {party} is {kcal} kcal",
     "ارزش حرارتی {fuel} نیروگاه {party} برابر {kcal} کیلوکالری است"},
    {"Give it in kcal per m3 or litre",
     "آن را به کیلوکالری بر مترمکعب یا بر لیتر بنویسید"});
inline constexpr auto implausible_published_heating_value = implausible_heating_value.saying(
    {"The published fhv_gas_n is {kcal} kcal",
     "ارزش حرارتی اعلام‌شدهٔ گاز شبکه برابر {kcal} کیلوکالری است"});

}  // namespace gridsettle::finding
// clang-format on
