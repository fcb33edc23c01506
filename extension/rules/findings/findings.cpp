#include "rules/findings/findings.h"

#include <fmt/core.h>

#include "calendar/clock_changes.h"

namespace gridsettle {
namespace {

struct HourRun {
    Day first_day;
    int first_hour;
    Day last_day;
    int last_hour;

    bool is_continued_by(Day day, int hour) const {
        if (day == last_day) {
            return hour == last_hour + 1;
        }
        return day == last_day + 1 && last_hour >= hours_in_day &&
               (hour == 1 || (hour == 2 && may_lack_hour_1(day)));
    }

    std::string text() const {
        const std::string day = jalali_text(first_day);
        if (first_hour == 1 && last_hour >= hours_in_day) {
            return days_text({first_day, last_day + 1});
        }
        if (first_day != last_day) {
            return fmt::format("from {} hour {} to {} hour {}", day, first_hour, jalali_text(last_day),
                               last_hour);
        }
        return first_hour == last_hour ? fmt::format("on {}, hour {}", day, first_hour)
                                       : fmt::format("on {}, hours {} to {}", day, first_hour, last_hour);
    }
};

std::vector<HourRun> runs_of(const std::map<Day, HourSet>& hours_by_day) {
    std::vector<HourRun> runs;
    for (const auto& [day, hours] : hours_by_day) {
        for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
            if ((hours & only_hour(hour)) == 0) {
                continue;
            }
            if (runs.empty() || !runs.back().is_continued_by(day, hour)) {
                runs.push_back({day, hour, day, hour});
            }
            runs.back().last_day = day;
            runs.back().last_hour = hour;
        }
    }
    return runs;
}

}  // namespace

void Findings::add(const Finding& finding) {
    add(finding, finding.party.code.empty() ? everyone : only(finding.party.code));
}

void Findings::add(const Finding& finding, const Touched& touched) {
    const Key key{finding.kind->severity, finding.kind->code, finding.party, finding.fact};
    Merged& merged = merged_.try_emplace(key, Merged{finding.kind, touched, {}}).first->second;
    if (merged.touched && touched) {
        merged.touched->insert(touched->begin(), touched->end());
    } else {
        merged.touched = everyone;
    }
    if (finding.hours != 0) {
        merged.hours[finding.day] |= finding.hours;
    }
}

void Findings::add_missing_for(const Quantity& amount, const Touched& touched) {
    for (const Finding* cause : amount.missing_inputs()) {
        add(*cause, touched);
    }
}

std::vector<FindingRow> Findings::rows() const {
    std::vector<FindingRow> rows;
    for (const auto& [key, merged] : merged_) {
        const auto& [severity, code, party, fact] = key;
        if (merged.hours.empty()) {
            rows.push_back(
                {merged.kind, party, fmt::format("{}. {}.", fact, merged.kind->remedy), merged.touched});
        }
        for (const HourRun& run : runs_of(merged.hours)) {
            const std::string message = fmt::format("{} {}. {}.", fact, run.text(), merged.kind->remedy);
            rows.push_back({merged.kind, party, message, merged.touched});
        }
    }
    return rows;
}

std::string days_text(Period days) {
    return days.days() == 1 ? "on " + jalali_text(days.first)
                            : fmt::format("from {} to {}", jalali_text(days.first), jalali_text(days.last()));
}

}  // namespace gridsettle
