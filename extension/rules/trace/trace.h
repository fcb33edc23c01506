// Where values enter a formula. With the trace off they enter as plain numbers.
#pragma once

#include "exact/micros.h"
#include "rules/trace/quantity.h"

namespace gridsettle {

class Trace {
public:
    explicit Trace(bool on = false) : on_(on) {}
    bool is_on() const { return on_; }

    // A stored value.
    Quantity input(const Term& term, Ratio value, const Source& source) const {
        return on_ ? leaf(term, std::move(value), source) : Quantity(std::move(value));
    }
    // A value that no row holds: a constant, a default, a count of days, or a total that is explained
    // elsewhere.
    Quantity fact(const Term& term, Quantity value) const {
        return on_ ? leaf(term, value, {}) : std::move(value);
    }
    Quantity missing(const Term& term, Finding cause) const {
        return fact(term, Quantity::unknown(std::move(cause)));
    }
    // A stored truth value, to show with Quantity::given().
    Quantity flag(const Term& term, bool value, const Source& source) const {
        return input(term, value ? 1 : 0, source);
    }

private:
    static Quantity leaf(const Term& term, const Quantity& value, const Source& source);

    bool on_;
};

// Adds up hourly inputs as integers. With the trace on it also remembers each of them.
class InputSum {
public:
    explicit InputSum(Trace trace) : trace_(trace) {}

    // A blank counts as zero.
    void add(const Term& term, Micros value, const Source& source, std::string_view qualifier) {
        total_ += value.or_zero();
        if (trace_.is_on() && !value.is_blank()) [[unlikely]] {
            remember(term, value, source, qualifier);
        }
    }
    bool is_zero() const { return total_ == 0; }
    Quantity total(const Term& term) const {
        return trace_.is_on() ? traced_total(term) : Quantity(Micros(total_).ratio());
    }

private:
    void remember(const Term& term, Micros value, const Source& source, std::string_view qualifier);
    Quantity traced_total(const Term& term) const;

    Trace trace_;
    Int128 total_ = 0;
    Quantity remembered_;
};

inline Quantity percent(const Quantity& value) {
    return value.is_traced() ? value / 100 : value * Ratio::decimal(1, 2);
}

}  // namespace gridsettle
