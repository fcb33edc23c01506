// The numbers that a formula's function takes and gives.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "pg/arguments.h"
#include "pg/numeric.h"
#include "rules/trace/quantity.h"

namespace gridsettle::pg {

// The values that an argument may take.
struct Domain {
    std::string_view expected;
    bool (*allows)(const Ratio&);
};

inline constexpr Domain any_number{"a finite number", [](const Ratio&) { return true; }};
inline constexpr Domain not_negative{"0 or more", [](const Ratio& value) { return value >= 0; }};
inline constexpr Domain positive{"above 0", [](const Ratio& value) { return value > 0; }};
inline constexpr Domain fraction{"a fraction above 0 and at most 1, such as 0.39",
                                 [](const Ratio& value) { return value > 0 && value <= 1; }};
inline constexpr Domain percentage{"a percentage from 0 to 100",
                                   [](const Ratio& value) { return value >= 0 && value <= 100; }};
// A loss may be negative.
inline constexpr Domain loss_percentage{"a percentage below 100",
                                        [](const Ratio& value) { return value < 100; }};

// Says what a value is called. Only an error needs to know.
using Naming = std::function<std::string()>;

// These bound the work and the memory of one call.
struct DigitLimits {
    int whole = 40;
    int decimals = 120;
};

// The value exactly as it is written.
Ratio written_number(Datum value, const Domain& domain, const Naming& name, DigitLimits limits = {});
// The same, except that a rounded result of another function is read as the fraction that it stands for.
Ratio chained_number(Datum value, const Domain& domain, const Naming& name);
// An array is read as written: a sum of many fractions would have a denominator of unbounded length.
std::vector<Ratio> written_numbers(Datum array, const Domain& domain, const Naming& name);

Quantity number_argument(FunctionCallInfo call, int position, const Domain& domain);

// The call's first arguments, one for each domain.
template <class... Domains>
std::array<Quantity, sizeof...(Domains)> numbers(FunctionCallInfo call, const Domains&... domains) {
    int position = 0;
    return {number_argument(call, position++, domains)...};
}

Datum rials_datum(const Quantity& amount);
// Exact where 36 decimals can hold it, and otherwise rounded to them.
Datum quantity_datum(const Quantity& quantity);
Datum quantity_or_null(FunctionCallInfo call, const std::optional<Quantity>& quantity);

}  // namespace gridsettle::pg
