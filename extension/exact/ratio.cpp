// The part of Ratio that stays within 128 bits.
#include "exact/ratio.h"

#include <algorithm>
#include <stdexcept>

namespace gridsettle {
namespace {

bool shift_left(Int128& value, int places) {
    if (places == 0) {
        return true;
    }
    return places <= most_int128_digits && !__builtin_mul_overflow(value, powers_of_ten[places], &value);
}

}  // namespace

Ratio Ratio::add_unlike(const Ratio& a, const Ratio& b, bool subtract) {
    if (!a.big_ && !b.big_) {
        Ratio sum(0, a.denominator_, std::max(a.scale_, b.scale_));
        Int128 left = a.numerator_;
        Int128 right = b.numerator_;
        bool fits = shift_left(left, sum.scale_ - a.scale_) && shift_left(right, sum.scale_ - b.scale_);
        if (fits && a.denominator_ != b.denominator_) {
            fits = multiply(left, b.denominator_, left) && multiply(right, a.denominator_, right) &&
                   multiply(a.denominator_, b.denominator_, sum.denominator_);
        }
        if (fits && add_whole(left, right, subtract, sum.numerator_)) {
            return sum;
        }
    }
    return by_gmp(subtract ? '-' : '+', a, b);
}

Ratio operator/(const Ratio& a, const Ratio& b) {
    const int sign = b.sign();
    if (sign == 0) {
        throw std::domain_error("division by zero");
    }
    Ratio quotient(0, 1, a.scale_ - b.scale_);
    Int128 magnitude = 0;
    if (!a.big_ && !b.big_ && Ratio::multiply(b.numerator_, sign, magnitude) &&
        Ratio::multiply(a.numerator_, b.denominator_ * sign, quotient.numerator_) &&
        Ratio::multiply(a.denominator_, magnitude, quotient.denominator_)) {
        return quotient;
    }
    return Ratio::by_gmp('/', a, b);
}

std::optional<Int128> Ratio::small_digits(int decimals) const {
    Int128 magnitude = 0;
    Int128 divisor = denominator_;
    if (big_ || !multiply(numerator_, sign(), magnitude) ||
        !(decimals >= scale_ ? shift_left(magnitude, decimals - scale_)
                             : shift_left(divisor, scale_ - decimals))) {
        return std::nullopt;
    }
    if (divisor == 1) {
        return magnitude * sign();
    }
    const Int128 whole = magnitude / divisor;
    const Int128 rest = magnitude - whole * divisor;
    return (rest >= divisor - rest ? whole + 1 : whole) * sign();
}

std::string Ratio::short_text(int most_decimals) const {
    std::string written = text(most_decimals);
    if (most_decimals > 0) {
        written.erase(written.find_last_not_of('0') + 1);
        if (written.back() == '.') {
            written.pop_back();
        }
    }
    return written;
}

}  // namespace gridsettle
