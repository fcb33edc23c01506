// Tells apart the lines that two printed bills give under one name.
#pragma once

#include "analysis/reconciling/matching.h"

namespace gridsettle::analysis {

// One of their lines, and the line of ours that it means.
struct Match {
    const StatedLine* theirs;
    Key key;
    Listing listing;
};

// `matches` are those of one party's bill, in their order. A twin and a plain total get the key that they
// mean:
//   They are the annex's if no line of the main bill is given, or if they come a second time within the
//   annex. A total is the annex's, or that of both bills, if it is within 1% of the annex's total from that
//   amount. A total is also that of both bills if both are given, and it is the sum of all their lines. Any
//   other total is the main bill's.
void place_on_printed_bills(std::vector<Match>& matches, const Layout& layout, const OurLines& ours);

}  // namespace gridsettle::analysis
