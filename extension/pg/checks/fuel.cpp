// What the fuel bill expects of a month, and what it compares with earlier ones.
#include "pg/checks/earlier_months.h"
#include "pg/views/view_columns.h"
#include "rules/fuel/figures.h"
#include "rules/fuel/finding_kinds.h"
#include "rules/plausibility/finding_kinds.h"

namespace gridsettle::pg {
namespace {

// A unit is in service from its first terms to its last_day.
std::map<std::string, std::vector<Period>> days_in_service(Inputs& inputs, Month month) {
    std::map<std::string, std::vector<Period>> by_plant;
    for (const Plant& plant : read_fleet(inputs, month.days()).plants) {
        for (const Unit& unit : plant.units) {
            Period days = month.days();
            while (days.days() > 0 && !unit.is_in_service(days.first)) {
                ++days.first;
            }
            while (days.days() > 0 && !unit.is_in_service(days.last())) {
                --days.end;
            }
            if (days.days() > 0) {
                by_plant[plant.code].push_back(days);
            }
        }
    }
    return by_plant;
}

analysis::RowCounts due_unit_hours(Inputs& inputs, Month month) {
    analysis::RowCounts due;
    for (const auto& [plant, units] : days_in_service(inputs, month)) {
        for (const Period days : units) {
            due[plant] += analysis::hours_due(days);
        }
    }
    return due;
}

analysis::RowCounts due_plant_hours(Inputs& inputs, Month month) {
    analysis::RowCounts due;
    for (const auto& [plant, units] : days_in_service(inputs, month)) {
        due[plant] = analysis::hours_due({std::ranges::min(units, {}, &Period::first).first,
                                          std::ranges::max(units, {}, &Period::end).end});
    }
    return due;
}

analysis::RowCounts due_buyer_hours(Inputs& inputs, Month /*month*/) {
    analysis::RowCounts due;
    inputs.scan("buyers", "", [&](Row& row) { due.emplace(row.code("buyer"), 0); });
    return due;
}

analysis::RowCounts due_fuel_use(Inputs& inputs, Month /*month*/) {
    analysis::RowCounts due;
    inputs.scan("plants", "WHERE kind = 'thermal' LIMIT 1", [&](Row& /*row*/) { due.emplace("", 0); });
    return due;
}

// Not through the view, which a loader may not read.
std::string live_fuel_bills_sql(Month month) {
    return fmt::format(
        "(SELECT plant AS party, pg_catalog.to_jsonb(live) AS fields "
        "FROM gridsettle_internal.live_rows({}, NULL, 'fuel_bills') AS live ({})) AS live",
        month.code(), columns_sql(view_columns("fuel_bills", "month")));
}

// An efficiency that was not measured from declared fuel says nothing.
void observe_efficiency(const EarlierMonths& months, Month month, const Touched& plants,
                        const analysis::Observer& observer) {
    if (month != months.context.month) {
        const std::string rows = months.is_issued_whole(month) ? months.issued_rows_sql("fuel_bills", month)
                                                               : live_fuel_bills_sql(month);
        // Without fuel there is nothing to measure, and the month need not be computed.
        EarlierMonths::observe(
            "fuel_bills",
            fmt::format(
                "SELECT party, '', round((fields ->> 'efficiency')::numeric * 100, 6), 1, 0, 0 FROM {} "
                "WHERE fields ->> 'basis' = 'declared' "
                "AND EXISTS (SELECT FROM gridsettle.fuel_use WHERE month = {})",
                rows, month.code()),
            plants, observer);
        return;
    }
    std::map<std::string, Source> declared;
    months.context.inputs.scan(
        "fuel_use",
        fmt::format("WHERE month = {} AND greatest(gas_m3, gasoil_l, mazut_l) > 0 AND {} "
                    "ORDER BY change, gas_m3 NULLS FIRST, fuel_group",
                    month.code(), among_sql("plant", plants)),
        [&](Row& row) { declared[row.code("plant")] = row.source(); });
    for (const auto& [key, pct] : months.figures) {
        const auto source = declared.find(key.party.code);
        if (key.name == fuel::figure::efficiency_pct.name && pct.is_positive() && source != declared.end()) {
            observer({key.party.code, "", pct.value().rounded(6), 1, source->second});
        }
    }
}

void observe_consumption(const EarlierMonths& months, Month month, const Touched& buyers,
                         const analysis::Observer& observer) {
    const std::string column(fuel::figure::consumption_mwh.name);
    const int days = month.days().days();
    if (month != months.context.month) {
        EarlierMonths::observe("buyer_fuel_shares",
                               fmt::format("SELECT party, '{0}', fields ->> '{0}', {1}, 0, 0 FROM {2}",
                                           column, days, months.issued_rows_sql("buyer_fuel_shares", month)),
                               buyers, observer);
        return;
    }
    for (const auto& [key, mwh] : months.figures) {
        if (key.name == column && (!buyers || buyers->contains(key.party.code))) {
            observer({key.party.code, column, mwh.value(), days});
        }
    }
}

// Fuel and amounts follow a plant's energy, so only its efficiency is watched.
void check_plants_and_buyers(const EarlierMonths& months) {
    months.check_habit({.party_kind = party_kind::plant,
                        .warning = finding::unusual_efficiency,
                        .threshold = term::warn_efficiency_pct,
                        .excuses = &finding::implausible_efficiency},
                       std::bind_front(observe_efficiency, std::cref(months)));
    months.check_habit({party_kind::buyer, finding::unusual_consumption, term::warn_quantity_pct},
                       std::bind_front(observe_consumption, std::cref(months)));
}

}  // namespace

std::string plant_in_service_sql(Inputs& inputs, Month month) {
    return fmt::format(
        "party NOT IN (SELECT plant FROM {} AS units GROUP BY plant HAVING every(coalesce(last_day < {}, false)))",
        inputs.relation("units"), sql_day(month.days().first));
}

BillChecks fuel_checks() {
    using party_kind::buyer, party_kind::plant;
    return {
        .datasets = {{.arrival = {.dataset = "unit_hours", .party_kind = plant, .named_by = "missing_hours"},
                      .dating = Dating::every_hour,
                      .still_expected_sql = plant_in_service_sql,
                      .due = due_unit_hours},
                     {.arrival = {"plant_hours", plant},
                      .dating = Dating::every_hour,
                      .still_expected_sql = plant_in_service_sql,
                      .due = due_plant_hours},
                     {.arrival = {.dataset = "buyer_hours", .party_kind = buyer, .named_by = "missing_hours"},
                      .dating = Dating::every_hour,
                      .due = due_buyer_hours},
                     {.arrival = {.dataset = "maintenance", .is_occasional = true}, .dating = Dating::span},
                     {.arrival = {.dataset = "fuel_use", .party_kind = plant, .named_by = "missing_fuel_use"},
                      .dating = Dating::month,
                      .still_expected_sql = plant_in_service_sql,
                      .due = due_fuel_use},
                     {.arrival = {"fuel_terms", plant},
                      .dating = Dating::month,
                      .still_expected_sql = plant_in_service_sql},
                     {.arrival = {"published_months"}, .dating = Dating::month}},
        .rates = {{"fuel_terms", "month", {"gas_price", "gasoil_price", "mazut_price"}, plant},
                  {"heating_values", "from_month", {"kcal"}, plant, "fuel"},
                  {"efficiencies", "from_month", {"efficiency_pct"}, plant, "unit"},
                  {"published_months", "month", {"fhv_gas_n", "eta_ave_pct"}}},
        .figures = {&fuel::figure::efficiency_pct, &fuel::figure::consumption_mwh},
        .check_parties = check_plants_and_buyers,
    };
}

}  // namespace gridsettle::pg
