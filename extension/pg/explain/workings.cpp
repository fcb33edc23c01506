// The arithmetic that a statement prints, in figures that give each amount to the Rial.
#include "pg/explain/bill_steps.h"
#include "pg/readers/market_days.h"
#include "pg/readers/parameters.h"
#include "rules/commitments/support_month.h"
#include "rules/trace/formula_text.h"
#include "rules/trace/printed_figures.h"

namespace gridsettle::pg {
namespace {

// A Number points at its value, so this one has to outlive the row that is being added.
struct PrintedValue {
    PrintedValue(const Quantity& exact, const PrintedFigures& figures)
        : value(exact.is_known() ? figures.of(exact.value()) : exact),
          decimals(exact.is_known() ? figures.decimals_of(exact.value()) : 0) {}

    Number cell() const { return with_decimals(value, decimals); }

    Quantity value;
    int decimals;
};

void write_workings(ResultRows& rows, const BillSteps& bill) {
    std::vector<const Quantity*> values;
    values.reserve(bill.steps.size());
    for (const BillStep& step : bill.steps) {
        values.push_back(&step.explained.value);
    }
    PrintedFigures figures(decimals_for_15_digits);
    figures.fit(values);

    const auto printed = [&](const Ratio& exact) { return figures.text_of(exact); };
    for (const BillStep& step : bill.steps) {
        const Quantity& value = step.explained.value;
        const std::string calculation =
            step.explained.calculation.empty() ? "" : calculation_text(*value.derivation(), printed);
        const Term& term = *step.explained.term;
        rows.add(bill.party, bill.reference, step.item, step.label, null_if_empty(calculation),
                 PrintedValue(value, figures).cell(), null_if_empty(term.is_flag ? "yes/no" : term.unit));
    }
}

// An hour of the bill for support, whose statement lists hours in place of steps.
struct WorkedHour {
    std::string plant;
    MarketHourId when;
    PrintedValue support_mwh;
    PrintedValue price;
    PrintedValue support_run_mwh;
    std::optional<Quantity> cpf;
    Quantity capacity_base_rate;
    std::optional<Quantity> loss_pct;
    Quantity cost;
};

std::optional<Quantity> unless_blank(Micros value) {
    return value.is_blank() ? std::nullopt : std::optional<Quantity>(value.ratio());
}

WorkedHour worked(const commitments::SupportHour& hour, const Quantity& capacity_base_rate) {
    const Quantity cost = hour.cost();
    const Quantity price = hour.price();
    constexpr int usual_decimals = 6;
    PrintedFigures figures([](const Ratio&) { return usual_decimals; });
    if (hour.support_mwh.is_known() && price.is_known() && hour.support_run_mwh.is_known() &&
        cost.is_known()) {
        const Ratio& mwh = hour.support_mwh.value();
        const Ratio& run_mwh = hour.support_run_mwh.value();
        figures.fit({mwh, price.value(), run_mwh}, [&] {
            return hour.cost_of(figures.of(mwh), figures.of(price.value()), figures.of(run_mwh)).value() ==
                   cost.value();
        });
    }
    return {hour.where.plant.code,
            {hour.where.inputs.day(), hour.where.hour},
            {hour.support_mwh, figures},
            {price, figures},
            {hour.support_run_mwh, figures},
            unless_blank(hour.where.inputs.at(hour.where.hour).cpf),
            capacity_base_rate,
            unless_blank(hour.where.row().loss_pct),
            cost};
}

}  // namespace

SQL_FUNCTION(workings) {
    ViewCall view(fcinfo);
    if (const AskedBills asked(view); !asked.is_worked_by_hour()) {
        visit_bill_steps(view.inputs, asked, [&](const BillSteps& bill) { write_workings(view.rows, bill); });
    }
    return 0;
}

SQL_FUNCTION(worked_hours) {
    ViewCall view(fcinfo);
    const AskedBills asked(view);
    const Parameters parameters = read_parameters(view.inputs);
    const Fleet fleet = read_fleet(view.inputs, asked.month.days());
    const Focus untraced;
    Findings not_shown;
    // The second thread may compute a day, and must not call the server, so the rows are added afterwards.
    std::vector<WorkedHour> hours;
    const auto work_out = [&](const MarketDay& day) {
        const Quantity base_rate = parameters.on(Trace(), term::capacity_base_rate, day.day());
        commitments::settle_day(day, parameters, untraced, not_shown,
                                [&](const commitments::SupportHour& hour) {
                                    if (asked.is_about(hour.where.plant.party()) && !hour.cost().is_zero()) {
                                        hours.push_back(worked(hour, base_rate));
                                    }
                                });
    };
    read_market_days(view.inputs, fleet, asked.month.days(), HourlyData::market, untraced, work_out);
    for (const WorkedHour& hour : hours) {
        view.rows.add(hour.plant, Date{hour.when.day}, hour.when.hour, hour.support_mwh.cell(),
                      hour.price.cell(), hour.support_run_mwh.cell(), measure(hour.cpf),
                      in_full(hour.capacity_base_rate), measure(hour.loss_pct), rials(hour.cost));
    }
    return 0;
}

}  // namespace gridsettle::pg
