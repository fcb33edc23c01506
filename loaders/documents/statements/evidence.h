// The quantities and the arithmetic behind the parties' bills.
#pragma once

#include <map>

#include "documents/statements/accounts.h"

namespace gridsettle::loaders {

// The rows of one bill.
struct Evidence {
    // From the views behind the bill, in the order in which it declares them: name, band and figure. Those
    // that a statement lists have a label and a unit too.
    ResultRows figures;
    // Of gridsettle.bill_workings(). Each line's steps end in its amount.
    ResultRows steps;
    // Of gridsettle.support_workings(), with the Jalali day, day_cost and month_cost.
    ResultRows support_hours;
    // Of gridsettle.correction_causes().
    ResultRows causes;
    // Of gridsettle.bill_figures().
    ResultRows stated_figures;

    Value figure(const std::string& name, const Value& band = std::nullopt) const;
    Value support_total() const {
        return support_hours.empty() ? Value() : support_hours.front()["month_cost"];
    }
};

// Reads the evidence of all these accounts, with one query for all bills of a kind.
class EvidenceFile {
public:
    EvidenceFile(Database& database, const StatementChoice& choice, const std::vector<Account>& accounts);
    // Also reads why their corrected bills changed.
    void add_causes();
    // Also reads the figures for a workbook's sheet of data.
    void add_stated_figures();

    const Evidence& of(const Account& account, const StatedBill& bill) const;

private:
    // The bills that one query serves: those of one name and kind of party that are all issued, or all
    // drafts.
    struct Batch {
        // By party and reference.
        std::map<Values, Evidence> bills;
        int last_run = 0;
        bool has_correction = false;
        QueryParameters arguments{};
    };

    void read(Batch& batch, const char* sql, ResultRows Evidence::*into);

    Database& database_;
    std::map<Values, Batch> batches_;
};

}  // namespace gridsettle::loaders
