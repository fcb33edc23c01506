// The part of Ratio that needs GMP. Whatever allocates a number does so within a GmpCall.
#include <gmpxx.h>

#include <stdexcept>

#include "exact/gmp_memory.h"
#include "exact/ratio.h"

namespace gridsettle {
namespace {

using Unsigned128 = unsigned __int128;

mpz_class to_mpz(Int128 value) {
    const auto bits = static_cast<Unsigned128>(value);
    const Unsigned128 magnitude = value < 0 ? -bits : bits;
    mpz_class whole;
    mpz_import(whole.get_mpz_t(), 1, 1, sizeof magnitude, 0, 0, &magnitude);
    if (value < 0) {
        whole = -whole;
    }
    return whole;
}

std::optional<Int128> to_int128(const mpz_class& whole) {
    if (mpz_sizeinbase(whole.get_mpz_t(), 2) > 127) {
        return std::nullopt;
    }
    Int128 magnitude = 0;
    mpz_export(&magnitude, nullptr, 1, sizeof magnitude, 0, 0, whole.get_mpz_t());
    return magnitude * sgn(whole);
}

mpz_class ten_to(std::size_t exponent) {
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
    return power;
}

}  // namespace

struct Ratio::Big {
    mpz_class numerator;
    mpz_class denominator;  // above zero

    // Reducing costs more than multiplying, so it waits until a fraction has grown long.
    void reduce_if_long() {
        constexpr std::size_t most_unreduced_limbs = 8;
        if (mpz_size(denominator.get_mpz_t()) > most_unreduced_limbs) {
            const mpz_class common = gcd(numerator, denominator);
            numerator /= common;
            denominator /= common;
        }
    }

    mpz_class rounded_digits(int decimals) const {
        const mpz_class magnitude = (2 * abs(numerator) * ten_to(decimals) + denominator) / (2 * denominator);
        return magnitude * sgn(numerator);
    }
};

void Ratio::BigDeleter::operator()(Big* big) const {
    delete big;
}

Ratio::Ratio(Big value) : big_(new Big(std::move(value))) {}

Ratio::Big* Ratio::copy_big() const {
    return with_gmp([this] { return std::make_unique<Big>(*big_); }).release();
}

int Ratio::big_sign() const {
    return sgn(big_->numerator);
}

Ratio::Big Ratio::to_big() const {
    if (big_) {
        return *big_;
    }
    Big value{to_mpz(numerator_), to_mpz(denominator_)};
    if (scale_ != 0) {
        (scale_ > 0 ? value.denominator : value.numerator) *= ten_to(std::abs(scale_));
    }
    return value;
}

Ratio Ratio::by_gmp(char operation, const Ratio& a, const Ratio& b) {
    return with_gmp([&] {
        Big result = a.to_big();
        Big other = b.to_big();
        if (operation == '/') {
            swap(other.numerator, other.denominator);
            other.numerator *= sgn(other.denominator);
            other.denominator = abs(other.denominator);
        }
        if (operation == '*' || operation == '/') {
            result.numerator *= other.numerator;
        } else {
            result.numerator *= other.denominator;
            other.numerator *= result.denominator;
            operation == '+' ? result.numerator += other.numerator : result.numerator -= other.numerator;
        }
        result.denominator *= other.denominator;
        result.reduce_if_long();
        return Ratio(std::move(result));
    });
}

Ratio Ratio::parse(std::string_view text) {
    return with_gmp([&] {
        std::string digits(text);
        std::size_t decimals = 0;
        if (const std::size_t point = digits.find('.'); point != std::string::npos) {
            digits.erase(point, 1);
            decimals = digits.size() - point;
        }
        mpz_class whole;
        if (whole.set_str(digits, 10) != 0) {
            throw std::domain_error("not a number: " + std::string(text));
        }
        const std::optional<Int128> small = to_int128(whole);
        return small ? decimal(*small, static_cast<int>(decimals)) : Ratio(Big{whole, ten_to(decimals)});
    });
}

std::optional<Int128> Ratio::digits(int decimals) const {
    const std::optional<Int128> small = small_digits(decimals);
    return small ? small : with_gmp([&] { return to_int128(to_big().rounded_digits(decimals)); });
}

Ratio Ratio::rounded(int decimals) const {
    const std::optional<Int128> small = digits(decimals);
    return small ? decimal(*small, decimals) : with_gmp([&] {
        return Ratio(Big{to_big().rounded_digits(decimals), ten_to(decimals)});
    });
}

Ratio Ratio::floor() const {
    const Ratio nearest = rounded();
    return nearest > *this ? nearest - 1 : nearest;
}

Ratio Ratio::square_root() const {
    return with_gmp([&] {
        if (sign() < 0) {
            throw std::domain_error("square root of a negative number");
        }
        const Big value = to_big();
        const mpz_class unit = ten_to(40);
        return Ratio(Big{sqrt(value.numerator * unit * unit / value.denominator), unit});
    });
}

std::string Ratio::text(int decimals) const {
    return with_gmp([&] {
        const mpz_class whole = to_big().rounded_digits(decimals);
        std::string written = mpz_class(abs(whole)).get_str();
        const auto fraction_length = static_cast<std::size_t>(decimals);
        if (written.size() <= fraction_length) {
            written.insert(0, fraction_length + 1 - written.size(), '0');
        }
        if (decimals > 0) {
            written.insert(written.size() - fraction_length, ".");
        }
        return whole < 0 ? "-" + written : written;
    });
}

std::string Ratio::exact_text() const {
    constexpr int most_decimals = 9;
    if (rounded(most_decimals) == *this) {
        return short_text(most_decimals);
    }
    return with_gmp([&] {
        const Big value = to_big();
        mpq_class fraction(value.numerator, value.denominator);
        fraction.canonicalize();
        return fraction.get_str();
    });
}

double Ratio::approximate() const {
    return with_gmp([&] {
        const Big value = to_big();
        mpq_class fraction(value.numerator, value.denominator);
        return fraction.get_d();
    });
}

}  // namespace gridsettle
