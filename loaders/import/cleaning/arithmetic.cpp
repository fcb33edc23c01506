#include "import/cleaning/arithmetic.h"

#include "exact/ratio.h"
#include "values/numbers.h"

namespace gridsettle::loaders {
namespace {

std::string as_cleaned(const Ratio& number) {
    constexpr int kept_decimals = 40;
    std::string text = number.short_text(kept_decimals);
    return is_plain_number(text, {}) ? text : read_number(text, {}).decimal_text();
}

}  // namespace

std::string decimal_sum(const std::string& one, const std::string& other) {
    return as_cleaned(Ratio::parse(one) + Ratio::parse(other));
}

std::string decimal_product(const std::string& one, const std::string& other) {
    return as_cleaned(Ratio::parse(one) * Ratio::parse(other));
}

std::string decimal_quotient(const std::string& dividend, int divisor) {
    return as_cleaned(Ratio::parse(dividend) / divisor);
}

std::string decimal_rounded(const std::string& number, int decimals) {
    return as_cleaned(Ratio::parse(number).rounded(decimals));
}

}  // namespace gridsettle::loaders
