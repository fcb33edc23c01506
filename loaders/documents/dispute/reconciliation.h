// Another statement beside our own calculation: the rows of gridsettle.reconcile_statement().
#pragma once

#include "base/database/database.h"
#include "base/output/voice.h"

namespace gridsettle::loaders {

struct ReconcilingChoice {
    Month month = {};
    // Nothing for the usual tolerance, for the live lines, and for all bills.
    Value tolerance;
    Value run = {};
    Value bill;
    bool lists_all_hours = true;
    Language language = Language::english;
};

// The rows of each kind. Lines and figures include those that agree.
struct Reconciliation {
    explicit Reconciliation(const ResultRows& rows);

    ResultRows lines;
    ResultRows figures;
    ResultRows effects;
    ResultRows causes;
    ResultRows verdicts;
    ResultRows claims;

    bool agrees() const { return verdicts.where("is_disputed", "t").empty(); }
    // The hours' costs that are disputed, or the other figures that are.
    ResultRows disputed_figures(const char* kind) const {
        return figures.where("kind", kind).where("is_disputed", "t");
    }
};

// `lines` and `figures` are theirs, as JSON.
ResultRows reconcile(Database& database, const ReconcilingChoice& choice, const Value& lines,
                     const Value& figures);

}  // namespace gridsettle::loaders
