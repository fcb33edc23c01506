// Whatever another statement may list of ours: the lines, each charge, and the totals.
#pragma once

#include "analysis/reconciling/reconciliation.h"

namespace gridsettle::analysis {

struct OurLines {
    // Of the parties with these codes. A charge's key is that of its line, with its own name as the part.
    OurLines(const Values& lines, const Values& charges, const std::set<std::string>& codes,
             const Vocabulary& vocabulary);

    const Layout* layout_of(const Key& key) const;

    Values amounts;
    std::map<Key, Listing> listings;
    // Of the bills that are printed as two.
    std::map<PartyBill, const Layout*> layouts;
};

}  // namespace gridsettle::analysis
