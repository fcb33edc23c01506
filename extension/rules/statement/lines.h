// The lines of a statement. A party pays a positive amount, and is paid a negative one.
#pragma once

#include "rules/border/border_year.h"
#include "rules/commitments/support_month.h"
#include "rules/customers/bill.h"
#include "rules/fuel/buyer_shares.h"

namespace gridsettle {

namespace bill {
inline constexpr std::string_view fuel = "fuel";
inline constexpr std::string_view support = "support";
inline constexpr std::string_view border = "border";
inline constexpr std::string_view customer = "customer";
// Has quantities and findings, and no lines.
inline constexpr std::string_view industrial = "industrial";
}  // namespace bill

struct StatementLine {
    std::string_view bill;
    Party party;
    std::string reference;
    std::string_view item;
    Quantity amount;
};

struct StatementItem {
    std::string_view bill;
    std::string_view party_kind;
    const Term* term;
};

// Every item that add_lines() gives, in the order of a statement.
std::vector<StatementItem> statement_items();

using StatementLines = std::vector<StatementLine>;

void add_lines(const fuel::PlantBill& plant_bill, StatementLines& lines);
void add_lines(const fuel::BuyerShare& share, StatementLines& lines);
void add_lines(const commitments::SupportBill& support_bill, StatementLines& lines);
void add_lines(const border::BorderYear& year, StatementLines& lines);
void add_lines(const customers::BillInputs& inputs, const customers::Bill& customer_bill,
               StatementLines& lines);

}  // namespace gridsettle
