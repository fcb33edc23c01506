// Another party's statement beside our own result. In each comparison, `from` is ours and `to` is theirs.
#pragma once

#include "analysis/compare.h"
#include "analysis/reconciling/sentences.h"
#include "analysis/reconciling/vocabulary.h"
#include "rules/common/doubt.h"

namespace gridsettle::analysis {

inline Ratio magnitude(const Ratio& number) {
    return number * number.sign();
}

// Where a statement gives something. A line's file is empty.
struct Origin {
    std::string file;
    int line = 0;
};

// What every step of one reconciliation is given.
struct Reconciling {
    const Vocabulary& vocabulary;
    Month month;
    // Without one, a line must be equal, unless its layout has a usual tolerance.
    std::optional<Ratio> tolerance{};
    Language language = Language::english;
    // Whether an hour that they leave out counts as a difference.
    bool lists_all_hours = true;

    // Throws std::domain_error. The sentence may also name its {line}, the {month} and the {choices}.
    [[noreturn]] void refuse(const Words& sentence, const Origin& origin, Facts facts = {},
                             const std::set<std::string>& choices = {}) const;
};

enum class Status {
    agrees,
    rounded,
    not_checked,
    not_a_charge,
    // These are departures.
    differs,
    only_theirs,
    only_ours,
    implied,
    doubt,  // only of a whole bill
    unknown
};

std::string_view name_of(Status status);

inline bool departs(Status status) {
    return status >= Status::differs;
}

struct Cause {
    const CauseKind* kind;
    Facts facts{};

    std::string finding(Language language) const { return worded(kind->finding, facts, language); }
    // The finding, and the advice.
    std::string note(Language language) const;
};

// A party, and the reference of one of its bills.
using PartyBill = std::pair<Party, std::string>;

inline PartyBill party_bill_of(const Key& key) {
    return {key.party, key.reference};
}

// What the rules say of one party's bill, besides its lines.
struct BillTraits {
    // The parts of the form's sum_of_charges. Each has the key of that line, with its own name as the part.
    Values charges{};
    // By the name of the tax's line.
    std::map<std::string_view, Ratio> tax_rates{};
    std::vector<Doubt> doubts{};
    // Our rules are only observed from bills, so we never offer to pay more: the claim is at least 0.
    bool has_observed_rules = false;
};

using Traits = std::map<PartyBill, BillTraits>;

// What a statement may list. If two differ at one place of the bill, this order says which is named first.
enum class Role {
    stranger,  // only they have it
    charge,    // its key has the name of the line that it is part of, and its own name as the part
    line,
    total,
    not_charge  // such as arrears
};

struct Listing {
    Role role = Role::stranger;
    // In its party's bill.
    int place = 0;
    // Null for a stranger that no bill declares, and for a charge.
    const Term* term = nullptr;
    // Null for a total of several bills, and for a stranger whose bill is not known.
    const BillForm* form = nullptr;
    // The lines of ours that it adds up: itself, or those under a total.
    std::vector<Key> members{};
    // The total of the printed bill that it is on, if its edition has two.
    std::string_view printed_total{};
    // The largest difference that agrees.
    Ratio tolerance{};

    bool is_charge() const { return role == Role::line || role == Role::charge; }
    bool tolerates(const Ratio& difference) const { return magnitude(difference) <= tolerance; }
};

// A field that their statement does not give is empty.
struct StatedLine {
    int source_line = 0;
    std::string party;  // its code
    std::string item;   // as they write it
    Ratio amount;
    std::string party_kind{};
    std::string reference{};
    std::string bill{};
    // Our own amount was worked out from this one, so the two cannot check each other.
    bool is_taken_as_printed = false;
};

struct ReconciledLine : Compared, Listing {
    // The first of their lines that give it.
    const StatedLine* stated = nullptr;
    Status status = Status::agrees;
    bool is_first_departure = false;
    std::optional<Cause> cause{};
    // The part of their tax that is on lines which we cannot check.
    Ratio unchecked_tax{};
    // Whether it enters the sums of its bill, and whether a difference in it enters the claim.
    bool is_counted = false;
    bool has_grounds = false;

    const std::string& item() const { return role == Role::charge ? key.part : key.name; }
    std::string_view label(Language language) const;
    Quantity checked_difference() const { return difference() - unchecked_tax; }
    Quantity claim() const { return has_grounds && departs(status) ? round(checked_difference()) : 0; }
};

struct ReconciledFigure : Compared {
    const DeclaredFigure* declared = nullptr;
    std::optional<Origin> origin{};
    Status status = Status::agrees;
    // It does not agree, or it is rounded in an hour whose cost alone differs.
    bool is_disputed = false;

    bool is_hourly_cost() const { return declared->figure == declared->form->hourly_cost.cost; }
};

// What the hours or the quantities that differ do to one line.
struct Effect {
    Key key;
    bool is_of_hours = false;
    Quantity amount{};
    // Those hours or quantities, in words.
    std::string source{};
    // Nothing if they do not give the line.
    std::optional<Quantity> line_difference{};

    std::string_view cause() const { return is_of_hours ? "hours" : "quantities"; }
    std::optional<Quantity> unexplained() const;
    std::string note(Language language) const;
};

// The Rials that one driver accounts for, in a line or in a whole bill. `from` and `to` are its values.
struct DriverEffect : Compared {
    std::string driver;
    std::string label;
    std::string unit;
    Ratio amount;
};

// What became of one party's bill.
struct Verdict {
    // agrees, differs, doubt or unknown.
    Status status = Status::agrees;
    // The charges that were compared, or the totals if they give no charge.
    std::optional<Quantity> theirs{};
    std::optional<Quantity> ours{};
    // What the party can ask to have corrected: theirs less ours, over the differences that have grounds.
    Quantity claim{};
    // What the hours and the quantities account for.
    Quantity explained{};
    std::vector<const Words*> doubts{};
};

}  // namespace gridsettle::analysis
