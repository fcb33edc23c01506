#include "rules/planning/expected_use.h"

#include "rules/customers/schedule.h"

namespace gridsettle::planning {
namespace {

using customers::HourlyUse;
using customers::Reading;

Day same_day_in(Month month, int days_into_month) {
    return std::min(month.days().first + days_into_month, month.days().end);
}

// The mean use of each hour of the day, on Fridays and on working days.
class UsualHours {
public:
    explicit UsualHours(const std::vector<HourlyUse>& hours) {
        for (const HourlyUse& used : hours) {
            for (Mean* mean :
                 {&by_kind_of_day_[{used.hour, is_friday(used.day)}], &by_hour_[used.hour], &of_all_}) {
                mean->sum += used.kwh.ratio();
                ++mean->count;
            }
        }
    }

    Ratio kwh_in(Day day, int hour) {
        const Mean& alike = by_kind_of_day_[{hour, is_friday(day)}];
        const Mean& of_hour = by_hour_[hour].count > 0 ? by_hour_[hour] : of_all_;
        const Mean& nearest = alike.count > 0 ? alike : of_hour;
        return nearest.sum / nearest.count;
    }

private:
    struct Mean {
        Ratio sum;
        int count = 0;
    };

    std::map<std::pair<int, bool>, Mean> by_kind_of_day_;
    std::map<int, Mean> by_hour_;
    Mean of_all_;
};

}  // namespace

std::vector<Reading> History::readings_ending_in(Month month) const {
    std::vector<Reading> ending;
    std::ranges::copy_if(readings, std::back_inserter(ending),
                         [&](const Reading& reading) { return month.days().contains(reading.days.last()); });
    return ending;
}

std::vector<Reading> History::readings_before(Day day) const {
    std::vector<Reading> earlier;
    std::copy_if(readings.rbegin(), readings.rend(), std::back_inserter(earlier),
                 [&](const Reading& reading) { return reading.days.end <= day; });
    return earlier;
}

Period planned_days(const History& history, Month month) {
    if (const std::vector<Reading> stored = history.readings_ending_in(month); !stored.empty()) {
        return {stored.front().days.first, stored.back().days.end};
    }
    const std::vector<Reading> earlier = history.readings_before(month.days().first);
    const int days_into_month = earlier.empty() ? 0 : to_jalali(earlier.front().days.end).day - 1;
    if (days_into_month == 0) {
        return month.days();
    }
    return {same_day_in(month.plus(-1), days_into_month), same_day_in(month, days_into_month)};
}

Reading scaled_to(Period days, const Reading& reading) {
    const auto scale = [&](Ratio& energy) {
        energy = (energy * days.days() / reading.days.days()).rounded();
    };
    Reading scaled = reading;
    scaled.days = days;
    scaled.extras.clear();
    std::erase_if(scaled.purchases, std::not_fn(is_own));
    std::ranges::for_each(scaled.kwh, scale);
    if (scaled.reactive_kvarh) {
        scale(*scaled.reactive_kvarh);
    }
    for (customers::ReadingPurchase& own : scaled.purchases) {
        std::ranges::for_each(own.kwh, scale);
    }
    return scaled;
}

Reading reading_from_hours(const History& history, const Reading& usual, const std::vector<HourlyUse>& hours,
                           const Ratio& factor) {
    const customers::BillInputs inputs{history.prices, history.customer, usual, {}, Trace()};
    const customers::Schedule schedule(inputs);
    Reading reading = usual;
    reading.kwh = {};
    reading.has_friday_peak = usual.kwh[customers::friday_peak] > 0;

    std::map<std::pair<Day, int>, Ratio> known;
    for (const HourlyUse& used : hours) {
        known[{used.day, used.hour}] = used.kwh.ratio();
        reading.demand_kw = std::max(reading.demand_kw, used.kwh.ratio());
    }
    UsualHours usual_hours(hours);
    for (Day day = usual.days.first; day < usual.days.end; ++day) {
        for (int hour = 1; hour <= hours_in_day; ++hour) {
            // Without time bands, the bill names them as missing.
            customers::Band band = schedule.has_bands() ? schedule.band_of(day, hour) : customers::mid;
            band = band == customers::friday_peak && !reading.has_friday_peak ? customers::peak : band;
            const auto found = known.find({day, hour});
            reading.kwh[band] +=
                found != known.end() ? found->second : usual_hours.kwh_in(day, hour) * factor;
        }
    }
    for (Ratio& kwh : reading.kwh) {
        kwh = kwh.rounded();
    }

    const Ratio usual_kwh = customers::sum_of(usual.kwh);
    reading.reactive_kvarh.reset();
    if (usual.reactive_kvarh && usual_kwh > 0) {
        reading.reactive_kvarh =
            (*usual.reactive_kvarh * customers::sum_of(reading.kwh) / usual_kwh).rounded();
    }
    return reading;
}

}  // namespace gridsettle::planning
