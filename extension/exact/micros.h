// An hourly input as it is stored: a whole number of millionths, or blank.
#pragma once

#include <cstdint>

#include "exact/ratio.h"

namespace gridsettle {

// Inputs are below 10^18, so no month has enough of them for their sum to overflow.
class Micros {
public:
    static constexpr int decimals = 6;

    Micros() = default;
    explicit Micros(Int128 millionths) : millionths_(millionths) {}

    bool is_blank() const { return millionths_ == blank; }
    Int128 or_zero() const { return is_blank() ? 0 : millionths_; }

    // A blank counts as zero. Trailing zeros are dropped, since short operands keep products within 128 bits.
    Ratio ratio() const {
        const Int128 value = or_zero();
        const auto narrow = static_cast<std::int64_t>(value);
        if (narrow != value || narrow % 1000 != 0) {
            return Ratio::decimal(value, decimals);
        }
        return narrow % 1000000 == 0 ? Ratio(narrow / 1000000) : Ratio::decimal(narrow / 1000, 3);
    }

    // As SQL's sum(): blank until something is added that is not.
    Micros& operator+=(Micros other) {
        if (!other.is_blank()) {
            millionths_ = or_zero() + other.millionths_;
        }
        return *this;
    }

private:
    static constexpr Int128 blank = -powers_of_ten[most_int128_digits];
    Int128 millionths_ = blank;
};

}  // namespace gridsettle
