// Reads the input tables through the executor, with the calling query's snapshot and its user's rights.
#pragma once

#include <map>
#include <set>

#include "pg/readers/row.h"

namespace gridsettle::pg {

using RowReader = std::function<void(Row&)>;
using PartyCodes = std::set<std::string>;

class Inputs {
public:
    // The inputs as they are now.
    Inputs() = default;
    // The state that a jsonb argument names (see relation_sql), or the present one if it is NULL.
    Inputs(FunctionCallInfo call, int position);
    // The present state, with these FROM-items in place of their datasets.
    using Relations = std::map<std::string, std::string, std::less<>>;
    explicit Inputs(Relations relations) : relations_(std::move(relations)) {}

    // A FROM-item with the dataset's rows in that state. It refuses the tables of an earlier release.
    const std::string& relation(std::string_view dataset);

    // Puts another FROM-item in the place of a dataset.
    void replace(const std::string& dataset, const std::string& relation);

    // Says that some days of that FROM-item have exactly the stored rows of other days, which are quicker to
    // read.
    void note_whole_days(const std::string& dataset, std::map<Day, Day> sources) {
        replaced_[dataset] = std::move(sources);
    }

    // If set, the hours of these inputs give the price ratios of support wherever the payments are the same.
    std::shared_ptr<Inputs> priced_as;

    // Whether the state has {"fixed_fallbacks": true}: no supposed row then becomes another's fallback.
    bool has_fixed_fallbacks() const { return has_fixed_fallbacks_; }

    // The version of gridsettle whose defaults hold: that of a run, if the state has {"version": "0.2.0"}.
    const std::string& version() const { return version_; }

    // Only these parties' results are wanted, so a bill whose parties share nothing reads no other's rows. A
    // state says the same with {"parties": ["C1"]}.
    void keep_to(std::optional<PartyCodes> parties) { parties_ = std::move(parties); }
    const std::optional<PartyCodes>& parties() const { return parties_; }
    // The condition that a column names one of them.
    std::string wanted_party_sql(std::string_view column) const;

    // `clauses` follow "SELECT * FROM dataset". The name must outlive what is read, as sources refer to it.
    void scan(std::string_view dataset, std::string_view clauses, const RowReader& read);
    // One day of an hourly dataset. `read` must not ask for the date.
    void scan_day(std::string_view dataset, Day day, std::string_view condition, const RowReader& read);
    static void query(std::string_view dataset, const std::string& sql, const RowReader& read);

    // False only if an hourly dataset has no row on these days.
    bool may_have_rows(std::string_view dataset, Period days);

private:
    std::string state_;
    bool has_fixed_fallbacks_ = false;
    std::string version_ = GRIDSETTLE_VERSION;
    std::optional<PartyCodes> parties_;
    Relations relations_;
    // The datasets that were replaced, each with its whole days.
    std::map<std::string, std::map<Day, Day>, std::less<>> replaced_;
};

// Literals that no DateStyle or standard_conforming_strings reads differently.
std::string sql_day(Day day);
std::string sql_text(std::string_view text);
std::string sql_texts(const PartyCodes& codes);
std::string sql_within(std::string_view column, Period days);
std::string jsonb_sql(FunctionCallInfo call, int position);

}  // namespace gridsettle::pg
