// Reads the jsonb arguments that hold another party's statement.
#pragma once

#include "analysis/reconciling/figures.h"
#include "analysis/reconciling/matching.h"
#include "pg/guard.h"
#include "pg/readers/inputs.h"

namespace gridsettle::pg {

// Looks up the parties that a statement names. It reads them all only for a name, or for many codes.
class NamedParties {
public:
    std::string code_of(std::string_view written);

    // Every result of code_of().
    const PartyCodes& codes() const { return codes_; }
    // It has each of those that is a party.
    const analysis::KnownParties& known() const { return known_; }

private:
    bool read(const std::string& code_sql);

    PartyCodes codes_;
    analysis::KnownParties known_;
    bool has_read_all_ = false;
};

std::vector<analysis::StatedLine> stated_lines(Datum lines, NamedParties& parties,
                                               const analysis::Reconciling& reconciling);
// One for each quantity of each object.
std::vector<analysis::StatedFigure> stated_figures(Datum figures, NamedParties& parties,
                                                   const analysis::Reconciling& reconciling);

}  // namespace gridsettle::pg
