// The kinds of finding that several procedures use. Each procedure has its own in its finding_kinds.h.
#pragma once

#include "rules/findings/finding.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::finding {

inline constexpr auto missing_parameter = blocker("missing_parameter",
    {"{parameter} has no value {when}",
     "پارامتر {parameter} {when} مقدار ندارد"},
    {"Add it to parameters, with an early enough valid_from",
     "آن را به parameters بیفزایید، و valid_from را طوری بنویسید که آن روزها را در بر بگیرد"});

inline constexpr auto missing_plant_hours = blocker("missing_hours",
    {"Plant {party} has no plant_hours {when}",
     "نیروگاه {party} {when} ردیفی در plant_hours ندارد"},
    {"Load those hours, as zeros if nothing happened in them",
     "آن ساعت‌ها را بارگذاری کنید؛ اگر مقداری نداشته‌اند، صفر بنویسید"});
inline constexpr auto missing_buyer_hours = missing_plant_hours.saying(
    {"Buyer {party} has no buyer_hours {when}",
     "خریدار {party} {when} ردیفی در buyer_hours ندارد"});
inline constexpr auto missing_border_hours = missing_plant_hours.saying(
    {"Border {party} has no border_hours {when}",
     "مرز {party} {when} ردیفی در border_hours ندارد"});

inline constexpr auto yearly_rate_carried = warning("yearly_rate_carried",
    {"{parameter} is set yearly, and its value of {valid_from} is carried into {year}",
     "پارامتر {parameter} سالانه تعیین می‌شود، و مقدار تاریخ {valid_from} آن در سال {year} هم به کار رفته است"},
    {"Add this year's value to parameters",
     "مقدار این سال را به parameters بیفزایید"});

inline constexpr auto percent_as_fraction = holding_warning("percent_as_fraction",
    {"The parameter {parameter} is {value}, which looks like a fraction",
     "پارامتر {parameter} برابر {value} است و به نظر می‌رسد کسر باشد، نه درصد"},
    {"Percent columns hold percent: write 3.5 for 3.5%",
     "در ستون‌های درصدی خود درصد را بنویسید: برای ۳/۵ درصد، ۳/۵"});

}  // namespace gridsettle::finding
// clang-format on
