// Finds what would make our amount equal theirs. A suspect is tested by computing the bill again with it.
#pragma once

#include "analysis/reconciling/reconciliation.h"

namespace gridsettle::analysis {

class CauseSearch {
public:
    // It takes up the lines that differ and have no cause yet. Both must outlive it.
    CauseSearch(std::vector<ReconciledLine>& lines, const Values& ours);

    // The parties' bills whose differing lines of this bill are not yet all explained by one suspect.
    std::vector<PartyBill> open_bills(std::string_view bill) const;

    // Each outcome holds the bill's lines as they would be. The suspect explains a line whose amount lies
    // between the outcomes. A line takes the suspect that explains most lines of its party's bill, and of
    // those the first.
    void test(std::string_view bill, const Cause& suspect, const std::vector<Values>& outcomes);

private:
    struct OpenLine {
        ReconciledLine* line;
        // How many lines its cause explains.
        std::size_t best = 0;

        bool rests_on(std::string_view bill) const;
    };

    bool is_explained(const ReconciledLine& line, const std::vector<Values>& outcomes) const;

    const Values& ours_;
    std::map<PartyBill, std::vector<OpenLine>> open_;
};

}  // namespace gridsettle::analysis
