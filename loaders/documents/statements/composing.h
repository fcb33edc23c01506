// From a party's account to its document.
#pragma once

#include "documents/statements/evidence.h"

namespace gridsettle::loaders {

Document compose(const Account& account, const EvidenceFile& evidence, const StatementChoice& choice);
// Each month, its corrections and a running sum.
Document compose_period(const PeriodAccount& account, const StatementChoice& choice);
// The sheet that stands before the statements of several parties, with their grand total.
Document compose_summary(const PeriodAccounts& period, const StatementChoice& choice);

// One bill of the account, for the functions below.
struct BillInHand {
    const StatedBill& bill;
    const Evidence& evidence;
    const Wording& say;
    Month month;

    std::string title() const;
};

// The bill's main quantities, and a chart where one helps.
void add_quantities(Document& document, const BillInHand& of_bill);
// What it takes to redo each line with a calculator.
void add_workings(Document& document, const BillInHand& of_bill);

// For a statement that corrects these bills: the lines that changed, and the values that moved them.
Section changes_section(const Account& account, const std::vector<BillInHand>& corrected);
Section causes_section(const Account& account, const std::vector<BillInHand>& corrected);
std::string main_cause_of(const Account& account, const std::vector<BillInHand>& corrected);

std::string other_side_of(const Account& account, const StatementChoice& choice);
// The party pays a positive amount.
Payment payment_between(const std::string& title, const Value& amount, const std::string& party,
                        const std::string& other_side, const Wording& say);

}  // namespace gridsettle::loaders
