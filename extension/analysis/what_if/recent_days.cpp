#include "analysis/what_if/recent_days.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace {

std::optional<Day> lender_of(const HourlySeries& series, Day day, int hour) {
    constexpr int days_in_week = 7;
    const auto has_hour = [&](const auto& stored) { return (stored.second & only_hour(hour)) != 0; };
    std::optional<Day> latest;
    int looked_at = 0;
    for (auto earlier = std::make_reverse_iterator(series.stored.lower_bound(day));
         earlier != series.stored.rend() && looked_at < days_in_week; ++earlier) {
        if (has_hour(*earlier)) {
            if (weekday(earlier->first) == weekday(day)) {
                return earlier->first;
            }
            latest = latest.value_or(earlier->first);
            ++looked_at;
        }
    }
    if (latest) {
        return latest;
    }
    const auto later = std::ranges::find_if(series.stored, has_hour);
    return later == series.stored.end() ? std::nullopt : std::optional(later->first);
}

}  // namespace

void ArrivedHours::add(const ArrivedHours& other) {
    due += other.due;
    arrived += other.arrived;
    if (other.sources) {
        const Period own = sources.value_or(*other.sources);
        sources = {std::min(own.first, other.sources->first), std::max(own.end, other.sources->end)};
    }
}

Filling fill_from_recent_days(const std::map<std::string, HourlySeries>& all_series, Period month) {
    Day last_of_anyone = month.first - HourlySeries::days_before;
    for (const auto& [key, series] : all_series) {
        last_of_anyone = std::max(last_of_anyone, series.stored.rbegin()->first);
    }

    Filling filling;
    std::map<std::tuple<Day, Day, HourSet>, std::set<std::string>> borrowers;
    for (const auto& [key, series] : all_series) {
        if (series.stored.rbegin()->first < std::min(last_of_anyone, month.first - 1)) {
            continue;
        }
        ArrivedHours& of_party = filling.by_party[series.party];
        for (Day day = month.first; day < month.end && day <= series.last_day; ++day) {
            const HourSet stored = series.stored.contains(day) ? series.stored.at(day) : 0;
            std::map<Day, HourSet> lent;
            for (int hour = may_lack_hour_1(day) ? 2 : 1; hour <= hours_in_day; ++hour) {
                if ((stored & only_hour(hour)) != 0) {
                    of_party.add({1, 1});
                } else if (const std::optional<Day> source = lender_of(series, day, hour)) {
                    lent[*source] |= only_hour(hour);
                    of_party.add({1, 0, Period{*source, *source + 1}});
                } else {
                    of_party.add({1, 0});
                }
            }
            for (const auto& [source, hours] : lent) {
                borrowers[{day, source, hours}].insert(key);
            }
        }
    }
    for (auto& [loan, series] : borrowers) {
        const auto lends = [source = std::get<1>(loan)](const auto& one) {
            return one.second.stored.contains(source);
        };
        if (std::ranges::count_if(all_series, lends) == std::ssize(series)) {
            series.clear();
        }
        filling.loans.push_back({std::get<0>(loan), std::get<1>(loan), std::get<2>(loan), std::move(series)});
    }
    return filling;
}

}  // namespace gridsettle::analysis
