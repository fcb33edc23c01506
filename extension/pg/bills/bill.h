// What a bill declares about itself, and what its module does. SQL and the command read these declarations.
#pragma once

#include <memory>

#include "analysis/bill_form.h"
#include "pg/bills/accounts.h"
#include "pg/bills/results.h"
#include "pg/checks/declaration.h"
#include "pg/readers/market_days.h"
#include "rules/common/parameters.h"
#include "rules/fleet/fleet_month.h"
#include "rules/plausibility/fleet_checks.h"

namespace gridsettle::pg {

// What the modules of one month share. It outlives them.
struct BillContext {
    Inputs& inputs;
    Month month;
    const Parameters& parameters;
    const Focus& focus;
    // If set, no other party's results are needed. A bill whose parties share nothing can skip them.
    const std::optional<std::string>& only_party;
    // These two are empty unless a bill asks for hourly data. `hours` is complete when settle() is called.
    const Fleet& fleet;
    const FleetMonth& hours;
    // What looks wrong in those hours. It is filled by then too, if findings are wanted.
    const plausibility::FleetWarnings& fleet_warnings;
    // This bill's own.
    Findings& findings;
    // Whether the caller wants each bill as formulas of its drivers.
    bool wants_sides;
};

// Computes one bill of one month.
class BillModule {
public:
    virtual ~BillModule() = default;

    // Takes a day of the one pass over the hours. It may run on the second thread, so it must not call the
    // server.
    virtual void add_day(const MarketDay& /*day*/) {}
    virtual void settle(const BillResults& results) = 0;
};

template <class Module>
std::unique_ptr<BillModule> start_module(const BillContext& context) {
    return std::make_unique<Module>(context);
}

using analysis::PartyFigures;
using analysis::PartyTerms;

struct BillReconciling;

// A monthly view whose rows a run keeps, for statements. Without a kind, its rows are of the whole bill.
struct DetailView {
    std::string_view name;
    std::string_view party_kind{};
};

// What explain() opens for a day and an hour.
struct HourlyExplanation {
    std::vector<PartyTerms> quantities{};
    // Gives those of them that the party in focus has in the hour in focus.
    std::vector<std::optional<Quantity>> (*compute)(const MarketDay&, const Parameters&,
                                                    const Focus&) = nullptr;
};

struct BillDeclaration {
    std::string_view name;
    Words label;
    Words title;  // the heading of its part of a statement

    // Every dataset that its lines, findings or views read.
    std::vector<std::string_view> datasets;
    // Those of them that hold no party's data, and that `gridsettle publish` writes.
    std::vector<std::string_view> public_datasets{};
    // The terms of its parameters, which give them their labels. Defaults are in
    // sql/functions/parameters.sql.
    std::vector<const Term*> parameters{};
    // What its module needs of the pass over the hours: nothing, `plants` or `market`.
    std::optional<HourlyData> hourly_data{};

    // Its lines, in the order of a statement. A bill without any has only findings and views, and is not
    // issued.
    std::vector<PartyTerms> items{};
    // What its lines rest on, for a month or a reading. Its module gives their values.
    std::vector<PartyFigures> figures{};
    // What can make its lines differ from another month's. A parameter that is not among them is a price.
    std::vector<Driver> drivers{};
    std::vector<const OtherCost*> other_costs{};
    // Each item has one.
    std::vector<AccountOfItems> accounts{};
    std::vector<DetailView> detail_views{};
    // The monthly views whose rows are kept with its result.
    std::vector<DetailView> kept_views{};
    // What explain() opens besides the items.
    std::vector<PartyTerms> quantities{};
    HourlyExplanation hourly{};
    // How other parties print it, and what may make their amounts differ.
    BillReconciling (*reconciling)() = nullptr;
    // Whether its lines rest on values of the whole network, which may be published ones.
    bool rests_on_network = false;
    // Whether no party's lines or findings depend on another party's data.
    bool has_independent_parties = false;
    // The codes of the warnings which say that a party's total leaves out their fact `amount`.
    std::vector<std::string_view> warnings_of_unbilled_costs{};
    BillChecks checks{};

    std::unique_ptr<BillModule> (*start)(const BillContext&);
};

}  // namespace gridsettle::pg
