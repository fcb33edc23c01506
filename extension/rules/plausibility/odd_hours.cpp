#include "rules/plausibility/odd_hours.h"

#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::plausibility {

Facts with_source(Facts facts, const Source& source) {
    if (source.change == 0) {
        return facts;
    }
    facts.push_back({"dataset", source.dataset});
    facts.push_back({"change", Ratio(source.change)});
    if (source.line > 0) {
        facts.push_back({"line", Ratio(source.line)});
    }
    return facts;
}

void OddHours::add(const OddHour& odd) {
    constexpr std::size_t most_named_hours = 3;
    if (first_.size() < most_named_hours) {
        first_.push_back(odd);
        return;
    }
    if (further_hours_ == 0) {
        further_.first_day = odd.day;
        further_.first_hour = odd.hour;
    }
    further_.last_day = odd.day;
    further_.last_hour = odd.hour;
    ++further_hours_;
    further_total_ += odd.value;
}

void OddHours::report(const HourlyColumn& column, const FindingKind& one, const FindingKind& further,
                      std::vector<Finding>& findings) const {
    for (const OddHour& odd : first_) {
        const Facts facts{{"unit", column.unit},
                          {"column", column.name},
                          {"when", When{odd.day, odd.hour, odd.day, odd.hour}},
                          {"value", Micros(odd.value).ratio()},
                          {"compared_with", Micros(odd.compared_with).ratio()}};
        findings.push_back({&one, column.party, with_source(facts, odd.source)});
    }
    if (further_hours_ > 0) {
        findings.push_back({&further,
                            column.party,
                            {{"unit", column.unit},
                             {"column", column.name},
                             {"when", further_},
                             {"hours", Ratio(further_hours_)},
                             {"total", Micros(further_total_).ratio()}}});
    }
}

void HourSeries::report(const HourlyColumn& column, const Margin& margin,
                        std::vector<Finding>& findings) const {
    OddHours odd_hours;
    for (const OddHour& candidate : candidates_) {
        const Int128 size = size_of(candidate.value);
        const bool is_dip = size < candidate.compared_with;
        if (is_dip || margin.is_exceeded(size * (hours_not_zero_ - 1), total_ - size)) {
            odd_hours.add(candidate);
        }
    }
    odd_hours.report(column, finding::unusual_hour, finding::further_unusual_hours, findings);
}

void StoredHours::add(Day day, int hour, Micros value, const Source& source) {
    dataset_ = source.dataset;
    days_[day].at(hour - 1) = {value, source.change, source.line};
}

Micros StoredHours::total_over(Period days) const {
    Micros total;
    for (Day day = days.first; day < days.end; ++day) {
        const auto stored = days_.find(day);
        if (stored == days_.end()) {
            return {};
        }
        for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
            const Micros value = stored->second[hour - 1].value;
            const bool is_optional = hour > hours_in_day || (hour == 1 && may_lack_hour_1(day));
            if (value.is_blank() && !is_optional) {
                return {};
            }
            total += value;
        }
    }
    return total;
}

void StoredHours::report(const HourlyColumn& column, Period days, const Margin& margin, bool zero_is_odd,
                         Findings& findings) const {
    HourSeries series;
    for (const auto& day : days_) {
        if (!days.contains(day.first)) {
            continue;
        }
        const auto& cells = day.second;
        series.add_day(
            day.first, margin, [&](int hour) { return cells[hour - 1].value; },
            [&](int hour) {
                return Source{dataset_, cells[hour - 1].change, cells[hour - 1].line};
            },
            [&](int hour) { return zero_is_odd || cells[hour - 1].value.or_zero() != 0; });
    }
    std::vector<Finding> found;
    series.report(column, margin, found);
    findings.add_all(found);
}

}  // namespace gridsettle::plausibility
