// The view findings shows only the stored inputs, so a what-if says in notices what its reader must know to
// trust it.
#pragma once

#include "analysis/what_if/what_if.h"

namespace gridsettle::analysis {

struct Notice {
    std::string_view severity;  // blocker, warning or note
    std::string_view code;
    std::string message;
};

// The supposed rows of one dataset that cannot move the month.
struct IdleRows {
    std::string dataset;
    // Otherwise they are of months that the bills do not read.
    bool is_as_stored = false;
    int count = 0;
    std::string first_key;
};

// Where a month's values of the whole network come from. With one company's data, all are published ones.
enum class NetworkBasis { computed, published, own_data };

class Notices {
public:
    Notices(const WhatIf& what_if, Month month, Language language);

    // For the staff: all, or those that touch the lines at hand. An unbilled cost that the live month has too
    // is left out if its party is not affected, unless that party's lines are shown.
    void add_findings(bool is_for_all_parties, bool shows_unaffected);
    // For a party, whose own lines are those at hand. It hears warnings only of `independent_bills`. With
    // rows of its choice it could search for the value at which a warning appears, and that value may depend
    // on other parties.
    void add_own_findings(const std::function<bool(const Party&)>& is_own,
                          const std::set<std::string_view>& independent_bills);
    // These two say only what follows from the lines at hand and from public rates, so a party may hear them
    // too.
    void remark_on_lines(bool has_changes);
    void remark_on_network(NetworkBasis basis);
    void remark_on_rows(const IdleRows& rows);

    // Blockers first. A month may have thousands with one code, so all but the first few of each are only
    // counted.
    std::vector<Notice> listed() const;

private:
    struct Relevant {
        const BillFinding* found;
        bool is_mended;
    };

    std::vector<Relevant> relevant_findings(bool shows_unaffected) const;
    void add(const Relevant& relevant);
    void add(std::string_view severity, std::string_view code, const Words& sentence, Facts facts = {});

    const WhatIf& what_if_;
    Month month_;
    Language language_;
    std::vector<Notice> notices_;
};

}  // namespace gridsettle::analysis
