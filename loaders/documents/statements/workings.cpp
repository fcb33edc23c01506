// The arithmetic behind a bill. It is computed again from the run's inputs, so it is shown only where it ends
// in the amount that was issued.
#include <algorithm>

#include "documents/statements/composing.h"

namespace gridsettle::loaders {
namespace {

struct HourColumn {
    const char* name;
    Phrase heading;
    bool is_of_support_run = false;
};

constexpr HourColumn hour_columns[]{
    {"hour", {"Hour", "ساعت"}},
    {"support_mwh", {"Support (MWh)", "پشتیبانی (مگاوات‌ساعت)"}},
    {"price", {"Price (Rial/MWh)", "نرخ (ریال بر مگاوات‌ساعت)"}},
    {"support_run_mwh", {"Support run (MWh)", "تعهد مازاد (مگاوات‌ساعت)"}, true},
    {"cpf", {"CPF", "ضریب بهای آمادگی"}, true},
    {"capacity_base_rate", {"Base rate (Rial/MW)", "نرخ پایه (ریال بر مگاوات)"}, true},
    {"loss_pct", {"Loss (%)", "تلفات (درصد)"}, true},
    {"cost", {"Cost (Rial)", "هزینه (ریال)"}},
};

SectionRow step_row(const WorkedStep& step, const Wording& say) {
    if (step.unit == "yes/no" && (step.value == "1" || step.value == "0")) {
        return {{{step.label}, {}, {say.word(step.value == "1" ? "yes" : "no")}, {}}};
    }
    return {{{step.label},
             {step.calculation == step.value ? "" : step.calculation, EntryKind::formula},
             number_entry(step.value, say),
             {say.word(step.unit)}}};
}

void add_line_steps(Section& section, const StatedLine& line, const BillInHand& of_bill) {
    section.rows.push_back({{{line.label}}, RowRole::heading});
    const std::vector<WorkedStep>& steps = of_bill.evidence.steps;
    const auto last = std::find_if(steps.rbegin(), steps.rend(),
                                   [&](const WorkedStep& step) { return step.item == line.item; });
    if (last == steps.rend() || last->value != line.amounts.present) {
        section.rows.push_back({{{of_bill.say(phrase::not_reproduced)}, {}, {}, {}}});
        return;
    }
    for (const WorkedStep& step : steps) {
        if (step.item == line.item) {
            section.rows.push_back(step_row(step, of_bill.say));
        }
    }
    section.rows.back().role = RowRole::sum;
}

Section steps_section(const BillInHand& of_bill) {
    const Wording& say = of_bill.say;
    Section section{Part::workings,
                    say(phrase::workings) + " — " + of_bill.title(),
                    {{say(phrase::quantity)},
                     {say(phrase::calculation), EntryKind::formula},
                     {say(phrase::value), EntryKind::number},
                     {say(phrase::unit)}},
                    {},
                    say(phrase::workings_note)};
    for (const StatedLine& line : of_bill.bill.lines) {
        if (!line.is_withdrawn && line.amounts.present != "0") {
            add_line_steps(section, line, of_bill);
        }
    }
    return section;
}

Section hours_section(const BillInHand& of_bill) {
    const Wording& say = of_bill.say;
    const ResultRows& hours = of_bill.evidence.support_hours;
    Section section{Part::hours, say(phrase::hours), {{say({"Day", "روز"})}}, {}, say(phrase::hours_note)};
    if (of_bill.bill.total && of_bill.bill.total != of_bill.evidence.support_total.value_or("0")) {
        section.rows.push_back({{{say(phrase::not_reproduced)}}});
        return section;
    }
    for (const ResultRow& hour : hours) {
        section.rows.push_back({{{hour.text("day")}}});
    }
    const auto has_support_run = [](const ResultRow& hour) { return hour["support_run_mwh"] != "0"; };
    for (const HourColumn& column : hour_columns) {
        if (!column.is_of_support_run || std::ranges::any_of(hours, has_support_run)) {
            section.headings.push_back({say(column.heading), EntryKind::number});
            for (std::size_t row = 0; row < hours.size(); ++row) {
                const bool applies = !column.is_of_support_run || has_support_run(hours[row]);
                section.rows[row].entries.push_back(applies ? number_entry(hours[row][column.name], say)
                                                            : Entry());
            }
        }
    }
    SectionRow total{std::vector<Entry>(section.headings.size()), RowRole::total};
    total.entries.front() = {say(phrase::total)};
    total.entries.back() = number_entry(of_bill.bill.total, say);
    section.rows.push_back(total);
    return section;
}

}  // namespace

void add_workings(Document& document, const BillInHand& of_bill) {
    const Section section =
        of_bill.evidence.support_hours.empty() ? steps_section(of_bill) : hours_section(of_bill);
    if (!section.rows.empty()) {
        document.sections.push_back(section);
    }
}

}  // namespace gridsettle::loaders
