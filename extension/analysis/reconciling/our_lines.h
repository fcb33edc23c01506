// Whatever another statement may list of ours: the lines, each charge, and the totals.
#pragma once

#include "analysis/reconciling/reconciliation.h"

namespace gridsettle::analysis {

struct OurLines {
    // Of the parties that they name.
    OurLines(const Values& lines, const Traits& bill_traits, const std::vector<StatedLine>& stated,
             const Reconciling& reconciling);

    const Layout* layout_of(const Key& key) const;
    const BillTraits& traits_of(const Key& key) const;
    // Of such an amount in the bill of that key.
    Ratio tolerance_of(const Key& key, const Quantity& amount) const;
    // Whether we have that party's bill at all.
    bool has_bill_of(const Key& key) const { return layouts.contains(party_bill_of(key)); }
    // Adds a line to a sum of lines, which this makes if it is new.
    void add_to_sum(const Key& line, const Key& sum, const Listing& listing);

    Values amounts;
    std::map<Key, Listing> listings;
    // Null unless the bill is printed as two.
    std::map<PartyBill, const Layout*> layouts;
    const Traits& traits;
    std::optional<Ratio> given_tolerance;
};

}  // namespace gridsettle::analysis
