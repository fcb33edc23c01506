#include "import/cleaning/arithmetic.h"

#include <gmpxx.h>

#include "values/numbers.h"

namespace gridsettle::loaders {
namespace {

// A number is held as a whole count of its 40th decimal place.
constexpr int kept_decimals = 40;

mpz_class scaled_up(const std::string& decimal) {
    const std::size_t point = std::min(decimal.find('.'), decimal.size());
    std::string decimals = decimal.substr(std::min(point + 1, decimal.size()));
    decimals.resize(kept_decimals, '0');
    return mpz_class(decimal.substr(0, point) + decimals, 10);
}

std::string scaled_down(const mpz_class& count, int decimals) {
    return WrittenNumber{count < 0, mpz_class(abs(count)).get_str(), -decimals}.decimal_text();
}

}  // namespace

std::string decimal_sum(const std::string& one, const std::string& other) {
    return scaled_down(scaled_up(one) + scaled_up(other), kept_decimals);
}

std::string decimal_product(const std::string& one, const std::string& other) {
    return scaled_down(scaled_up(one) * scaled_up(other), 2 * kept_decimals);
}

std::string decimal_quotient(const std::string& dividend, int divisor) {
    return scaled_down(scaled_up(dividend) / divisor, kept_decimals);
}

std::string decimal_rounded(const std::string& number, int decimals) {
    const mpz_class step("1" + std::string(kept_decimals - decimals, '0'));
    const mpz_class count = scaled_up(number);
    return scaled_down((count + sgn(count) * step / 2) / step, decimals);
}

}  // namespace gridsettle::loaders
