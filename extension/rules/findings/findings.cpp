#include "rules/findings/findings.h"

#include "calendar/clock_changes.h"

namespace gridsettle {
namespace {

// One missing rate would otherwise give a retailer a row for each of its customers. The nation has fewer
// plants.
constexpr std::size_t most_parties_listed = 1000;

bool is_continued_by(const When& run, Day day, int hour) {
    if (day == run.last_day) {
        return hour == run.last_hour + 1;
    }
    return day == run.last_day + 1 && run.last_hour >= hours_in_day &&
           (hour == 1 || (hour == 2 && may_lack_hour_1(day)));
}

std::vector<When> runs_of(const std::map<Day, HourSet>& hours_by_day) {
    std::vector<When> runs;
    for (const auto& [day, hours] : hours_by_day) {
        for (int hour = 1; hour <= hours_in_longest_day; ++hour) {
            if ((hours & only_hour(hour)) == 0) {
                continue;
            }
            if (runs.empty() || !is_continued_by(runs.back(), day, hour)) {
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
    // Most findings repeat one of another hour, so the key is copied only when it is new.
    const FindingKind* kind = finding.kind;
    if (kind->severity == Severity::blocker && finding.hours == 0 && touched == only(finding.party.code)) {
        std::set<std::string>& parties = blocked_[{kind->code, kind, finding.facts}];
        parties.insert(parties.end(), finding.party.code);
        if (parties.size() > most_parties_listed) {
            return;
        }
    }
    const auto key = std::tie(kind->severity, kind->code, finding.party, kind, finding.facts);
    auto known = merged_.find(key);
    if (known == merged_.end()) {
        known = merged_.emplace(key, Merged{touched, {}}).first;
    }
    Merged& merged = known->second;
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

void Findings::remove(const FindingKind& kind, const Party& party) {
    std::erase_if(merged_, [&](const auto& entry) {
        return std::get<const FindingKind*>(entry.first) == &kind && std::get<Party>(entry.first) == party;
    });
}

std::vector<FindingRow> Findings::rows() const {
    std::vector<FindingRow> rows;
    for (const auto& [key, parties] : blocked_) {
        if (parties.size() > most_parties_listed) {
            Finding of_all{std::get<const FindingKind*>(key), {}, std::get<Facts>(key)};
            of_all.facts.push_back({first_of_parties, *parties.begin()});
            of_all.facts.push_back({"other_parties", Ratio(parties.size() - 1)});
            rows.push_back({of_all, parties});
        }
    }
    for (const auto& [key, merged] : merged_) {
        const auto& [severity, code, party, kind, facts] = key;
        const auto alike = blocked_.find(std::tie(code, kind, facts));
        if (alike != blocked_.end() && alike->second.size() > most_parties_listed &&
            merged.touched == only(party.code)) {
            continue;
        }
        if (merged.hours.empty()) {
            rows.push_back({{kind, party, facts}, merged.touched});
        }
        for (const When& run : runs_of(merged.hours)) {
            rows.push_back({{kind, party, facts}, merged.touched});
            // Made in place: GCC 12 wrongly warns that moving a temporary variant reads uninitialized memory.
            Fact& when = rows.back().finding.facts.emplace_back();
            when.name = "when";
            when.value.value = run;
        }
    }
    return rows;
}

}  // namespace gridsettle
