// From a traced bill to its side.
#include "analysis/bridge/side.h"

#include <fmt/core.h>

#include <algorithm>

#include "rules/trace/formula_text.h"

namespace gridsettle::analysis {
namespace {

// A day, a month or a contract does not tell steps apart, since the other side has other ones.
std::string name_in_side(const Derivation& step) {
    std::string name(step.term->name);
    const auto* const* part = std::get_if<const Keyword*>(&step.qualifier.value);
    if (part != nullptr) {
        name.append(".").append((*part)->key);
        std::ranges::replace(name, ' ', '_');
    }
    return name;
}

std::string piece_of(const Derivation& step) {
    const auto* code = std::get_if<std::string>(&step.qualifier.value);
    return code != nullptr && code->starts_with(piece_mark) ? *code : "";
}

class SideWriter {
public:
    SideWriter(const DrivenBill& bill, const Drivers& drivers) : bill_(bill), drivers_(drivers) {}

    Side write() {
        side_.weight = bill_.weight;
        for (const DrivenBill::Line& line : bill_.lines) {
            const bool is_known = line.amount.is_known();
            side_.lines.emplace_back(line.item, is_known ? std::optional(line.amount.value()) : std::nullopt);
            if (is_known) {
                Formula formula;
                add(line.formula, formula);
                side_.formulas[line_mark + std::string(line.item)] = std::move(formula);
            }
        }
        for (const Quantity& step : bill_.values) {
            if (!named_.contains(name_in_side(*step.derivation()))) {
                Formula unused;
                add_named(step, false, unused);
            }
        }
        return std::move(side_);
    }

private:
    // A known line has an unknown only where it multiplies it by 0.
    static void add_number(const Quantity& number, Formula& formula) {
        formula.text += (number.is_known() ? number.value().exact_text() : "0") + ' ';
    }

    void add(const Quantity& quantity, Formula& formula) {
        if (!is_named(quantity)) {
            add_operation(quantity, formula);
            return;
        }
        const auto [seen, is_new] = restated_.try_emplace(quantity.derivation());
        if (is_new) {
            seen->second = {quantity, bill_.restate ? bill_.restate(quantity) : std::nullopt};
        }
        const std::optional<Quantity>& restated = seen->second.restated;
        if (restated && !is_named(*restated)) {
            add_operation(*restated, formula);
        } else {
            add_named(restated.value_or(quantity), restated.has_value(), formula);
        }
    }

    void add_named(const Quantity& step, bool is_restated, Formula& formula) {
        const std::string plain_name = name_in_side(*step.derivation());
        const std::string name = plain_name + piece_of(*step.derivation());
        const bool is_driver = drivers_.contains(plain_name);
        if (step.is_known()) {
            const auto [bound, is_new] = named_.try_emplace(name, step.value());
            // A name has one value, and no formula names itself.
            if (bound->second != step.value() || std::ranges::count(open_, name) > 0) {
                add_operation(step, formula);
                return;
            }
            if (is_new && is_driver) {
                side_.values[name] = step.value();
            }
            if (is_new && (!is_driver || (is_restated && !step.derivation()->operands.empty()))) {
                open_.push_back(name);
                Formula own;
                add_operation(step, own);
                side_.formulas[name] = std::move(own);
                open_.pop_back();
            }
        }
        formula.text += name + ' ';
    }

    void add_operation(const Quantity& quantity, Formula& formula) {
        if (!quantity.is_traced()) {
            add_number(quantity, formula);
            return;
        }
        const Derivation& step = *quantity.derivation();
        for (const Quantity& condition : step.conditions) {
            Formula tested;
            add(condition, tested);
            formula.conditions += tested.text;
        }
        if (step.operands.empty()) {
            add_number(quantity, formula);
        }
        for (const Quantity& operand : step.operands) {
            add(operand, formula);
            const bool follows_operand = step.operands.size() == 1 || &operand != &step.operands.front();
            if (follows_operand && step.operation != Operation::none) {
                formula.text.append(word_of(step.operation)).append(" ");
            }
        }
    }

    struct Restated {
        Quantity step;  // keeps its address in use
        std::optional<Quantity> restated;
    };

    const DrivenBill& bill_;
    const Drivers& drivers_;
    Side side_;
    std::map<const Derivation*, Restated> restated_;
    std::map<std::string, Ratio> named_;
    std::vector<std::string> open_;
};

}  // namespace

std::string NamedDriver::name() const {
    const std::string_view whole = declared->term->name;
    return part == nullptr ? std::string(whole) : fmt::format("{}_{}", whole, part->key);
}

std::string NamedDriver::label(Language language) const {
    const std::string_view whole = in_language(declared->term->label, language);
    return part == nullptr ? std::string(whole)
                           : fmt::format("{} — {}", whole, in_language(part->label, language));
}

Side side_of(const DrivenBill& bill, const Drivers& drivers) {
    return SideWriter(bill, drivers).write();
}

}  // namespace gridsettle::analysis
