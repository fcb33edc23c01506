// The quantities and the arithmetic behind the parties' bills.
#pragma once

#include <map>
#include <tuple>

#include "documents/statements/accounts.h"

namespace gridsettle::loaders {

struct WorkedStep {
    std::string item;
    // With what the step is of, such as a fuel, a band or a contract.
    std::string label;
    std::string calculation;  // empty for an input
    Value value;
    std::string unit;
};

struct SupportDay {
    std::string day;
    std::string cost;
};

struct Evidence {
    // From the views behind the bill, in the order in which it declares them: name, band, figure, and for
    // those that are listed their unit and labels.
    ResultRows figures;
    // Each line's steps end in its amount.
    std::vector<WorkedStep> steps;
    // With the columns of gridsettle.support_workings(), and the Jalali day.
    ResultRows support_hours;
    std::vector<SupportDay> support_days;
    Value support_total;
    // For a corrected bill, the rows of gridsettle.correction_causes().
    ResultRows causes;
    // The figures that the bill declares, by their band, or "", and their name.
    std::map<std::string, std::map<std::string, Value>> stated_figures;

    Value figure(const std::string& name, const Value& band = std::nullopt) const;
};

// Reads the evidence of all these accounts, with one query for all bills of a kind.
class EvidenceFile {
public:
    EvidenceFile(Database& database, const AccountChoice& choice, const std::vector<Account>& accounts);
    // Also reads why their corrected bills changed.
    void add_causes(Database& database, Language language);
    // Also reads the figures for a workbook's sheet of data.
    void add_stated_figures(Database& database);

    const Evidence& of(const Account& account, const StatedBill& bill) const;

private:
    // The bill, the kind of party, and whether those bills are issued.
    using BatchKey = std::tuple<std::string, std::string, bool>;
    struct Batch {
        // By party and reference.
        std::map<std::pair<std::string, std::string>, Evidence> bills;
        int last_run = 0;
        bool has_correction = false;
        // Those of the functions that give the evidence.
        Values arguments;
    };

    static BatchKey batch_of(const Account& account, const StatedBill& bill);

    std::map<BatchKey, Batch> batches_;
};

}  // namespace gridsettle::loaders
