#include "rules/trace/quantity.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <stdexcept>

#include "rules/trace/operations.h"

namespace gridsettle {

Ratio evaluate(Operation operation, const std::vector<Quantity>& operands) {
    const Ratio& a = operands.front().value();
    const Ratio& b = operands.back().value();
    switch (operation) {
        case Operation::add:
        case Operation::sum:
            return std::accumulate(operands.begin() + 1, operands.end(), a,
                                   [](const Ratio& sum, const Quantity& next) { return sum + next.value(); });
        case Operation::subtract:
            return a - b;
        case Operation::multiply:
            return a * b;
        case Operation::divide:
            return a / b;
        case Operation::negate:
            return -a;
        case Operation::max:
            return std::max(a, b);
        case Operation::min:
            return std::min(a, b);
        case Operation::round:
            return a.rounded();
        case Operation::floor:
            return a.floor();
        case Operation::square_root:
            return a.square_root();
        case Operation::none:
            break;
    }
    return a;
}

namespace {

bool is_zero_regardless(Operation operation, const std::vector<Quantity>& operands) {
    if (operation == Operation::multiply) {
        return std::ranges::any_of(operands, &Quantity::is_zero);
    }
    return operation == Operation::divide && operands.front().is_zero();
}

}  // namespace

Quantity::Quantity(Ratio value, Derivation derivation)
    : value_(std::move(value)), derivation_(std::make_shared<Derivation>(std::move(derivation))) {}

Quantity Quantity::unknown(Finding cause) {
    return {Ratio(), Derivation{.is_known = false, .missing = std::move(cause)}};
}

void Quantity::refuse_unknown() {
    throw std::logic_error("gridsettle asked for the value of a quantity that lacks an input");
}

bool Quantity::derivation_is_known() const {
    return derivation_->is_known;
}

bool Quantity::derivation_is_traced() const {
    return derivation_->is_traced;
}

Quantity Quantity::derive(Operation operation, std::vector<Quantity> operands) {
    const bool all_known = std::ranges::all_of(operands, &Quantity::is_known);
    const bool known = all_known || is_zero_regardless(operation, operands);
    const bool traced = std::ranges::any_of(operands, &Quantity::is_traced);
    Ratio value = all_known ? evaluate(operation, operands) : Ratio();
    if (known && !traced) {
        return value;
    }
    return {std::move(value), Derivation{known, traced, operation, std::move(operands)}};
}

// A long sum is one operation with many operands, rather than a chain as deep as it is long.
void Quantity::add_to_sum(const Quantity& other) {
    if (is_plain() && value_.is_zero()) {
        *this = other;
    } else if (derivation_ && derivation_->operation == Operation::sum && derivation_->term == nullptr) {
        Derivation& sum = own_derivation();
        sum.is_known = sum.is_known && other.is_known();
        sum.is_traced = sum.is_traced || other.is_traced();
        sum.operands.push_back(other);
        value_ += other.value_;
    } else {
        *this = derive(Operation::sum, {*this, other});
    }
}

std::vector<const Finding*> Quantity::missing_inputs() const {
    std::vector<const Finding*> causes;
    std::set<const Derivation*> seen;
    std::vector<const Quantity*> open{this};
    while (!open.empty()) {
        const Quantity& next = *open.back();
        open.pop_back();
        if (next.is_known() || !seen.insert(next.derivation()).second) {
            continue;
        }
        if (next.derivation_->missing && next.derivation_->missing->kind != nullptr) {
            causes.push_back(&*next.derivation_->missing);
        }
        for (const Quantity& operand : next.derivation_->operands) {
            open.push_back(&operand);
        }
    }
    return causes;
}

Quantity Quantity::untraced() const {
    if (is_known()) {
        return value_;
    }
    return {Ratio(), Derivation{.is_known = false, .operands = {*this}}};
}

void Quantity::name_as(const Term& term) {
    if (derivation_->term != nullptr) {
        *this = derive(Operation::none, {*this});
    }
    own_derivation().term = &term;
}

void Quantity::qualify(FactValue qualifier) {
    own_derivation().qualifier = std::move(qualifier);
}

void Quantity::add_note(const Words& note) {
    own_derivation().notes.push_back(&note);
}

void Quantity::add_condition(const Quantity& condition) {
    own_derivation().conditions.push_back(condition);
}

Derivation& Quantity::own_derivation() {
    if (derivation_.use_count() > 1) {
        derivation_ = std::make_shared<Derivation>(*derivation_);
    }
    return *derivation_;
}

}  // namespace gridsettle
