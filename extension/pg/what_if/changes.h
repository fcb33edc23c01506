// The argument `changes`, laid over some inputs. In each dataset, rows are removed first. Then the given rows
// take the place of those with their keys, and last the rules are applied in turn.
#pragma once

#include "pg/what_if/change_rules.h"

namespace gridsettle::pg {

// The days on which the bills at hand read a dataset.
using DaysRead = std::function<Period(std::string_view dataset)>;

class Changes {
public:
    // Both are jsonb in SQL. A party's state has {"grants": [...]}, which limit its rules.
    Changes(Inputs base, const std::string& changes_sql, const std::string& state_sql);

    bool are_none() const { return changes_.empty(); }
    // Refuses a faulty row or rule. Hourly results are checked only on the days that are read.
    void require_sound(const std::string& dataset, Period read);
    void require_all_sound(const DaysRead& days_read);
    // The dataset of `base` with its changes.
    const std::string& relation(const std::string& dataset);
    // Other inputs with the same changes. A given row keeps what it has inherited from `base`.
    Inputs laid_over(Inputs other);
    // Names the rows and rules that cannot move those bills.
    void remark_on_idle(const DaysRead& days_read, analysis::Notices& notices);

    // Whether a rule changes commitments or energy, and no rule changes the payments of the same rows.
    bool changes_energy_without_payments() const { return has_energy_rule(true); }

private:
    struct OfDataset {
        DatasetShape shape;
        // JSON objects, separated by commas.
        std::string rows{};
        std::string removed{};
        std::vector<ChangeRule> rules{};

        // FROM-items, once they are made: the keys to remove, the whole given rows, and the dataset before
        // and after its rules.
        std::string removed_keys{};
        std::string given{};
        std::string with_rows{};
        std::string with_rules{};

        std::string without_removed(const std::string& stored) const;
        std::string with_given(const std::string& kept) const;
        std::string ruled(const std::string& all_rows) const;
    };

    std::string kept_rows(const std::string& dataset);
    void require_removable(const OfDataset& changes);
    std::string masters_of(const OfDataset& changes);
    void remark_on_idle_rows(const OfDataset& changes, Period read, analysis::Notices& notices);
    bool has_energy_rule(bool must_lack_payments) const;

    Inputs base_;
    std::map<std::string, OfDataset> changes_;
};

}  // namespace gridsettle::pg
