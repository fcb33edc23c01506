// The arithmetic that a statement prints, in figures that give each amount to the Rial.
#include "pg/explain/support_hours.h"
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

struct WorkedHour {
    std::string plant;
    MarketHourId when;
    PrintedValue support_mwh;
    PrintedValue price;
    PrintedValue support_run_mwh;
    StoredRates rates;
    Quantity cost;
};

WorkedHour worked(const commitments::SupportHour& hour, const StoredRates& rates) {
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
            rates,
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
    std::vector<WorkedHour> hours;
    visit_committed_hours(view.inputs, AskedBills(view),
                          [&](const commitments::SupportHour& hour, const StoredRates& rates) {
                              if (!hour.cost().is_zero()) {
                                  hours.push_back(worked(hour, rates));
                              }
                          });
    for (const WorkedHour& hour : hours) {
        view.rows.add(hour.plant, Date{hour.when.day}, hour.when.hour, hour.support_mwh.cell(),
                      hour.price.cell(), hour.support_run_mwh.cell(), measure(hour.rates.cpf),
                      in_full(hour.rates.capacity_base_rate), measure(hour.rates.loss_pct), rials(hour.cost));
    }
    return 0;
}

}  // namespace gridsettle::pg
