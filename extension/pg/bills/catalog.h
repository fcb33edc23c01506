// Every bill, and every kind of party.
#pragma once

#include <span>

#include "analysis/bridge/side.h"
#include "pg/bills/bill.h"

namespace gridsettle::pg {

// In the order of a statement.
const std::vector<BillDeclaration>& all_bills();
// Throws std::domain_error for any other name.
const BillDeclaration& bill_named(std::string_view name);
const analysis::Drivers& drivers_of(std::string_view bill);

struct PartyKind {
    std::string_view name;
    Words label;
    // Where its parties are listed. A kind without a dataset has one party, whose code is the kind's name.
    std::string_view dataset{};
    std::string_view code_column{};
};

// The kinds that can have lines.
std::span<const PartyKind> party_kinds();
// The one that the columns party_kind and party name.
Party party_in(Row& row);

}  // namespace gridsettle::pg
