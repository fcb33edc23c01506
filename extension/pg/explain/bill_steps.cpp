#include "pg/explain/bill_steps.h"

#include <map>
#include <set>

#include "pg/bills/month_settlement.h"
#include "pg/functions/composites.h"
#include "pg/numeric.h"
#include "rules/fuel/terms.h"

namespace gridsettle::pg {
namespace {

std::string value_text(const ExplanationStep& step) {
    return step.value.is_known() ? step.value.value().short_text(explained_decimals) : "";
}

std::string label_of(const ExplanationStep& step, Language language) {
    if (step.qualifier == FactValue(on_statement)) {
        return worded(step.qualifier, language);
    }
    const std::string label(in_language(step.term->label, language));
    return step.qualifier.is_empty() ? label : label + " — " + worded(step.qualifier, language);
}

void add_labels(std::vector<BillStep>& steps, Language language) {
    std::map<std::string, std::set<std::string>> values_of_labels;
    for (BillStep& step : steps) {
        step.label = label_of(step.explained, language);
        values_of_labels[step.label].insert(value_text(step.explained));
    }
    for (BillStep& step : steps) {
        if (values_of_labels[step.label].size() > 1 && !step.context.is_empty() &&
            step.context != step.explained.qualifier) {
            step.label += " — " + worded(step.context, language);
        }
    }
}

class StepCollector {
public:
    StepCollector(Language language, const std::function<void(const BillSteps&)>& visit)
        : language_(language), visit_(visit) {}

    void add(const PartyAmount& line) {
        if (line.party.code != bill_.party || line.reference != bill_.reference) {
            end_bill();
            bill_ = {line.party.code, std::string(line.reference)};
        }
        if (line.amount.is_traced() && !line.amount.is_zero()) {
            add_step(line, explain(line.amount), 0, {});
        }
    }

    void end_bill() {
        if (!bill_.party.empty()) {
            add_labels(bill_.steps, language_);
            visit_(bill_);
        }
        shown_.clear();
    }

private:
    // Adds a step after its operands, and returns the place of the next step that is not under it.
    std::size_t add_step(const PartyAmount& line, const std::vector<ExplanationStep>& steps,
                         std::size_t place, const FactValue& context) {
        ExplanationStep step = steps[place];
        // The plant may have had another owner in that month.
        const bool is_closed = step.term == &term::previous_efficiency;
        if (is_closed) {
            step.calculation.clear();
        }
        const std::string value = value_text(step);
        const bool is_new = shown_
                                .insert(label_of(step, language_) + '=' + step.quantity + '=' +
                                        step.calculation + '=' + value)
                                .second;
        const bool is_wanted =
            step.depth == 0 || (is_new && !(step.term->unit == "Rial" && step.value.is_zero()));
        const FactValue& inner_context =
            step.depth == 0 || step.qualifier.is_empty() ? context : step.qualifier;

        std::size_t next = place + 1;
        while (next < steps.size() && steps[next].depth > step.depth) {
            next = is_wanted && !is_closed ? add_step(line, steps, next, inner_context) : next + 1;
        }
        if (step.depth == 0 || (is_wanted && step.calculation != value)) {
            bill_.steps.push_back({std::string(line.item), step, context});
        }
        return next;
    }

    Language language_;
    const std::function<void(const BillSteps&)>& visit_;
    BillSteps bill_;
    std::set<std::string> shown_;
};

}  // namespace

AskedBills::AskedBills(const ViewCall& view) : month(view.month()) {
    FunctionCallInfo fcinfo = view.call;
    if (PG_ARGISNULL(2) || PG_ARGISNULL(3) || PG_ARGISNULL(5)) {
        throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED,
                       "expected a bill, a kind of party and a language, not NULL");
    }
    bill = text_argument(fcinfo, 2);
    party_kind = text_argument(fcinfo, 3);
    if (!PG_ARGISNULL(4)) {
        parties.emplace();
        for (const Datum code : elements_of(PG_GETARG_DATUM(4), [] { return the_argument("parties"); })) {
            parties->emplace(bytes_of(code));
        }
    }
    language = PG_GETARG_BOOL(5) ? Language::persian : Language::english;
}

bool AskedBills::is_worked_by_hour() const {
    return std::ranges::any_of(all_bills(), [&](const BillDeclaration& declared) {
        return declared.name == bill && declared.hourly.compute != nullptr;
    });
}

void visit_bill_steps(Inputs& inputs, const AskedBills& asked,
                      const std::function<void(const BillSteps&)>& visit) {
    inputs.keep_to(asked.parties);
    const std::optional<std::string> only_party = asked.only_party();
    const MonthSettlement settlement{inputs, asked.month, asked.bill, only_party,
                                     Focus{{asked.party_kind, only_party.value_or("")}, std::nullopt}};

    StepCollector collector(asked.language, visit);
    const auto add_line = [&](const PartyAmount& line) {
        if (asked.is_about(line.party)) {
            check_interrupts();
            collector.add(line);
        }
    };
    settlement.run({.lines = add_line});
    collector.end_bill();
}

}  // namespace gridsettle::pg
