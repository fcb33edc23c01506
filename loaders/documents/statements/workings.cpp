// The arithmetic behind a bill. It is computed again from the run's inputs, so it is shown only where it ends
// in the amount that was issued.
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

std::vector<Entry> step_entries(const ResultRow& step, const Wording& say) {
    if (const Value flag = say.flag(step)) {
        return {{step.text("label")}, {}, {*flag}, {}};
    }
    return {{step.text("label")},
            {step["calculation"] == step["value"] ? "" : step.text("calculation"), EntryKind::formula},
            say.amount(step["value"]),
            {say.word(step.text("unit"))}};
}

void add_line_steps(Section& section, const StatedLine& line, const BillInHand& of_bill) {
    section.add_heading(line.label);
    const ResultRows steps = of_bill.evidence.steps.where("item", line.item);
    if (steps.empty() || steps.back()["value"] != line.amounts.present) {
        section.add_sum(of_bill.say(phrase::not_reproduced), {}, RowRole::plain);
        return;
    }
    for (const ResultRow& step : steps) {
        section.add(step_entries(step, of_bill.say));
    }
    section.rows.back().role = RowRole::sum;
}

Section steps_section(const BillInHand& of_bill) {
    const Wording& say = of_bill.say;
    Section section{Part::workings,
                    say(phrase::workings) + " — " + of_bill.title(),
                    {{say(phrase::quantity)},
                     {say(phrase::calculation), EntryKind::formula},
                     say.numbers(phrase::value),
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
    Section section{Part::hours, say(phrase::hours), {{say({"Day", "روز"})}}, {}, say(phrase::hours_note)};
    if (of_bill.bill.total && of_bill.bill.total != of_bill.evidence.support_total().value_or("0")) {
        section.add({{say(phrase::not_reproduced)}});
        return section;
    }
    for (const HourColumn& column : hour_columns) {
        section.headings.push_back(say.numbers(column.heading));
    }
    for (const ResultRow& hour : of_bill.evidence.support_hours) {
        std::vector<Entry> entries{{hour.text("day")}};
        for (const HourColumn& column : hour_columns) {
            const bool applies = !column.is_of_support_run || hour["support_run_mwh"] != "0";
            entries.push_back(applies ? say.amount(hour[column.name]) : Entry());
        }
        section.add(entries);
    }
    section.add_sum(say(phrase::total), say.amount(of_bill.bill.total));
    return section;
}

}  // namespace

void add_workings(Document& document, const BillInHand& of_bill) {
    document.add(of_bill.evidence.support_hours.empty() ? steps_section(of_bill) : hours_section(of_bill));
}

}  // namespace gridsettle::loaders
