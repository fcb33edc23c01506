// What is absent or cannot be right. Real bills have such oddities too, so none of these is a blocker.
#pragma once

#include "rules/customers/finding_kinds.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::finding {

inline constexpr Words correct_or_accept{
    "Correct the input, or accept the warning if it is right",
    "داده را اصلاح کنید، یا اگر درست است هشدار را بپذیرید"};
inline constexpr Words load_or_accept{
    "Load it, or accept the warning if none is due",
    "آن را بارگذاری کنید، یا اگر در این ماه داده‌ای ندارد هشدار را بپذیرید"};

// Within a month's hours

inline constexpr Words further_hours{
    "The {column} of {party} {unit} is like that in {hours} more hours {when}, with {total} in all",
    "ستون {column} برای {party} {unit} در {hours} ساعت دیگر {when} نیز چنین است، با جمع {total}"};

inline constexpr auto energy_above_capability = holding_warning("energy_above_capability",
    {"Unit {unit} of plant {party} has {value} MWh {when}, but a capability of {compared_with} MW",
     "واحد {unit} نیروگاه {party} {when} {value} مگاوات‌ساعت انرژی دارد، ولی قابلیت تولید آن {compared_with} مگاوات است"},
    correct_or_accept);
inline constexpr auto further_energy_above_capability = energy_above_capability.saying(further_hours);

inline constexpr auto meters_disagree = holding_warning("meters_disagree",
    {"The meter of plant {party} has {value} MWh {when}, but its units have {compared_with} MWh",
     "کنتور نیروگاه {party} {when} {value} مگاوات‌ساعت ثبت کرده است، ولی جمع واحدهای آن {compared_with} مگاوات‌ساعت است"},
    correct_or_accept);
inline constexpr auto further_meters_disagree = meters_disagree.saying(further_hours);

inline constexpr auto unusual_hour = warning("unusual_hour",
    {"The {column} of {party} {unit} is {value} {when}, and {compared_with} in a neighbouring hour",
     "ستون {column} برای {party} {unit} {when} برابر {value} است، و در ساعت مجاور {compared_with}"},
    correct_or_accept);
inline constexpr auto further_unusual_hours = unusual_hour.saying(further_hours);

// Within a reading

inline constexpr auto energy_above_demand = holding_warning("energy_above_demand",
    {"The reading of customer {party} from {from_date} has {kwh} kWh, but a demand of {demand_kw} kW for {hours} hours gives at most {most_kwh} kWh",
     "قرائت مشترک {party} از {from_date} مصرف {kwh} کیلووات‌ساعت دارد، ولی دیماند {demand_kw} کیلووات در {hours} ساعت حداکثر {most_kwh} کیلووات‌ساعت می‌دهد"},
    correct_or_accept);

inline constexpr auto hours_disagree_with_reading = meters_disagree.saying(
    {"The reading of customer {party} from {from_date} has {kwh} kWh, but its customer_hours have {hourly_kwh} kWh",
     "قرائت مشترک {party} از {from_date} مصرف {kwh} کیلووات‌ساعت دارد، ولی جمع customer_hours آن {hourly_kwh} کیلووات‌ساعت است"});

inline constexpr auto implausible_demand = warning("implausible_demand",
    {"The reading of customer {party} from {from_date} has a demand of {demand_kw} kW, on a contract of {contract_kw} kW",
     "قرائت مشترک {party} از {from_date} دیماند {demand_kw} کیلووات دارد، ولی قدرت قراردادی {contract_kw} کیلووات است"},
    correct_or_accept);

inline constexpr auto unusual_reading_length = warning("implausible_reading_length",
    {"The reading of customer {party} from {from_date} to {to_date} has {days} days, and is billed in {billed_month}",
     "قرائت مشترک {party} از {from_date} تا {to_date} برابر {days} روز است، و در ماه {billed_month} محاسبه می‌شود"},
    {"Check the year and the month of both dates, or accept the warning if they are right",
     "سال و ماه هر دو تاریخ را بررسی کنید، یا اگر درست است هشدار را بپذیرید"});
// A new customer's first reading may be short, but one that is too long has a wrong date.
inline constexpr auto overlong_reading = unusual_reading_length.holding();

inline constexpr auto reading_issued_elsewhere = blocker("reading_issued_elsewhere",
    {"The reading of customer {party} from {from_date} is still issued in {issued_month}, where it ended before it was corrected",
     "قرائت مشترک {party} از {from_date} با تاریخ‌های پیش از اصلاح در ماه {issued_month} صادر شده و هنوز ابطال نشده است"},
    {"Settle that month for this customer first, which withdraws it there",
     "نخست صورتحساب آن ماه را برای این مشترک دوباره صادر کنید تا قرائت در آن ماه ابطال شود"});

inline constexpr auto reading_one_day_short = warning("reading_one_day_short",
    {"The reading of customer {party} from {from_date} has the to_date {to_date}, so it leaves out the last day of the month",
     "قرائت مشترک {party} از {from_date} در {to_date} پایان می‌یابد، پس روز آخر ماه را در بر نمی‌گیرد"},
    {"For a whole month, set to_date to the first day of the next month",
     "برای یک ماه کامل، to_date را روز نخست ماه بعد بنویسید"});

// Beside other months. analysis/ finds these.

inline constexpr auto absent_optional_file = warning("absent_file",
    {"The month has no {dataset} at all, although {last_month} had some",
     "این ماه هیچ ردیفی در {dataset} ندارد، ولی ماه {last_month} داشت"},
    load_or_accept);
inline constexpr auto absent_file = absent_optional_file.holding();
inline constexpr auto absent_implied_file = absent_file.saying(
    {"The month has {implied_by}, but no {dataset} at all",
     "برای این ماه {implied_by} ثبت شده است، ولی هیچ ردیفی در {dataset} نیست"});

inline constexpr auto absent_optional_party = warning("absent_party",
    {"The month has no {dataset} of {party}, although {last_month} had some",
     "این ماه برای {party} ردیفی در {dataset} ندارد، ولی ماه {last_month} داشت"},
    load_or_accept);
inline constexpr auto absent_party = absent_optional_party.holding();

inline constexpr auto rate_jump = holding_warning("rate_jump",
    {"The {rate} {name} {party} goes from {last_value} to {value} on {day}",
     "مقدار {rate} {name} {party} در {day} از {last_value} به {value} تغییر کرده است"},
    {"Check its digits and its unit, or accept the warning if it is right",
     "ارقام و واحد آن را بررسی کنید، یا اگر درست است هشدار را بپذیرید"});
inline constexpr auto rates_jump = rate_jump.saying(
    {"The {rate} {name} {party} goes from {last_value} to {value} on {day}, and these jump too: {other_rates}",
     "مقدار {rate} {name} {party} در {day} از {last_value} به {value} تغییر کرده است، و این نرخ‌ها نیز جهش دارند: {other_rates}"});

inline constexpr auto terms_without_reading = missing_reading.saying(
    {"Customer {party} has terms, and no reading in {month}",
     "شرایط مشترک {party} ثبت شده است، ولی در ماه {month} قرائتی ندارد"});

inline constexpr auto unusual_efficiency = warning("unusual_efficiency",
    {"Plant {party} has an efficiency of {value}%, against {last_value}% in {last_month} and a median of {median}% in earlier months",
     "راندمان نیروگاه {party} برابر {value} درصد است، در برابر {last_value} درصد در {last_month} و میانهٔ {median} درصد در ماه‌های پیش"},
    correct_or_accept);

inline constexpr auto unusual_commitments = warning("unusual_commitments",
    {"Plant {party} has commitments of {value} MWh a day, against {last_value} in {last_month} and a median of {median} in earlier months",
     "تعهدات نیروگاه {party} روزانه {value} مگاوات‌ساعت است، در برابر {last_value} در {last_month} و میانهٔ {median} در ماه‌های پیش"},
    correct_or_accept);

inline constexpr auto unusual_purchase = holding_warning("unusual_purchase",
    {"Customer {party} bought {value} {column} a day, against {last_value} in {last_month} and a median of {median} in earlier months",
     "خرید مشترک {party} ({column}) روزانه {value} است، در برابر {last_value} در {last_month} و میانهٔ {median} در ماه‌های پیش"},
    correct_or_accept);

inline constexpr auto unusual_consumption = warning("unusual_consumption",
    {"The {column} of {party} is {value} a day, against {last_value} in {last_month} and a median of {median} in earlier months",
     "ستون {column} برای {party} روزانه {value} است، در برابر {last_value} در {last_month} و میانهٔ {median} در ماه‌های پیش"},
    correct_or_accept);

inline constexpr auto unusual_demand = unusual_consumption.saying(
    {"Customer {party} has a demand of {value} kW, against {last_value} in {last_month} and a median of {median} in earlier months",
     "دیماند مشترک {party} برابر {value} کیلووات است، در برابر {last_value} در {last_month} و میانهٔ {median} در ماه‌های پیش"});

inline constexpr auto unusual_amount = warning("unusual_amount",
    {"The bill of {party} comes to {value} Rials, against {last_value} in {last_month} and a median of {median} in earlier months",
     "صورتحساب {party} برابر {value} ریال است، در برابر {last_value} در {last_month} و میانهٔ {median} در ماه‌های پیش"},
    {"Look for the cause with gridsettle explain, and accept the warning if the amount is right",
     "علت را با gridsettle explain بررسی کنید، و اگر مبلغ درست است هشدار را بپذیرید"});
inline constexpr auto unusual_support_price = unusual_amount.saying(
    {"The support of plant {party} costs {value} Rials a MWh, against {last_value} in {last_month} and a median of {median} in earlier months",
     "هزینهٔ پشتیبانی نیروگاه {party} برای هر مگاوات‌ساعت {value} ریال است، در برابر {last_value} در {last_month} و میانهٔ {median} در ماه‌های پیش"});

inline constexpr auto stray_date = warning("stray_date",
    {"A row of {dataset} {party} is dated {date}, although the other rows are from {first_date} to {last_date}; rows that far off: {rows}",
     "ردیفی از {dataset} {party} تاریخ {date} دارد، ولی ردیف‌های دیگر از {first_date} تا {last_date} هستند؛ تعداد این ردیف‌ها: {rows}"},
    {"Check the year, or accept the warning if it is right",
     "سال را بررسی کنید، یا اگر درست است هشدار را بپذیرید"});

}  // namespace gridsettle::finding
// clang-format on
