// From a party's account to its document.
#pragma once

#include "documents/statements/document.h"
#include "documents/statements/evidence.h"
#include "documents/statements/wording.h"

namespace gridsettle::loaders {

// `issuer` is the other side of each payment; without one, it is named by its role.
Document compose(const Account& account, const EvidenceFile& evidence, const AccountChoice& choice,
                 const std::string& issuer);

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
std::string main_cause_of(const Account& account, const std::vector<BillInHand>& corrected,
                          Language language);

Entry number_entry(const Value& number, const Wording& say);
std::string other_side_of(const Account& account, const std::string& issuer, const Wording& say);
// The party pays a positive amount.
Payment payment_between(const std::string& title, const Value& amount, const std::string& party,
                        const std::string& other_side, const Wording& say);

}  // namespace gridsettle::loaders
