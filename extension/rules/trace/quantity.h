// The number that every formula is written in.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "exact/ratio.h"
#include "rules/findings/finding.h"
#include "rules/trace/term.h"

namespace gridsettle {

struct Derivation;

enum class Operation {
    none,
    add,
    subtract,
    multiply,
    divide,
    negate,
    sum,
    max,
    min,
    round,
    floor,
    square_root
};

// An exact value, or an unknown one that remembers which inputs it lacks. Zero times an unknown is zero, so
// an input that cannot change the result is never asked for.
//
// A quantity that comes from a traced input also remembers how it was computed, which is all that explain()
// shows. A known, untraced quantity is just its Ratio and a null pointer.
class Quantity {
public:
    Quantity() = default;
    Quantity(Ratio value) : value_(std::move(value)) {}
    Quantity(std::integral auto whole) : value_(whole) {}
    Quantity(Ratio value, Derivation derivation);
    // Without a cause, the check that found the absent input reports it.
    static Quantity unknown(Finding cause = {});

    bool is_known() const { return !derivation_ || derivation_is_known(); }
    bool is_traced() const { return derivation_ && derivation_is_traced(); }
    // These ask what is known of it, so all are false for an unknown. A formula branches with choose().
    bool is_zero() const { return is_known() && value_.is_zero(); }
    bool is_positive() const { return is_known() && value_.sign() > 0; }
    bool is_negative() const { return is_known() && value_.sign() < 0; }

    // Throws std::logic_error for an unknown, which has no value.
    const Ratio& value() const {
        if (!is_known()) [[unlikely]] {
            refuse_unknown();
        }
        return value_;
    }
    const Derivation* derivation() const { return derivation_.get(); }
    std::vector<const Finding*> missing_inputs() const;
    Quantity untraced() const;

    // For a step or input that was just made: which fuel, unit or hour it is of, and the default or
    // interpretation used.
    Quantity&& of(const auto& qualifier) && {
        if (is_traced()) {
            qualify(qualifier);
        }
        return std::move(*this);
    }
    Quantity&& noting(const Words& note) && {
        if (is_traced()) {
            add_note(note);
        }
        return std::move(*this);
    }
    // Shows a value that decided a branch of the step, and is no operand of its formula.
    Quantity&& given(const Quantity& condition) && {
        if (is_traced()) {
            add_condition(condition);
        }
        return std::move(*this);
    }

    friend Quantity operator+(const Quantity& a, const Quantity& b) {
        return a.is_plain() && b.is_plain() ? Quantity(a.value_ + b.value_) : derive(Operation::add, {a, b});
    }
    friend Quantity operator-(const Quantity& a, const Quantity& b) {
        return a.is_plain() && b.is_plain() ? Quantity(a.value_ - b.value_)
                                            : derive(Operation::subtract, {a, b});
    }
    friend Quantity operator*(const Quantity& a, const Quantity& b) {
        return a.is_plain() && b.is_plain() ? Quantity(a.value_ * b.value_)
                                            : derive(Operation::multiply, {a, b});
    }
    friend Quantity operator/(const Quantity& a, const Quantity& b) {
        return a.is_plain() && b.is_plain() ? Quantity(a.value_ / b.value_)
                                            : derive(Operation::divide, {a, b});
    }
    friend Quantity max(const Quantity& a, const Quantity& b) {
        if (a.is_plain() && b.is_plain()) {
            return a.value_ < b.value_ ? b : a;
        }
        return derive(Operation::max, {a, b});
    }
    friend Quantity min(const Quantity& a, const Quantity& b) { return derive(Operation::min, {a, b}); }
    // To a whole Rial, half away from zero.
    friend Quantity round(const Quantity& a) {
        return a.is_plain() ? Quantity(a.value_.rounded()) : derive(Operation::round, {a});
    }
    friend Quantity floor(const Quantity& a) { return derive(Operation::floor, {a}); }
    friend Quantity square_root(const Quantity& a) { return derive(Operation::square_root, {a}); }
    Quantity operator-() const { return derive(Operation::negate, {*this}); }

    Quantity& operator+=(const Quantity& other) {
        if (is_plain() && other.is_plain()) {
            value_ += other.value_;
        } else {
            add_to_sum(other);
        }
        return *this;
    }

    // Names a value as a step of the explanation.
    friend Quantity step(const Term& term, Quantity value) {
        if (value.is_traced()) {
            value.name_as(term);
        }
        return value;
    }

private:
    bool is_plain() const { return !derivation_; }
    [[noreturn]] static void refuse_unknown();
    bool derivation_is_known() const;
    bool derivation_is_traced() const;
    static Quantity derive(Operation operation, std::vector<Quantity> operands);
    void add_to_sum(const Quantity& other);
    void name_as(const Term& term);
    void qualify(FactValue qualifier);
    void add_note(const Words& note);
    void add_condition(const Quantity& condition);
    Derivation& own_derivation();

    Ratio value_;
    std::shared_ptr<Derivation> derivation_;
};

struct Derivation {
    bool is_known = true;
    bool is_traced = false;
    Operation operation = Operation::none;
    std::vector<Quantity> operands{};
    std::optional<Finding> missing{};

    // Set for a step or an input, and not for the operations within a formula.
    const Term* term = nullptr;
    FactValue qualifier{};
    Source source{};
    std::vector<const Words*> notes{};
    std::vector<Quantity> conditions{};
};

}  // namespace gridsettle
