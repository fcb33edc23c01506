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

// Some supposed rows of a dataset, or one of its rules, that cannot move the months at hand.
struct IdleChange {
    enum class Reason {
        same_as_stored,
        not_read,
        superseded,
        rule_not_read,
        rule_keeps_values,
        rule_meets_blanks
    };

    Reason reason;
    std::string dataset;
    // How many rows, or the place of the rule.
    int number = 0;
    std::string first_key{};
};

// Where a month's values of the whole network come from. With one company's data, all are published ones.
enum class NetworkBasis { computed, published, own_data };

class Notices {
public:
    Notices(Month first, Month last, Language language);

    // For the staff: all, or those that touch the lines at hand. An unbilled cost that the live month has too
    // is left out if its party is not affected, unless that party's lines are shown.
    void add_findings(const WhatIf& what_if, bool is_for_all_parties, bool shows_unaffected);
    // For a party, whose own lines are those at hand. It hears warnings only of `independent_bills`. With
    // rows of its choice it could search for the value at which a warning appears, and that value may depend
    // on other parties.
    void add_own_findings(const WhatIf& what_if, const std::function<bool(const Party&)>& is_own,
                          const std::set<std::string_view>& independent_bills);
    void add_blockers(const MonthResult& result);
    // These say only what follows from the lines at hand, the changes and the public rates, so a party may
    // hear them too.
    void remark_on_unknowns(int lines);
    void remark_on_month_without_lines(Month month);
    void remark_that_nothing_moved();
    void remark_on_network(NetworkBasis basis, Month month);
    void remark_on_held_prices();

    void remark_on_leavers(int customers);
    void remark_on(const IdleChange& idle);
    // A note with that code and sentence.
    void remark(const Keyword& said, const Facts& facts);

    // Blockers first. A month may have thousands with one code, so all but the first few of each are only
    // counted.
    std::vector<Notice> listed() const;

private:
    struct Relevant {
        const BillFinding* found;
        bool is_mended;
    };

    static std::vector<Relevant> relevant_findings(const WhatIf& what_if, bool shows_unaffected);
    void add(const Relevant& relevant);
    void add(std::string_view severity, std::string_view code, const Words& sentence, Facts facts = {});

    std::string months_;
    Language language_;
    std::vector<Notice> notices_;
};

}  // namespace gridsettle::analysis
