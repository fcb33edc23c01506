// What can be found in the plants' hours.
#pragma once

#include "rules/findings/kinds.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::finding {

inline constexpr auto missing_unit_hours = blocker("missing_hours",
    {"Unit {unit} of plant {party} has no unit_hours {when}",
     "واحد {unit} نیروگاه {party} {when} ردیفی در unit_hours ندارد"},
    {"Load those hours, as zeros if the unit stood still, or set units.last_day if it has retired",
     "آن ساعت‌ها را بارگذاری کنید؛ اگر واحد خاموش بوده است صفر بنویسید، و اگر بازنشسته شده است last_day آن را در units وارد کنید"});
inline constexpr auto plant_without_hours = missing_unit_hours.saying(
    {"Plant {party} has neither unit_hours nor plant_hours {when}",
     "نیروگاه {party} {when} نه در unit_hours ردیفی دارد و نه در plant_hours"});

inline constexpr auto missing_energy = blocker("missing_energy",
    {"Plant {party} has no energy {when}",
     "انرژی نیروگاه {party} {when} وارد نشده است"},
    {"Supply energy_mwh in unit_hours or plant_hours, or for a whole month in fuel_use",
     "ستون energy_mwh را در unit_hours یا plant_hours، یا برای کل ماه در fuel_use، پر کنید"});
inline constexpr auto missing_unit_energy = missing_energy.saying(
    {"Unit {unit} of plant {party} has no energy {when}",
     "انرژی واحد {unit} نیروگاه {party} {when} وارد نشده است"});

inline constexpr auto missing_loss = blocker("missing_loss",
    {"Plant {party} has no loss {when}",
     "تلفات نیروگاه {party} {when} وارد نشده است"},
    {"Supply loss_pct in plant_hours",
     "ستون loss_pct را در plant_hours پر کنید"});

inline constexpr auto missing_actual = blocker("missing_actual",
    {"Unit {unit} of plant {party} has no actual_mw {when}",
     "قابلیت تولید واقعی واحد {unit} نیروگاه {party} {when} وارد نشده است"},
    {"Supply actual_mw in unit_hours",
     "ستون actual_mw را در unit_hours پر کنید"});

inline constexpr auto single_owner_of_averages = warning("single_owner",
    {"The plants of a single owner make up FHV_Gas_N and eta_Ave",
     "ارزش حرارتی گاز شبکه و راندمان متوسط تنها از نیروگاه‌های یک مالک به دست آمده است"},
    {"If this is one company's data, set the parameter own_data to 1 and load the published values. If it is the whole network, set own_data to 0",
     "اگر این داده‌ها فقط مربوط به یک شرکت است، پارامتر own_data را ۱ کنید و مقادیر اعلام‌شده را بارگذاری کنید. اگر همهٔ شبکه است، آن پارامتر را صفر کنید"});
inline constexpr auto single_owner_of_price = single_owner_of_averages.saying(
    {"The plants of a single owner make up the market's price",
     "قیمت بازار تنها از نیروگاه‌های یک مالک به دست آمده است"});

consteval FindingKind unpublished_with_one_owner(Words sentence) {
    return blocker("missing_published_value", sentence, single_owner_of_averages.remedy);
}

}  // namespace gridsettle::finding
// clang-format on
