#include "pg/bills/month_settlement.h"

#include <list>

#include "pg/checks/earlier_months.h"
#include "pg/readers/parameters.h"

namespace gridsettle::pg {
namespace {

struct RunningBill {
    const BillDeclaration& declaration;
    Findings findings{};
    std::unique_ptr<BillModule> module{};
};

// The market's hourly data include the plants'.
std::optional<HourlyData> hourly_data_for(const std::list<RunningBill>& bills) {
    std::optional<HourlyData> wanted;
    for (const RunningBill& bill : bills) {
        if (bill.declaration.hourly_data && wanted != HourlyData::market) {
            wanted = bill.declaration.hourly_data;
        }
    }
    return wanted;
}

void keep_value(analysis::Values& values, const PartyAmount& given) {
    values.emplace(analysis::Key{given.party, std::string(given.reference), std::string(given.bill),
                                 std::string(given.item), std::string(given.part)},
                   given.amount);
}

void keep_findings(std::vector<analysis::BillFinding>& kept, std::string_view bill,
                   const Findings& findings) {
    for (FindingRow& row : findings.rows()) {
        kept.push_back({std::string(bill), std::move(row.finding), std::move(row.touched)});
    }
}

}  // namespace

std::vector<const BillDeclaration*> MonthSettlement::bills() const {
    std::vector<const BillDeclaration*> wanted;
    for (const BillDeclaration& bill : all_bills()) {
        if (std::ranges::count(skipped_bills, bill.name) == 0 && (!only_bill || only_bill == bill.name)) {
            wanted.push_back(&bill);
        }
    }
    return wanted;
}

void MonthSettlement::run(const Wanted& wanted) const {
    std::list<RunningBill> bills;
    for (const BillDeclaration* declaration : this->bills()) {
        bills.push_back({*declaration});
    }
    if (bills.empty()) {
        return;
    }
    const Parameters parameters = read_parameters(inputs);
    const std::optional<HourlyData> hourly_data = hourly_data_for(bills);
    const Fleet fleet = hourly_data ? read_fleet(inputs, month.days()) : Fleet();
    FleetMonth hours(fleet, month);
    plausibility::FleetChecks fleet_checks(fleet, parameters, month);
    plausibility::FleetWarnings fleet_warnings;
    const auto context_of = [&](RunningBill& bill) -> BillContext {
        return {inputs, month, parameters,     focus,         only_party,
                fleet,  hours, fleet_warnings, bill.findings, wanted.sides != nullptr};
    };
    for (RunningBill& bill : bills) {
        bill.module = bill.declaration.start(context_of(bill));
    }

    if (hourly_data) {
        read_market_days(inputs, fleet, month.days(), *hourly_data, focus, [&](const MarketDay& day) {
            hours.add(day);
            if (wanted.findings) {
                fleet_checks.add(day);
            }
            for (const RunningBill& bill : bills) {
                bill.module->add_day(day);
            }
        });
        fleet_warnings = fleet_checks.warnings();
    }
    for (RunningBill& bill : bills) {
        if (checks_earlier_months) {
            EarlierMonths earlier(context_of(bill), bill.declaration);
            bill.module->settle({earlier.watching(wanted), bill.declaration.name, month});
            earlier.check();
        } else {
            bill.module->settle({wanted, bill.declaration.name, month});
        }
        if (wanted.findings) {
            wanted.findings(bill.declaration.name, bill.findings);
        }
    }
}

analysis::MonthResult MonthSettlement::result(ResultParts parts) const {
    analysis::MonthResult result;
    Wanted wanted{.lines = std::bind_front(keep_value, std::ref(result.lines))};
    if (parts.figures) {
        wanted.figures = std::bind_front(keep_value, std::ref(result.figures));
    }
    if (parts.findings) {
        wanted.findings = std::bind_front(keep_findings, std::ref(result.findings));
    }
    if (parts.other_costs) {
        wanted.other_costs = wanted.lines;
    }
    run(wanted);
    return result;
}

}  // namespace gridsettle::pg
