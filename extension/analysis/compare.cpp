#include "analysis/compare.h"

#include <set>
#include <tuple>

namespace gridsettle::analysis {
namespace {

using FindingIdentity = std::tuple<std::string, const FindingKind*, Party, Facts>;

FindingIdentity identity_of(const BillFinding& found) {
    return {found.bill, found.finding.kind, found.finding.party, found.finding.facts};
}

std::set<FindingIdentity> identities_of(const std::vector<BillFinding>& findings) {
    std::set<FindingIdentity> identities;
    for (const BillFinding& found : findings) {
        identities.insert(identity_of(found));
    }
    return identities;
}

}  // namespace

Quantity Compared::difference() const {
    return to.value_or(0) - from.value_or(0);
}

bool Compared::has_moved() const {
    const Quantity moved_by = difference();
    if (moved_by.is_known()) {
        return !moved_by.is_zero();
    }
    return (from && from->is_known()) || (to && to->is_known());
}

std::vector<Compared> compare(const Values& from, const Values& to) {
    std::vector<Compared> compared;
    compared.reserve(std::max(from.size(), to.size()));
    auto left = from.begin();
    auto right = to.begin();
    while (left != from.end() || right != to.end()) {
        const bool takes_left = right == to.end() || (left != from.end() && left->first <= right->first);
        const bool takes_right = left == from.end() || (right != to.end() && right->first <= left->first);
        Compared& both = compared.emplace_back();
        both.key = takes_left ? left->first : right->first;
        if (takes_left) {
            both.from = (left++)->second;
        }
        if (takes_right) {
            both.to = (right++)->second;
        }
    }
    return compared;
}

void ComparedSum::add(const Compared& compared) {
    from += compared.from.value_or(0);
    to += compared.to.value_or(0);
}

ComparedFindings compare(const std::vector<BillFinding>& from, const std::vector<BillFinding>& to) {
    const std::set<FindingIdentity> in_from = identities_of(from);
    const std::set<FindingIdentity> in_to = identities_of(to);
    ComparedFindings compared;
    for (const BillFinding& found : to) {
        (in_from.contains(identity_of(found)) ? compared.kept : compared.added).push_back(found);
    }
    for (const BillFinding& found : from) {
        if (!in_to.contains(identity_of(found))) {
            compared.removed.push_back(found);
        }
    }
    return compared;
}

}  // namespace gridsettle::analysis
