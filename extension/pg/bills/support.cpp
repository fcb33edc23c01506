// The bill for the support of out-of-market commitments (MI35 rev. 3).
#include "pg/bills/bill.h"
#include "pg/reconciling/bill_reconciling.h"
#include "rules/commitments/drivers.h"
#include "rules/commitments/figures.h"
#include "rules/commitments/finding_kinds.h"
#include "rules/commitments/market_price.h"
#include "rules/commitments/support_month.h"
#include "rules/commitments/terms.h"

namespace gridsettle::pg {
namespace {

class SupportModule : public BillModule {
public:
    explicit SupportModule(const BillContext& context)
        : context_(context),
          month_(context.fleet, context.month, context.parameters, context.focus, context.findings) {}

    void add_day(const MarketDay& day) override {
        const auto add_by_cause = [this](const commitments::SupportHour& hour) {
            by_cause_[&hour.where.plant].add(hour);
        };
        month_.add(day, context_.wants_sides ? add_by_cause : commitments::SupportHourVisitor());
    }

    void settle(const BillResults& results) override {
        month_.check(context_.hours);
        const std::vector<commitments::SupportBill> bills = month_.bills();
        std::optional<ResultRows> rows = results.view("support_bills");
        for (const commitments::SupportBill& bill : bills) {
            const PartyResults plant = results.of(bill.plant->party());
            plant.charge(term::support_cost, bill.cost);
            plant.figure(commitments::figure::support_mwh, bill.support_mwh);
            plant.side([&] { return by_cause_[bill.plant].driven(bill.cost); });
            if (rows) {
                rows->add(bill.plant->code, measure(bill.support_mwh), rials(bill.cost));
            }
        }
        if (results.wants_findings() && !bills.empty()) {
            check_buyer_references();
            context_.findings.add_all(context_.fleet_warnings.of_energy);
            context_.findings.add_all(context_.fleet_warnings.of_market);
        }
    }

private:
    void check_buyer_references() const {
        const std::string blank =
            "WHERE reference_mwh IS NULL AND " + sql_within("date", context_.month.days());
        context_.inputs.scan("buyer_hours", blank, [&](Row& row) {
            const Party buyer{party_kind::buyer, row.code("buyer")};
            context_.findings.add(
                {&finding::missing_reference, buyer, {}, row.day("date"), only_hour(row.hour())});
        });
    }

    BillContext context_;
    commitments::SupportMonth month_;
    std::map<const Plant*, commitments::SupportByCause> by_cause_;
};

std::vector<std::optional<Quantity>> explain_support_hour(const MarketDay& day, const Parameters& parameters,
                                                          const Focus& focus) {
    if (focus.is_network()) {
        const Coverage coverage = coverage_of(day.fleet(), parameters, Month::of(day.day()));
        return {commitments::market_price(day, focus.hour->hour, coverage, focus)};
    }
    std::vector<std::optional<Quantity>> quantities;
    Findings not_shown;
    commitments::settle_day(day, parameters, focus, not_shown, [&](const commitments::SupportHour& hour) {
        if (hour.where.trace.is_on()) {
            quantities = {hour.cost(), hour.price(), hour.support_mwh, hour.support_run_mwh,
                          hour.shortfall_mwh};
        }
    });
    return quantities;
}

// The formatter miscounts the width of Persian text.
// clang-format off
std::vector<AccountOfItems> support_accounts() {
    using namespace term;
    return {{{"support", {"Support of commitments", "پشتیبانی تعهدات"}}, {&support_cost}}};
}
// clang-format on

}  // namespace

BillDeclaration support_bill_declaration() {
    using namespace term;
    return {
        .name = "support",
        .label = {"Support", "پشتیبانی"},
        .title = {"Out-of-market commitments (MI35 rev. 3)", "تعهدات خارج از بازار (MI35، بازنگری ۳)"},
        .datasets = {"parameters", "plants", "units", "unit_terms", "maintenance", "buyers", "unit_hours",
                     "plant_hours", "market_hours", "buyer_hours", "offers", "commitments", "ownership"},
        .public_datasets = {"parameters", "market_hours"},
        .parameters = {&capacity_base_rate},
        .hourly_data = HourlyData::market,
        .items = {{party_kind::plant, {&support_cost}}},
        .figures = {{party_kind::plant, {&commitments::figure::support_mwh}}},
        .drivers = commitments::drivers(),
        .accounts = support_accounts(),
        .detail_views = {{"support_bills", party_kind::plant}},
        .kept_views = {{"support_bills"}},
        .hourly = {{{party_kind::plant,
                     {&support_cost, &support_price, &support_mwh, &support_run_mwh, &shortfall_mwh}},
                    {party_kind::network, {&market_price}}},
                   explain_support_hour},
        .reconciling = support_reconciling,
        .rests_on_network = true,
        .checks = support_checks(),
        .start = start_module<SupportModule>,
    };
}

}  // namespace gridsettle::pg
