// What a plan may have assumed.
#pragma once

#include "words/words.h"

namespace gridsettle::planning::assumed {

// clang-format off
inline constexpr Words from_one_forecast{"The use is that of the forecast.", "مصرف از پیش‌بینی گرفته شد."};
inline constexpr Words from_forecast{
    "The use is that of the forecast, in {scenarios} scenarios.", "مصرف از پیش‌بینی گرفته شد، در {scenarios} سناریو."};
inline constexpr Words from_reading{"The use is that of the stored reading.", "مصرف همان قرائت ثبت‌شده است."};
inline constexpr Words from_earlier_readings{
    "The use is like that of the last {readings} readings, each as likely as another, and scaled to {days} days.",
    "مصرف مانند {readings} قرائت اخیر است، با احتمال برابر و به نسبت {days} روز."};
inline constexpr Words from_last_reading{
    "The use is like that of the last reading, scaled to {days} days.",
    "مصرف مانند آخرین قرائت است، به نسبت {days} روز."};
inline constexpr Words from_hours{
    "The use of {hours} hours is known. The other hours are like them, or 10% lower or higher. The power factor is that of the last reading, and the demand is no lower than in it.",
    "مصرف {hours} ساعت معلوم است. ساعت‌های دیگر مانند آن‌ها، یا ۱۰٪ کمتر یا بیشتر است. ضریب توان همان آخرین قرائت است و دیماند از آن کمتر نیست."};
inline constexpr Words own_generation{
    "Own generation is as in the last reading, for each day.",
    "تولید خود در هر روز مانند آخرین قرائت است."};
inline constexpr Words earlier_market_rates{
    "Market rates that are not known for {month} are those of {from_month}.",
    "نرخ‌های بازار که برای {month} معلوم نیست از {from_month} گرفته شد."};
inline constexpr Words earlier_transit_rates{
    "Transit rates that are not known for {month} are those of {from_month}.",
    "نرخ‌های ترانزیت که برای {month} معلوم نیست از {from_month} گرفته شد."};
inline constexpr Words purchases_kept{
    "The stored purchases stay, and the plan adds to them.",
    "خریدهای ثبت‌شده برجا می‌مانند و برنامه به آن‌ها افزوده می‌شود."};
inline constexpr Words purchases_replaced{
    "The plan takes the place of all stored purchases. Own generation stays.",
    "برنامه جای همهٔ خریدهای ثبت‌شده را می‌گیرد. تولید خود برجا می‌ماند."};
// clang-format on

}  // namespace gridsettle::planning::assumed
