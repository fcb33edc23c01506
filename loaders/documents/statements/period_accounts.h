// The parties' accounts over several months, as the database states them. All sums are the database's.
#pragma once

#include "base/month_range.h"
#include "documents/statements/accounts.h"

namespace gridsettle::loaders {

struct PeriodChoice {
    MonthRange months;
    // Nothing for the live amounts.
    Value run;
    // Without either of these two, all parties.
    Values parties;
    Value owner;
    Value party_kind;
    Language language = Language::english;
};

struct PeriodAccount {
    // It has no bills. Its run is the party's last, unless an entry is a draft.
    Account head;
    // Rows of gridsettle.period_accounts(), with the run's issued_on and bill_label.
    ResultRows entries;
};

struct PeriodAccounts {
    std::vector<PeriodAccount> accounts;
    Value grand_total;
};

PeriodAccounts read_period_accounts(Database& database, const PeriodChoice& choice);

}  // namespace gridsettle::loaders
