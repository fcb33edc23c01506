// Another statement beside our own calculation: the rows of gridsettle.reconcile_statement().
#pragma once

#include <map>

#include "base/database/database.h"
#include "base/output/voice.h"

namespace gridsettle::loaders {

struct ReconcilingChoice {
    Month month;
    std::string tolerance;
    // Nothing for the live lines, and for all bills.
    Value run;
    Value bill;
    bool lists_all_hours = true;
    Language language = Language::english;
};

// What is disputed for one party.
struct Departures {
    ResultRows lines;
    ResultRows hours;
    ResultRows quantities;
    ResultRows effects;
    ResultRows causes;
    Value claim;
    Value unexplained;
    bool is_empty = true;
};

struct Reconciliation {
    // With the totals, and with those that agree.
    ResultRows lines;
    ResultRows figures;
    // By kind and code, for each party that was compared.
    std::map<std::pair<std::string, std::string>, Departures> parties;
    bool agrees = true;
};

// `lines` and `figures` are theirs, as JSON.
Reconciliation reconcile(Database& database, const ReconcilingChoice& choice, const Value& lines,
                         const Value& figures);

}  // namespace gridsettle::loaders
