// Reads the jsonb arguments that hold another party's statement.
#pragma once

#include "analysis/reconciling/figures.h"
#include "analysis/reconciling/lines.h"
#include "pg/readers/inputs.h"

namespace gridsettle::pg {

// Looks up the parties that a statement names. It reads them all only for a name, or for many codes.
class NamedParties {
public:
    // A party goes by its code, or by a name that only one party has.
    std::string code_of(std::string_view written);

    // Every result of code_of().
    const PartyCodes& codes() const { return codes_; }
    // The parties that were read, among which are all that have those codes.
    const std::set<Party>& known() const { return known_; }

private:
    void read(const std::string& code_sql);

    PartyCodes codes_;
    std::set<Party> known_;
    std::set<std::string> known_codes_;
    std::map<std::string, std::set<std::string>> codes_by_name_;
    bool has_read_all_ = false;
};

std::vector<analysis::StatedLine> stated_lines(const NullableDatum& lines, NamedParties& parties,
                                               const analysis::Reconciling& reconciling);
// One for each quantity of each object.
std::vector<analysis::StatedFigure> stated_figures(const NullableDatum& figures, NamedParties& parties,
                                                   const analysis::Reconciling& reconciling);

}  // namespace gridsettle::pg
