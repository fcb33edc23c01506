#include "analysis/arrivals.h"

#include <algorithm>

#include "analysis/habits.h"
#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::analysis {

void report_absent_file(const Arrival& arrival, Month month, const LastSeen& expected, Findings& findings) {
    Month last_month = expected.begin()->second;
    std::set<std::string> parties;
    for (const auto& [party, seen_in] : expected) {
        last_month = std::max(last_month, seen_in);
        parties.insert(party);
    }
    findings.add({arrival.absence == Absence::holds ? &finding::absent_file : &finding::absent_optional_file,
                  {},
                  {{"dataset", arrival.dataset}, {"last_month", last_month}, compared_from(month)}},
                 arrival.party_kind.empty() ? everyone : Touched(parties));
}

void report_implied_file(const Arrival& arrival, Month month, std::string_view implied_by,
                         Findings& findings) {
    findings.add({&finding::absent_implied_file,
                  {},
                  {{"dataset", arrival.dataset}, {"implied_by", implied_by}, compared_from(month)}});
}

void report_absent_parties(const Arrival& arrival, Month month, LastSeen absent, Findings& findings) {
    findings.visit([&](const FindingKind& kind, const Party& party, const Facts&, const Touched&) {
        if (kind.code == arrival.named_by && party.kind == arrival.party_kind) {
            absent.erase(party.code);
        }
    });
    for (const auto& [party, last_month] : absent) {
        findings.add(
            {arrival.absence == Absence::holds ? &finding::absent_party : &finding::absent_optional_party,
             {arrival.party_kind, party},
             {{"dataset", arrival.dataset}, {"last_month", last_month}, compared_from(month)}});
    }
}

int hours_due(Period days) {
    int hours = 0;
    for (Day day = days.first; day < days.end; ++day) {
        hours += may_lack_hour_1(day) ? hours_in_day - 1 : hours_in_day;
    }
    return hours;
}

Coverage coverage_of(RowCounts expected, const RowCounts& received, int rows_of_each) {
    if (!received.empty()) {
        expected.erase("");
    }
    for (const auto& [party, rows] : received) {
        expected.try_emplace(party, 0);
    }
    Coverage coverage;
    for (const auto& [party, own_number] : expected) {
        const std::int64_t needed = own_number > 0 ? own_number : rows_of_each;
        const auto found = received.find(party);
        const std::int64_t rows = found == received.end() ? 0 : found->second;
        const bool is_late = rows == 0 || rows < needed;
        coverage.expected_rows += needed;
        coverage.received_rows += rows;
        coverage.is_partial = coverage.is_partial || is_late;
        if (!party.empty()) {
            ++coverage.expected_parties;
            coverage.received_parties += rows > 0 ? 1 : 0;
            if (is_late) {
                coverage.late.push_back(party);
            }
        }
    }
    return coverage;
}

}  // namespace gridsettle::analysis
