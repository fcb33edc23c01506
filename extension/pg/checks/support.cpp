// What the bill for support expects of a month, and what it compares with earlier ones.
#include <bitset>

#include "pg/checks/earlier_months.h"
#include "rules/commitments/figures.h"
#include "rules/common/finger.h"
#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::pg {
namespace {

void observe_commitments(const EarlierMonths& months, Month month, const Touched& plants,
                         const analysis::Observer& observer) {
    struct Sold {
        Micros mwh;
        std::bitset<32> days;
    };
    std::map<std::string, Sold, std::less<>> sold;
    Finger by_plant(sold);
    const Period days = month.days();
    months.context.inputs.scan(
        "commitments", fmt::format("WHERE {} AND {}", sql_within("date", days), among_sql("plant", plants)),
        [&](Row& row) {
            Sold& own = by_plant[row.text("plant")];
            own.mwh += row.micros("mwh");
            own.days.set(row.day("date") - days.first);
        });
    for (const auto& [plant, own] : sold) {
        observer({plant, "", own.mwh.ratio(), own.days.count()});
    }
}

void observe_support_price(const EarlierMonths& months, Month month, const Touched& plants,
                           const analysis::Observer& observer) {
    if (month != months.context.month) {
        EarlierMonths::observe("support_bills",
                               "SELECT party, '', fields ->> 'cost', fields ->> 'support_mwh', 0, 0 FROM " +
                                   months.issued_rows_sql("support_bills", month),
                               plants, observer);
        return;
    }
    for (const auto& [key, mwh] : months.figures) {
        const std::optional<Ratio>& cost = months.totals.at(key.party);
        if (cost && (!plants || plants->contains(key.party.code))) {
            observer({key.party.code, "", *cost, mwh.value()});
        }
    }
}

// How much support a plant needs follows its outages. What it sells, and what a MWh costs it, do not.
void check_supported_plants(const EarlierMonths& months) {
    months.check_habit({party_kind::plant, finding::unusual_commitments, term::warn_amount_pct},
                       std::bind_front(observe_commitments, std::cref(months)));
    months.check_habit({.party_kind = party_kind::plant,
                        .warning = finding::unusual_support_price,
                        .threshold = term::warn_amount_pct,
                        .decimals = 0,
                        .follows_rates = true},
                       std::bind_front(observe_support_price, std::cref(months)));
}

}  // namespace

BillChecks support_checks() {
    using analysis::Absence;
    return {
        .datasets = {{.arrival = {.dataset = "market_hours", .absence = Absence::warns},
                      .dating = Dating::every_hour,
                      .implied_by = {"commitments"}},
                     {.arrival = {"offers", party_kind::plant, Absence::warns},
                      .dating = Dating::some_hours,
                      .implied_by = {"commitments"},
                      .still_expected_sql = plant_in_service_sql},
                     {.arrival = {"commitments", party_kind::plant},
                      .dating = Dating::some_hours,
                      .implied_by = {"offers", "market_hours"},
                      .still_expected_sql = plant_in_service_sql}},
        .rates = {{"market_hours", "date", {"cpf", "published_price"}}},
        .figures = {&commitments::figure::support_mwh},
        .check_parties = check_supported_plants,
    };
}

}  // namespace gridsettle::pg
