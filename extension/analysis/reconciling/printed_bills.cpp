#include "analysis/reconciling/printed_bills.h"

namespace gridsettle::analysis {
namespace {

// What their lines of one bill show as a whole.
struct PrintedLines {
    PrintedLines(const std::vector<Match>& matches, const Layout& layout) {
        for (const auto& [theirs, key, listing] : matches) {
            if (listing.role == Role::total) {
                continue;
            }
            sum += theirs->amount;
            has_main_lines |=
                key.name != layout.main_twin && &layout.total_of(key.name) == &layout.main_total;
            names_annex_twin |= key.name == layout.annex_twin;
            if (key.name == layout.annex.front()->name && !start_of_annex) {
                start_of_annex = theirs->source_line;
            }
        }
    }

    bool is_in_annex(int source_line, bool is_repeat) const {
        return start_of_annex && (!has_main_lines || (is_repeat && source_line > *start_of_annex));
    }

    Ratio sum;
    bool has_main_lines = false;
    bool names_annex_twin = false;
    std::optional<int> start_of_annex;
};

bool is_within_a_hundredth(const Quantity& difference, const Quantity& of) {
    return difference.is_known() && of.is_known() && magnitude(difference.value()) * 100 < of.value();
}

}  // namespace

void place_on_printed_bills(std::vector<Match>& matches, const Layout& layout, const OurLines& ours) {
    const PrintedLines printed(matches, layout);
    std::set<std::string> seen;
    for (auto& [theirs, key, listing] : matches) {
        const bool is_in_annex = printed.is_in_annex(theirs->source_line, !seen.insert(key.name).second);
        if (listing.role == Role::line && key.name == layout.main_twin && is_in_annex &&
            !printed.names_annex_twin) {
            key = key.named(layout.annex_twin);
            listing = ours.listings.at(key);
        } else if (listing.role == Role::total && key.name == whole_total.name) {
            const Key& any_line = listing.members.front();
            const Quantity& of_annex = ours.amounts.at(any_line.named(layout.annex_total.name));
            const bool is_sum_of_both =
                printed.start_of_annex && printed.has_main_lines && theirs->amount == printed.sum;
            if (is_sum_of_both || is_within_a_hundredth(theirs->amount - ours.amounts.at(key), of_annex)) {
                continue;
            }
            const bool is_of_annex =
                is_in_annex || is_within_a_hundredth(theirs->amount - of_annex, of_annex);
            key = any_line.named(is_of_annex ? layout.annex_total.name : layout.main_total.name);
            listing = ours.listings.at(key);
        }
    }
}

}  // namespace gridsettle::analysis
