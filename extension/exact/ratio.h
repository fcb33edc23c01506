// An exact rational number of any size.
#pragma once

#include <array>
#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace gridsettle {

using Int128 = __int128;

inline constexpr int most_int128_digits = 38;
inline constexpr auto powers_of_ten = [] {
    std::array<Int128, most_int128_digits + 1> powers{1};
    for (std::size_t exponent = 1; exponent < powers.size(); ++exponent) {
        powers[exponent] = powers[exponent - 1] * 10;
    }
    return powers;
}();

// Nearly every value of a settlement fits numerator / (denominator x 10^scale) in 128 bits, unreduced, which
// costs a few instructions. An operation that would overflow is done by GMP instead, and gives the same
// value.
class Ratio {
public:
    Ratio() = default;
    Ratio(std::integral auto whole) : numerator_(whole) {}
    Ratio(const Ratio& other)
        : numerator_(other.numerator_),
          denominator_(other.denominator_),
          scale_(other.scale_),
          big_(other.big_ ? other.copy_big() : nullptr) {}
    Ratio(Ratio&&) noexcept = default;
    Ratio& operator=(const Ratio& other) { return *this = Ratio(other); }
    Ratio& operator=(Ratio&&) noexcept = default;
    ~Ratio() = default;

    // digits x 10^-scale
    static Ratio decimal(Int128 digits, int scale) { return {digits, 1, scale}; }
    // Reads an optional minus sign, digits and an optional fraction, such as -12.50.
    static Ratio parse(std::string_view text);

    int sign() const { return big_ ? big_sign() : (numerator_ > 0) - (numerator_ < 0); }
    bool is_zero() const { return sign() == 0; }

    // Half away from zero.
    Ratio rounded(int decimals = 0) const;
    Ratio floor() const;
    // Truncated after 40 decimals, and so exact for the square of any input.
    Ratio square_root() const;

    // The digits of rounded(decimals) without the point, if they fit.
    std::optional<Int128> digits(int decimals) const;
    std::string text(int decimals) const;
    // The same without trailing zeros.
    std::string short_text(int most_decimals) const;
    // A short decimal, or else a fraction in lowest terms such as -1/3.
    std::string exact_text() const;
    // Only for proposals to the solver.
    double approximate() const;

    friend Ratio operator+(const Ratio& a, const Ratio& b) { return add(a, b, false); }
    friend Ratio operator-(const Ratio& a, const Ratio& b) { return add(a, b, true); }
    friend Ratio operator*(const Ratio& a, const Ratio& b) {
        Ratio product(0, 1, a.scale_ + b.scale_);
        if (a.big_ || b.big_ || !multiply(a.numerator_, b.numerator_, product.numerator_) ||
            !multiply(a.denominator_, b.denominator_, product.denominator_)) [[unlikely]] {
            product = by_gmp('*', a, b);
        }
        return product;
    }
    // Throws std::domain_error for a division by zero.
    friend Ratio operator/(const Ratio& a, const Ratio& b);
    Ratio operator-() const { return Ratio() - *this; }
    Ratio& operator+=(const Ratio& other) { return *this = *this + other; }
    Ratio& operator-=(const Ratio& other) { return *this = *this - other; }

    friend std::strong_ordering operator<=>(const Ratio& a, const Ratio& b) {
        return a.has_unit_of(b) ? a.numerator_ <=> b.numerator_ : (a - b).sign() <=> 0;
    }
    friend bool operator==(const Ratio& a, const Ratio& b) { return std::is_eq(a <=> b); }

private:
    struct Big;
    struct BigDeleter {
        void operator()(Big* big) const;
    };

    Ratio(Int128 numerator, Int128 denominator, int scale)
        : numerator_(numerator), denominator_(denominator), scale_(scale) {}
    explicit Ratio(Big value);

    static bool multiply(Int128 a, Int128 b, Int128& product) {
        const auto narrow_a = static_cast<std::int64_t>(a);
        const auto narrow_b = static_cast<std::int64_t>(b);
        if (narrow_a == a && narrow_b == b) [[likely]] {
            product = Int128{narrow_a} * narrow_b;
            return true;
        }
        return !__builtin_mul_overflow(a, b, &product);
    }
    static bool add_whole(Int128 a, Int128 b, bool subtract, Int128& sum) {
        return !(subtract ? __builtin_sub_overflow(a, b, &sum) : __builtin_add_overflow(a, b, &sum));
    }
    bool has_unit_of(const Ratio& other) const {
        return !big_ && !other.big_ && scale_ == other.scale_ && denominator_ == other.denominator_;
    }
    static Ratio add(const Ratio& a, const Ratio& b, bool subtract) {
        Int128 sum = 0;
        if (a.has_unit_of(b) && add_whole(a.numerator_, b.numerator_, subtract, sum)) {
            return {sum, a.denominator_, a.scale_};
        }
        return add_unlike(a, b, subtract);
    }
    static Ratio add_unlike(const Ratio& a, const Ratio& b, bool subtract);
    std::optional<Int128> small_digits(int decimals) const;

    static Ratio by_gmp(char operation, const Ratio& a, const Ratio& b);
    Big to_big() const;
    Big* copy_big() const;
    int big_sign() const;

    Int128 numerator_ = 0;
    Int128 denominator_ = 1;  // above zero
    int scale_ = 0;
    std::unique_ptr<Big, BigDeleter> big_;  // holds the value when the members above cannot
};

}  // namespace gridsettle
