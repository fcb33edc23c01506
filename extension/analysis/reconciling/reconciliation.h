// Another party's statement beside our own result. In each comparison, `from` is ours and `to` is theirs.
#pragma once

#include "analysis/compare.h"
#include "analysis/reconciling/sentences.h"
#include "analysis/reconciling/vocabulary.h"

namespace gridsettle::analysis {

inline Ratio magnitude(const Ratio& number) {
    return number * number.sign();
}

// Those that it takes to write the number, once it is rounded to `most`.
int decimals_of(const Ratio& number, int most);

// Where a statement gives something. A line's file is empty.
struct Origin {
    std::string file;
    int line = 0;
};

// Their statement cannot be compared as it stands.
struct DoubtfulStatement : std::invalid_argument {
    using std::invalid_argument::invalid_argument;
};

// What every step of one reconciliation is given.
struct Reconciling {
    const Vocabulary& vocabulary;
    Month month;
    Ratio tolerance{};
    Language language = Language::english;
    // Whether an hour that they leave out counts as a difference.
    bool lists_all_hours = true;

    bool tolerates(const Ratio& difference) const { return magnitude(difference) <= tolerance; }
    // Throws DoubtfulStatement. The sentence may also name its {line}, the {month} and the {choices}.
    [[noreturn]] void refuse(const Words& sentence, const Origin& origin, Facts facts = {},
                             const std::set<std::string>& choices = {}) const;
};

enum class Status { agrees, rounded, differs, only_theirs, only_ours, unknown, implied };

std::string_view name_of(Status status);

inline bool is_agreed(Status status) {
    return status == Status::agrees || status == Status::rounded;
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

// What a statement may list. Of two in one place, the earlier here is the first to depart.
enum class Role {
    stranger,  // only they have it
    charge,    // its key has the name of the line that it is part of, and its own name as the part
    line,
    total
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
    // A stranger may be one too.
    bool is_total = false;
};

struct ReconciledLine : Compared, Listing {
    std::optional<int> source_line{};
    Status status = Status::agrees;
    bool is_first_departure = false;
    std::optional<Cause> cause{};

    const std::string& item() const { return role == Role::charge ? key.part : key.name; }
    std::string_view label(Language language) const {
        return term != nullptr ? in_language(term->label, language) : item();
    }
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

// What a party would ask to have corrected.
struct Claim {
    // Theirs less ours over all that differs, with no amount counted twice.
    Quantity amount;
    // The part of it that the hours and the quantities account for.
    Quantity explained;
    bool is_disputed = false;
};

}  // namespace gridsettle::analysis
