// What reconciling knows of the bill for support.
#include "pg/reconciling/bill_reconciling.h"
#include "rules/commitments/figures.h"
#include "rules/commitments/formulas.h"
#include "rules/commitments/support_month.h"

namespace gridsettle::pg {
namespace {

namespace hourly = commitments::figure;

// MI35 rev. 3 (4). What only a support run needs may be unknown in an hour without one.
Quantity cost_of_hour(const std::function<Quantity(const Figure&)>& operand) {
    const Quantity mwh = operand(hourly::support_mwh);
    const Quantity run_mwh = operand(hourly::support_run_mwh);
    const Quantity cpf = operand(hourly::cpf);
    const Quantity base_rate = operand(hourly::capacity_base_rate);
    const Quantity after_loss = share_after_loss(operand(hourly::loss_pct));
    if (mwh.is_zero()) {
        return 0;
    }
    if (mwh.is_negative() || run_mwh.is_negative() || cpf.is_negative() || base_rate.is_negative() ||
        after_loss.is_negative() || after_loss.is_zero()) {
        return Quantity::unknown({});
    }
    return commitments::support_cost(mwh, operand(hourly::price), min(run_mwh, mwh), cpf, base_rate,
                                     after_loss);
}

void visit_stored(const PlantInHour& hour, const FigureVisitor& visit) {
    const auto give = [&](const Figure& figure, std::string_view unit, Micros value) {
        if (!value.is_blank()) {
            visit(hour.plant, {hour.inputs.day(), hour.hour}, figure, unit, value.ratio());
        }
    };
    Micros declared_mw;
    Micros actual_mw;
    for (const Unit& unit : hour.plant.units) {
        if (const UnitHour* row = hour.row(unit)) {
            give(hourly::energy_mwh, unit.code, row->energy_mwh);
            give(hourly::declared_mw, unit.code, row->declared_mw);
            give(hourly::actual_mw, unit.code, row->actual_mw);
            declared_mw += row->declared_mw;
            actual_mw += row->actual_mw;
        }
    }
    give(hourly::energy_mwh, "", hour.metered_energy());
    give(hourly::declared_mw, "", declared_mw);
    give(hourly::actual_mw, "", actual_mw);
    if (!hour.inputs.commitments(hour.hour, hour.plant).is_zero()) {
        give(hourly::loss_pct, "", hour.row().loss_pct);
        give(hourly::cpf, "", hour.inputs.at(hour.hour).cpf);
    }
}

void visit_support_figures(const MarketDay& day, const Parameters& parameters,
                           const std::function<bool(const Plant&)>& is_wanted, const FigureVisitor& visit) {
    for (const Plant& plant : day.fleet().plants) {
        for (int hour = 1; hour <= hours_in_longest_day && is_wanted(plant); ++hour) {
            visit_stored({day, plant, hour, Trace()}, visit);
        }
    }
    Findings not_shown;
    commitments::settle_day(day, parameters, {}, not_shown, [&](const commitments::SupportHour& hour) {
        if (!is_wanted(hour.where.plant)) {
            return;
        }
        const auto give = [&](const Figure& figure, const Quantity& value) {
            visit(hour.where.plant, {day.day(), hour.where.hour}, figure, "", value);
        };
        give(hourly::committed_mwh, hour.committed_mwh);
        give(hourly::shortfall_mwh, hour.shortfall_mwh);
        give(hourly::support_run_mwh, hour.support_run_mwh);
        give(hourly::support_mwh, hour.support_mwh);
        give(hourly::price, hour.price());
        give(hourly::capacity_base_rate, parameters.on(Trace(), term::capacity_base_rate, day.day()));
        give(hourly::cost, hour.cost());
    });
}

// Rounding the hourly prices to whole Rials moves the cost by at most half a Rial for each MWh.
void test_rounded_prices(const ComparedBill& bill, analysis::CauseSearch& search) {
    const analysis::MonthResult result = bill.computed();
    analysis::Values least;
    analysis::Values most;
    for (const auto& [key, cost] : result.lines) {
        const Quantity leeway = result.figures.at(key.named(hourly::support_mwh.name)) / 2;
        least[key] = cost - leeway;
        most[key] = cost + leeway;
    }
    search.test(bill.name, {&analysis::cause::rounded_prices}, {least, most});
}

}  // namespace

BillReconciling support_reconciling() {
    using namespace hourly;
    const analysis::BillForm form{
        .hourly_figures = {{party_kind::plant,
                            {&energy_mwh, &declared_mw, &actual_mw, &committed_mwh, &shortfall_mwh,
                             &support_run_mwh, &support_mwh, &price, &cpf, &capacity_base_rate, &loss_pct,
                             &cost}}},
        .hourly_cost = {&term::support_cost,
                        &cost,
                        {&support_mwh, &price, &support_run_mwh, &cpf, &capacity_base_rate, &loss_pct},
                        cost_of_hour},
        .spellings = {{term::support_cost.name, "هزینه پشتیبانی"}},
    };
    return {.form = form, .test_suspects = test_rounded_prices, .visit_hours = visit_support_figures};
}

}  // namespace gridsettle::pg
