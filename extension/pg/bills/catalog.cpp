#include "pg/bills/catalog.h"

namespace gridsettle::pg {

// Each is defined in the file of its name in this folder.
BillDeclaration fuel_bill_declaration();
BillDeclaration support_bill_declaration();
BillDeclaration industrial_bill_declaration();
BillDeclaration border_bill_declaration();
BillDeclaration customer_bill_declaration();

const std::vector<BillDeclaration>& all_bills() {
    static const std::vector<BillDeclaration> bills{
        fuel_bill_declaration(),   support_bill_declaration(),  industrial_bill_declaration(),
        border_bill_declaration(), customer_bill_declaration(),
    };
    return bills;
}

const BillDeclaration& bill_named(std::string_view name) {
    return all_bills().at(std::ranges::find(all_bills(), name, &BillDeclaration::name) - all_bills().begin());
}

std::span<const PartyKind> party_kinds() {
    static constexpr auto kinds = std::to_array<PartyKind>({
        {party_kind::plant, {"Power plant", "نیروگاه"}, "plants", "plant"},
        {party_kind::buyer, {"Buyer", "خریدار"}, "buyers", "buyer"},
        {party_kind::customer, {"Industrial customer", "مشترک صنعتی"}, "customers", "customer"},
        {party_kind::transmission, {"Transmission company", "شرکت انتقال"}, "transmission_shares", "company"},
        {party_kind::tavanir, {"Tavanir", "توانیر"}},
    });
    return kinds;
}

Party party_in(Row& row) {
    const auto kind = std::ranges::find(party_kinds(), row.text("party_kind"), &PartyKind::name);
    return {kind == party_kinds().end() ? "" : kind->name, row.code("party")};
}

}  // namespace gridsettle::pg
