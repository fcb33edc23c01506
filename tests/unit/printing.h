// Lets a failed expectation show its numbers.
#pragma once

#include <ostream>

#include "exact/ratio.h"

namespace gridsettle {

inline void PrintTo(const Ratio& value, std::ostream* out) {
    *out << value.short_text(30);
}

}  // namespace gridsettle
