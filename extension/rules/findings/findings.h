// Collects the findings of one bill, and merges those that say the same thing.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

#include "rules/findings/kinds.h"
#include "rules/trace/quantity.h"

namespace gridsettle {

// The codes of the parties whose lines a finding puts in doubt. Nothing stands for all of the bill's parties.
using Touched = std::optional<std::set<std::string>>;
inline constexpr std::nullopt_t everyone = std::nullopt;

inline Touched only(const std::string& party) {
    return std::set{party};
}

struct FindingRow {
    Finding finding;  // a run of hours is its fact "when"
    Touched touched;
};

class Findings {
public:
    // Without `touched`, a finding touches its own party, or everyone if it has none.
    void add(const Finding& finding);
    void add(const Finding& finding, const Touched& touched);
    void add_all(const std::vector<Finding>& findings) {
        for (const Finding& finding : findings) {
            add(finding);
        }
    }

    // Adds a blocker for each input that `amount` lacks.
    void add_missing(const Quantity& amount, const std::string& party) {
        if (!amount.is_known()) {
            add_missing_for(amount, only(party));
        }
    }
    void add_missing_for(const Quantity& amount, const Touched& touched);

    void remove(const FindingKind& kind, const Party& party);

    // Calls visitor(kind, party, facts, touched) for each finding so far.
    void visit(const auto& visitor) const {
        for (const auto& [key, merged] : merged_) {
            const auto& [severity, code, party, kind, facts] = key;
            visitor(*kind, party, facts, merged.touched);
        }
    }

    // Blockers first. A run of hours is one row, and so is a blocker that very many parties have alike.
    std::vector<FindingRow> rows() const;

private:
    using Key = std::tuple<Severity, std::string_view, Party, const FindingKind*, Facts>;
    struct Merged {
        Touched touched;
        std::map<Day, HourSet> hours;
    };
    std::map<Key, Merged, std::less<>> merged_;
    // The parties that each blocker is about.
    std::map<std::tuple<std::string_view, const FindingKind*, Facts>, std::set<std::string>, std::less<>>
        blocked_;
};

}  // namespace gridsettle
