#include "analysis/reconciling/cause_search.h"

#include <algorithm>
#include <utility>

namespace gridsettle::analysis {

CauseSearch::CauseSearch(std::vector<ReconciledLine>& lines, const Values& ours) : ours_(ours) {
    for (ReconciledLine& line : lines) {
        const bool may_be_zero = line.status == Status::only_ours && line.form->is_printed_freely;
        // These two causes only describe the difference, so a suspect may take their place.
        const bool lacks_cause = !line.cause || line.cause->kind == &cause::tax_on_unchecked ||
                                 line.cause->kind == &cause::wrong_sum;
        if (lacks_cause && !line.members.empty() && (line.status == Status::differs || may_be_zero)) {
            open_[party_bill_of(line.key)].push_back({&line});
        }
    }
}

bool CauseSearch::OpenLine::rests_on(std::string_view bill) const {
    return std::ranges::count(line->members, bill, &Key::bill) > 0;
}

std::vector<PartyBill> CauseSearch::open_bills(std::string_view bill) const {
    std::vector<PartyBill> bills;
    for (const auto& [party_bill, lines] : open_) {
        const auto of_bill =
            std::ranges::count_if(lines, [&](const OpenLine& open) { return open.rests_on(bill); });
        const auto could_do_better = [&](const OpenLine& open) {
            return open.rests_on(bill) && std::cmp_less(open.best, of_bill);
        };
        if (std::ranges::any_of(lines, could_do_better)) {
            bills.push_back(party_bill);
        }
    }
    return bills;
}

bool CauseSearch::is_explained(const ReconciledLine& line, const std::vector<Values>& outcomes) const {
    bool reaches_up = false;
    bool reaches_down = false;
    for (const Values& outcome : outcomes) {
        Quantity gap = line.to.value_or(0) - line.unchecked_tax;
        for (const Key& member : line.members) {
            gap = gap - (outcome.contains(member) ? outcome : ours_).at(member);
        }
        if (gap.is_known()) {
            reaches_up |= gap.value() <= line.tolerance;
            reaches_down |= gap.value() >= -line.tolerance;
        }
    }
    return reaches_up && reaches_down;
}

void CauseSearch::test(std::string_view bill, const Cause& suspect, const std::vector<Values>& outcomes) {
    for (auto& [party_bill, lines] : open_) {
        std::vector<OpenLine*> explained;
        for (OpenLine& open : lines) {
            if (open.rests_on(bill) && is_explained(*open.line, outcomes)) {
                explained.push_back(&open);
            }
        }
        for (OpenLine* open : explained) {
            if (explained.size() > open->best) {
                open->best = explained.size();
                open->line->cause = suspect;
            }
        }
    }
}

}  // namespace gridsettle::analysis
