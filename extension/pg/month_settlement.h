// Settles the bills of one month, reading its hourly data once for all of them.
#pragma once

#include "pg/readers/customers.h"
#include "pg/readers/fleet.h"
#include "rules/statement/lines.h"

namespace gridsettle::pg {

using Bills = std::set<std::string_view>;

class MonthSettlement {
public:
    MonthSettlement(Inputs& inputs, Month month, const Bills& bills, Focus focus = {});
    MonthSettlement(const MonthSettlement&) = delete;
    MonthSettlement& operator=(const MonthSettlement&) = delete;

    using CustomerBillVisitor = std::function<void(const customers::BillInputs&, const customers::Bill&)>;

    // These are not part of every use of their bill, and take some reading of their own.
    const std::vector<fuel::BuyerShare>& buyer_shares();
    void bill_customers(const CustomerBillVisitor& visit);
    StatementLines lines(const CustomerBillVisitor& also_visit = nullptr);
    void check_buyer_references();

    std::optional<fuel::MonthBills> fuel_bills;
    std::vector<commitments::SupportBill> support_bills;
    std::optional<border::BorderYear> border_year;
    // By bill. Complete once lines() has run.
    std::map<std::string_view, Findings> findings;

private:
    void settle_hours();
    void settle_fuel();
    void settle_border();
    fuel::FuelMonth fuel_month() {
        return {*hours_, fuel_inputs_, parameters_, focus_, findings[bill::fuel]};
    }

    Inputs& inputs_;
    Month month_;
    Bills bills_;
    Focus focus_;
    Parameters parameters_;
    Fleet fleet_;
    std::optional<FleetMonth> hours_;
    fuel::MonthInputs fuel_inputs_;
    std::optional<std::vector<fuel::BuyerShare>> buyer_shares_;
};

}  // namespace gridsettle::pg
