// A case in which our own rules may be wrong. A difference there need not be the issuer's error.
#pragma once

#include <string_view>

#include "words/words.h"

namespace gridsettle {

struct Doubt {
    const Words* reason;
    // Empty for all lines of the bill.
    std::string_view item{};
    bool only_if_billed_less = false;
};

}  // namespace gridsettle
