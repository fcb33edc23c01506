// The argument `changes`, laid over some inputs. In each dataset, rows are removed first. Then the given rows
// take the place of those with their keys, and last the rules are applied in turn.
#pragma once

#include "pg/what_if/change_rules.h"

namespace gridsettle::pg {

class ChangedInputs {
public:
    // Both are jsonb in SQL. A party's state has {"grants": [...]}, which limit its rules.
    ChangedInputs(Inputs base, const std::string& changes_sql, const std::string& state_sql);

    Inputs& unchanged() { return base_; }
    // These two refuse a faulty row.
    const std::string& relation(const std::string& dataset);
    Inputs all();

    std::vector<std::string> datasets() const;
    // See RuledRows.
    void require_sound_rules(const std::string& dataset, Period read);
    std::vector<analysis::IdleChange> idle(const std::string& dataset, Period read);

    // Energy payments are inputs, and do not follow a rule for commitments or energy. The price ratios of
    // support are then those of the unchanged hours.
    bool changes_energy() const { return has_energy_rule(false); }
    bool changes_energy_without_payments() const { return has_energy_rule(true); }

private:
    struct OfDataset {
        DatasetShape shape;
        // JSON objects, separated by commas.
        std::string rows{};
        std::string removed{};
        std::vector<ChangeRule> rules{};

        // FROM-items, once they are made: the whole given rows, and the dataset before and after its rules.
        std::string given{};
        std::string with_rows{};
        std::string with_rules{};
    };

    static std::string removed_keys(const OfDataset& changes);
    std::string kept_rows(const std::string& dataset);
    void require_removable(const OfDataset& changes);
    std::string masters_of(const OfDataset& changes);
    std::vector<analysis::IdleChange> idle_rows(const OfDataset& changes, Period read);
    bool has_energy_rule(bool must_lack_payments) const;

    Inputs base_;
    std::map<std::string, OfDataset> changes_;
};

}  // namespace gridsettle::pg
