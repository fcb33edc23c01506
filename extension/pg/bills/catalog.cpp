#include "pg/bills/catalog.h"

#include "analysis/bridge/bridge.h"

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
    const auto found = std::ranges::find(all_bills(), name, &BillDeclaration::name);
    if (found == all_bills().end()) {
        throw std::domain_error("there is no such bill");
    }
    return *found;
}

const analysis::Drivers& drivers_of(std::string_view bill) {
    static std::map<std::string_view, std::pair<std::vector<Driver>, analysis::Drivers>> of_bills;
    const BillDeclaration& declared = bill_named(bill);
    auto& [listed, named] = of_bills[declared.name];
    if (named.empty()) {
        listed = declared.drivers;
        for (const Term* parameter : declared.parameters) {
            if (std::ranges::count(listed, parameter, &Driver::term) == 0) {
                listed.push_back({parameter, DriverGroup::price});
            }
        }
        named = analysis::drivers_with(listed);
    }
    return named;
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
