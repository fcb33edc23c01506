// Compares the hours and quantities behind the lines.
#pragma once

#include "analysis/reconciling/reconciliation.h"

namespace gridsettle::analysis {

// A field that their statement does not give is empty.
struct StatedFigure {
    Origin origin;
    std::string party;  // its code
    std::string quantity;
    Ratio value;
    // As it is written.
    int decimals = 0;
    std::string reference{};
    // A unit, a fuel group or a band.
    std::string part{};
    std::optional<MarketHourId> hour{};
};

// Both steps throw std::domain_error.
class TheirFigures {
public:
    TheirFigures(std::vector<StatedFigure> stated, const std::set<Party>& parties,
                 const Reconciling& reconciling);

    // Which figures of ours the comparison needs. A month has millions of hourly ones.
    bool has_any(const BillForm& form, bool hourly) const { return forms_.contains({&form, hourly}); }
    bool has_hours_of(const Party& party) const { return column_decimals_.contains(party); }
    bool needs(const Key& hourly, const Quantity& value) const;

    // By party, and then by hour.
    std::vector<ReconciledFigure> compare_with(const Values& ours) const;

private:
    const DeclaredFigure& declaration_of(const StatedFigure& figure) const;
    Key key_of(const StatedFigure& figure, const Values& ours) const;
    bool is_missed(const Key& hourly, const Quantity& value) const;

    std::vector<StatedFigure> stated_;
    const Reconciling& reconciling_;
    std::set<std::pair<const BillForm*, bool>> forms_;
    std::set<std::pair<Party, MarketHourId>> hours_;
    // A spreadsheet drops the zeros at the end of a number, so the longest in a column of hours tells its
    // decimals.
    std::map<Party, std::map<std::string, int>> column_decimals_;
};

}  // namespace gridsettle::analysis
