// The parties' lines of a month, and their accounts over several, as the database states them. All sums are
// the database's.
#pragma once

#include <algorithm>

#include "base/database/database.h"
#include "base/month_range.h"
#include "documents/statements/wording.h"

namespace gridsettle::loaders {

// An amount is nothing where it is unknown, or where that statement lacks the line.
struct Amounts {
    Value present;
    Value previous;
    Value difference;
};

struct StatedLine {
    std::string item;
    std::string label;
    std::string clause;
    Amounts amounts;
    bool is_withdrawn = false;
    // Empty unless the bill is printed in parts.
    std::string part = {};
};

// One of the two bills that a company prints in the regime market. It is named after its total.
struct StatedPart {
    std::string name;
    std::string total_label;
    Value total;

    bool is_transit() const { return name == "transit_total"; }
};

// What a statement does with a bill: it issues it for the first time, corrects it, or repeats it as it stood.
enum class Issue { first, correction, earlier };

// A customer has a bill for each reading.
struct StatedBill {
    std::string bill;
    std::string title;
    std::string reference;
    // The run that holds its figures; nothing for a draft.
    Value run;
    Value total;
    std::vector<StatedLine> lines = {};
    std::vector<StatedPart> parts = {};
    Issue issue = Issue::first;
    // The run whose figures these replaced, and why, if the party may know.
    Value previous_run = {};
    Value reason = {};

    // Only the regime market has parts, and its rules are observed from bills.
    bool has_observed_rules() const { return !parts.empty(); }
};

struct Account {
    std::string party_kind;
    std::string kind_label;
    std::string party;
    Value name;
    // A draft has neither.
    Value run;
    Value issued_on = {};
    // That of the party's statement before, in the same month.
    Value previous_run = {};
    Amounts total;
    std::vector<StatedBill> bills = {};
    bool has_blockers = false;
    // The total without the bills that are issued for the first time, and its part that did not change.
    Amounts adjusted = {};
    Value unchanged_total = {};

    // A party that is the only one of its kind, such as Tavanir, goes by the kind's name.
    std::string shown_name() const { return name.value_or(party == party_kind ? kind_label : party); }
    bool has_correction() const {
        return std::ranges::count(bills, Issue::correction, &StatedBill::issue) > 0;
    }
    bool has_observed_rules() const { return std::ranges::any_of(bills, &StatedBill::has_observed_rules); }
};

struct StatementChoice {
    MonthRange months;
    // Nothing for the live amounts.
    Value run = {};
    // Without either of these two, all parties.
    Values parties = {};
    Value owner;
    Value party_kind;
    // The other side of each payment. Without one, it is named by its role.
    std::string issuer;
    Wording say;

    bool is_of_group() const { return owner || parties.size() > 1; }
    Value only_party() const { return is_of_group() || parties.empty() ? Value() : parties.front(); }
};

// Those of the first month: of the only party, or else of all.
std::vector<Account> read_accounts(Database& database, const StatementChoice& choice);

// Marks the drafts that a blocker puts in doubt, and returns the number of blockers.
std::int64_t mark_blockers(Database& database, const StatementChoice& choice, std::vector<Account>& accounts);

struct PeriodAccount {
    // It has no bills. Its run is the party's last, unless an entry is a draft.
    Account head;
    ResultRows entries;
};

Month month_of_entry(const ResultRow& entry);

// The kWh, the bills, the purchases and the cost of a kWh: of each month in which a customer has a reading,
// and then, without a month, of all of them.
std::vector<std::pair<std::optional<Month>, Values>> costs_of_kwh(const PeriodAccount& account);

struct PeriodAccounts {
    // Takes rows of gridsettle.period_accounts(), with the labels that read_period_accounts() adds.
    explicit PeriodAccounts(const ResultRows& rows);

    ResultRows entries;
    std::vector<PeriodAccount> accounts;
    Value grand_total;
};

PeriodAccounts read_period_accounts(Database& database, const StatementChoice& choice);

}  // namespace gridsettle::loaders
