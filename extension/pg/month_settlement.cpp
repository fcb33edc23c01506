#include "pg/month_settlement.h"

#include "pg/readers/border.h"
#include "pg/readers/fuel.h"
#include "pg/readers/market_days.h"
#include "pg/readers/parameters.h"
#include "rules/border/fiscal_year.h"
#include "rules/customers/checks.h"
#include "rules/industrial/industrial_hours.h"

namespace gridsettle::pg {

MonthSettlement::MonthSettlement(Inputs& inputs, Month month, const Bills& bills, Focus focus)
    : inputs_(inputs),
      month_(month),
      bills_(bills),
      focus_(std::move(focus)),
      parameters_(read_parameters(inputs)) {
    if (bills.contains(bill::fuel) || bills.contains(bill::support) || bills.contains(bill::industrial)) {
        settle_hours();
    }
    if (bills.contains(bill::fuel)) {
        settle_fuel();
    }
    if (bills.contains(bill::border)) {
        settle_border();
    }
}

void MonthSettlement::settle_hours() {
    fleet_ = read_fleet(inputs_, month_.days());
    hours_.emplace(fleet_, month_);
    const bool wants_support = bills_.contains(bill::support);
    commitments::SupportMonth support(fleet_, month_, parameters_, focus_, findings[bill::support]);
    read_market_days(inputs_, fleet_, month_.days(), wants_support ? HourlyData::market : HourlyData::plants,
                     focus_, [&](const MarketDay& day) {
                         hours_->add(day);
                         if (wants_support) {
                             support.add(day);
                         }
                         if (bills_.contains(bill::industrial)) {
                             industrial::assess_day(day, focus_, findings[bill::industrial],
                                                    [](const industrial::IndustrialHour&) {});
                         }
                     });
    support.check(*hours_);
    support_bills = support.bills();
}

void MonthSettlement::settle_fuel() {
    fuel_inputs_ = read_fuel_inputs(inputs_, fleet_, month_);
    if (!parameters_.is_on(term::efficiency_from_previous_month, month_.days())) {
        fuel_bills = fuel::bill_plants(fuel_month(), nullptr);
        return;
    }
    const Month before = month_.plus(-1);
    FleetMonth earlier_hours(fleet_, before);
    read_market_days(inputs_, fleet_, before.days(), HourlyData::plants, {},
                     [&](const MarketDay& day) { earlier_hours.add(day); });
    Findings of_that_month;
    const std::vector<fuel::PlantBurn> earlier = fuel::assess_burns(
        {earlier_hours, read_fuel_inputs(inputs_, fleet_, before), parameters_, focus_, of_that_month});
    fuel_bills = fuel::bill_plants(fuel_month(), &earlier);
}

void MonthSettlement::settle_border() {
    const int year = border::fiscal_year_of(parameters_, month_);
    if (border::posting_month(parameters_, year) == month_) {
        border_year = border::settle_year(read_border_year(inputs_, parameters_, year), parameters_, focus_,
                                          findings[bill::border]);
    }
}

const std::vector<fuel::BuyerShare>& MonthSettlement::buyer_shares() {
    if (!buyer_shares_) {
        buyer_shares_ =
            fuel::share_among_buyers(fuel_month(), *fuel_bills, read_buyers_month(inputs_, month_));
    }
    return *buyer_shares_;
}

void MonthSettlement::bill_customers(const CustomerBillVisitor& visit) {
    const bool is_one_customer = focus_.party.kind == party_kind::customer && !focus_.party.code.empty();
    const Accounts accounts = read_accounts(
        inputs_, month_, is_one_customer ? std::optional<std::string_view>(focus_.party.code) : std::nullopt);
    if (accounts.empty()) {
        return;
    }
    const customers::PriceBook prices = read_price_book(inputs_);
    for (const auto& [code, account] : accounts) {
        for (const auto& [first_day, reading] : account.readings) {
            check_interrupts();
            const customers::BillInputs of_bill =
                bill_inputs(inputs_, prices, account, reading, focus_.trace(party_kind::customer, code));
            const customers::Bill customer_bill = customers::bill_reading(of_bill);
            customers::check_bill(of_bill, customer_bill, findings[bill::customer]);
            visit(of_bill, customer_bill);
        }
    }
    for (const auto& [code, to_date] : read_lapsed_customers(inputs_, month_)) {
        const std::string fact =
            fmt::format("Customer {} has no reading from {} on", code, jalali_text(to_date));
        findings[bill::customer].add({&finding::missing_reading, {party_kind::customer, code}, fact});
    }
}

void MonthSettlement::check_buyer_references() {
    if (support_bills.empty()) {
        return;
    }
    inputs_.scan("buyer_hours", "WHERE reference_mwh IS NULL AND " + sql_within("date", month_.days()),
                 [&](Row& row) {
                     const Party buyer{party_kind::buyer, row.code("buyer")};
                     const std::string fact = fmt::format("Buyer {} has no reference_mwh", buyer.code);
                     findings[bill::support].add(
                         {&finding::missing_reference, buyer, fact, row.day("date"), only_hour(row.hour())});
                 });
}

StatementLines MonthSettlement::lines(const CustomerBillVisitor& also_visit) {
    StatementLines lines;
    if (fuel_bills) {
        for (const fuel::PlantBill& plant_bill : fuel_bills->plants) {
            add_lines(plant_bill, lines);
        }
        for (const fuel::BuyerShare& share : buyer_shares()) {
            add_lines(share, lines);
        }
    }
    for (const commitments::SupportBill& support_bill : support_bills) {
        add_lines(support_bill, lines);
    }
    if (border_year) {
        add_lines(*border_year, lines);
    }
    if (bills_.contains(bill::customer)) {
        bill_customers([&](const customers::BillInputs& of_bill, const customers::Bill& customer_bill) {
            add_lines(of_bill, customer_bill, lines);
            if (also_visit) {
                also_visit(of_bill, customer_bill);
            }
        });
    }
    return lines;
}

}  // namespace gridsettle::pg
