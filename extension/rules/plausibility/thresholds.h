// The parameters that say how far a value may stray before it is a warning. No amount depends on them.
#pragma once

#include <array>

#include "rules/common/parameters.h"

// The formatter miscounts the width of Persian text.
// clang-format off
namespace gridsettle::term {

inline constexpr Term warn_meter_pct{"warn_meter_pct", "", "%",
    {"Warn of energy this far beyond capability, demand or another meter",
     "آستانهٔ هشدار برای فاصلهٔ انرژی از قابلیت تولید، دیماند یا کنتور دیگر"}};
inline constexpr Term warn_hour_pct{"warn_hour_pct", "", "%",
    {"Warn of an hour this far from its neighbours", "آستانهٔ هشدار برای فاصلهٔ یک ساعت از ساعت‌های مجاور"}};
inline constexpr Term warn_demand_pct{"warn_demand_pct", "", "%",
    {"Warn of a demand this far above the contract", "آستانهٔ هشدار برای مازاد دیماند بر قدرت قراردادی"}};
inline constexpr Term warn_shortest_reading_days{"warn_shortest_reading_days", "", "day",
    {"Warn of a shorter reading", "کوتاه‌ترین دورهٔ قرائت بدون هشدار"}};
inline constexpr Term warn_longest_reading_days{"warn_longest_reading_days", "", "day",
    {"Warn of a longer reading", "بلندترین دورهٔ قرائت بدون هشدار"}};
inline constexpr Term warn_efficiency_pct{"warn_efficiency_pct", "", "%",
    {"Warn of an efficiency this far from earlier months", "آستانهٔ هشدار برای فاصلهٔ راندمان از ماه‌های پیش"}};
inline constexpr Term warn_quantity_pct{"warn_quantity_pct", "", "%",
    {"Warn of consumption or demand this far from earlier months", "آستانهٔ هشدار برای فاصلهٔ مصرف یا دیماند از ماه‌های پیش"}};
inline constexpr Term warn_band_pct{"warn_band_pct", "", "%",
    {"Warn of a band's energy this far from earlier months", "آستانهٔ هشدار برای فاصلهٔ مصرف یک بازه از ماه‌های پیش"}};
inline constexpr Term warn_amount_pct{"warn_amount_pct", "", "%",
    {"Warn of an amount this far from earlier months", "آستانهٔ هشدار برای فاصلهٔ مبلغ از ماه‌های پیش"}};
inline constexpr Term warn_purchase_pct{"warn_purchase_pct", "", "%",
    {"Warn of a purchase this far from earlier months", "آستانهٔ هشدار برای فاصلهٔ خرید از ماه‌های پیش"}};
inline constexpr Term warn_rate_pct{"warn_rate_pct", "", "%",
    {"Warn of a rate this far from the one before", "آستانهٔ هشدار برای فاصلهٔ یک نرخ از نرخ پیشین"}};
inline constexpr Term warn_absence_months{"warn_absence_months", "", "month",
    {"Warn of an absent file or party for this many months", "تعداد ماه‌های هشدار برای فایل یا طرف حساب غایب"}};
inline constexpr Term warn_stray_days{"warn_stray_days", "", "day",
    {"Warn of a date this far from all others", "آستانهٔ هشدار برای فاصلهٔ یک تاریخ از همهٔ تاریخ‌های دیگر"}};
// These two are read by the view health.
inline constexpr Term warn_overdue_days{"warn_overdue_days", "", "day",
    {"Warn of a month that is not issued this long after its end", "مهلت صدور صورتحساب پس از پایان ماه"}};
inline constexpr Term warn_job_hours{"warn_job_hours", "", "hour",
    {"Warn of a job that has not run for this long", "بیشترین فاصلهٔ دو اجرای صدور خودکار بدون هشدار"}};

}  // namespace gridsettle::term
// clang-format on

namespace gridsettle::plausibility {

inline constexpr std::array thresholds{&term::warn_meter_pct,
                                       &term::warn_hour_pct,
                                       &term::warn_demand_pct,
                                       &term::warn_shortest_reading_days,
                                       &term::warn_longest_reading_days,
                                       &term::warn_efficiency_pct,
                                       &term::warn_quantity_pct,
                                       &term::warn_band_pct,
                                       &term::warn_amount_pct,
                                       &term::warn_purchase_pct,
                                       &term::warn_rate_pct,
                                       &term::warn_absence_months,
                                       &term::warn_stray_days,
                                       &term::warn_overdue_days,
                                       &term::warn_job_hours};

// A threshold is read on the month's last day.
inline Ratio threshold(const Parameters& parameters, const Term& parameter, Month month) {
    return parameters.switch_for(Trace(), parameter, month.days()).value();
}

inline int whole_threshold(const Parameters& parameters, const Term& parameter, Month month) {
    return static_cast<int>(threshold(parameters, parameter, month).digits(0).value_or(0));
}

// By how many percent a value may exceed another.
class Margin {
public:
    Margin(const Parameters& parameters, const Term& pct, Month month)
        : per_other_(
              static_cast<std::int64_t>((threshold(parameters, pct, month) + 100).digits(2).value_or(0))) {}

    // In millionths. The parameters' bounds keep the products within 128 bits.
    bool is_exceeded(Int128 value, Int128 other) const { return value * per_value_ > other * per_other_; }
    bool is_exceeded(const Ratio& value, const Ratio& other) const {
        return value * per_value_ > other * per_other_;
    }

private:
    static constexpr std::int64_t per_value_ = 10'000;
    std::int64_t per_other_;
};

}  // namespace gridsettle::plausibility
