// What can be found in the inputs of out-of-market commitments.
#pragma once

#include "rules/fleet/finding_kinds.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::finding {

inline constexpr auto missing_unit_terms = blocker("missing_unit_terms",
    {"Unit {unit} of plant {party} has no contract type or internal use {when}",
     "نوع قرارداد و مصرف داخلی واحد {unit} نیروگاه {party} {when} وارد نشده است"},
    {"Supply it in unit_terms",
     "آن را در unit_terms وارد کنید"});
inline constexpr auto missing_practical_capacity = missing_unit_terms.saying(
    {"Unit {unit} of plant {party} has no practical_mw, which a guaranteed unit needs, {when}",
     "واحد {unit} نیروگاه {party} قرارداد تضمینی دارد، و قدرت عملی آن {when} وارد نشده است"});

inline constexpr auto missing_declared = blocker("missing_declared",
    {"Unit {unit} of plant {party} has no declared_mw {when}",
     "قابلیت تولید ابرازشدهٔ واحد {unit} نیروگاه {party} {when} وارد نشده است"},
    {"Supply declared_mw in unit_hours",
     "ستون declared_mw را در unit_hours پر کنید"});

inline constexpr auto commitments_without_unit_hours = missing_unit_hours.saying(
    {"Plant {party} has commitments and no unit_hours {when}",
     "نیروگاه {party} {when} تعهد دارد و ردیفی در unit_hours ندارد"});
inline constexpr auto missing_energy_for_price = missing_energy.saying(
    {"Plant {party} has no hourly energy, which the market's price needs",
     "انرژی ساعتی نیروگاه {party}، که برای قیمت بازار لازم است، وارد نشده است"});

inline constexpr auto missing_market_hours = blocker("missing_hours",
    {"There are no market_hours {when}",
     "market_hours {when} وارد نشده است"},
    {"Load those hours with their cpf",
     "آن ساعت‌ها را همراه با cpf بارگذاری کنید"});

inline constexpr auto missing_cpf = blocker("missing_cpf",
    {"There is no cpf {when}",
     "ضریب بهای آمادگی {when} وارد نشده است"},
    {"Supply cpf in market_hours",
     "ستون cpf را در market_hours پر کنید"});

inline constexpr auto missing_price = blocker("missing_price",
    {"The market's price is unknown {when}",
     "قیمت بازار {when} نامعلوم است"},
    {"Supply published_price in market_hours, or every plant's energy, loss and payments",
     "ستون published_price را در market_hours پر کنید، یا انرژی، تلفات و پرداخت‌های همهٔ نیروگاه‌ها را وارد کنید"});
inline constexpr auto no_energy_sold = missing_price.saying(
    {"Neither plant {party} nor the market sold any energy, so support has no price {when}",
     "نه نیروگاه {party} و نه بازار {when} انرژی نفروخته‌اند، پس پشتیبانی نرخی ندارد"});

inline constexpr auto missing_published_price = blocker("missing_published_value",
    {"own_data is on, and no market price is published {when}",
     "پارامتر own_data برابر ۱ است، و قیمت بازار {when} اعلام نشده است"},
    {"Supply published_price in market_hours",
     "ستون published_price را در market_hours پر کنید"});

inline constexpr auto no_price_for_one_owner = unpublished_with_one_owner(
    {"No market price is published {when}, and none is computed because all plants name the same owner",
     "قیمت بازار {when} اعلام نشده است، و محاسبه هم نمی‌شود، چون مالک همهٔ نیروگاه‌ها یکی است"});

inline constexpr auto missing_energy_payments = blocker("missing_energy_payments",
    {"There are commitments, and no plant has an energy_payment, {when}",
     "تعهد خارج از بازار {when} وجود دارد، ولی پرداخت انرژی هیچ نیروگاهی وارد نشده است"},
    {"Supply energy_payment in unit_hours",
     "ستون energy_payment را در unit_hours پر کنید"});

inline constexpr auto day_without_commitments = holding_warning("day_without_commitments",
    {"Other days of the month have commitments, and there are none {when}",
     "هیچ تعهدی {when} وارد نشده است، در حالی که روزهای دیگر این ماه تعهد دارند"},
    {"Load the commitments of those days, or accept the warning if they had none",
     "تعهدات آن روزها را بارگذاری کنید، یا اگر تعهدی نداشته‌اند هشدار را بپذیرید"});

inline constexpr auto missing_reference = warning("missing_reference",
    {"Buyer {party} has no reference_mwh {when}",
     "مصرف خریدار {party} در نقطهٔ مرجع {when} وارد نشده است"},
    {"Supply reference_mwh in buyer_hours to see its position; no bill depends on it",
     "برای دیدن وضعیت آن، ستون reference_mwh را در buyer_hours پر کنید؛ هیچ صورتحسابی به آن وابسته نیست"});

inline constexpr auto implausible_loss = holding_warning("implausible_loss",
    {"The loss_pct of plant {party} reaches {pct}",
     "تلفات نیروگاه {party} به {pct} درصد می‌رسد"},
    {"Check loss_pct in plant_hours",
     "ستون loss_pct را در plant_hours بررسی کنید"});

inline constexpr auto loss_as_fraction = percent_as_fraction.saying(
    {"The loss_pct of plant {party} reaches {pct} at most, which looks like a fraction",
     "بیشترین تلفات نیروگاه {party} برابر {pct} است و به نظر می‌رسد کسر باشد، نه درصد"});
inline constexpr auto internal_use_as_fraction = percent_as_fraction.saying(
    {"The internal_use_pct of unit {unit} of plant {party} is {pct}, which looks like a fraction",
     "مصرف داخلی واحد {unit} نیروگاه {party} برابر {pct} است و به نظر می‌رسد کسر باشد، نه درصد"});

}  // namespace gridsettle::finding
// clang-format on
