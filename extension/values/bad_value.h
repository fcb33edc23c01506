#pragma once

#include <stdexcept>

namespace gridsettle {

// A text that cannot be read. The message says what was expected in its place: "a date such as 1402/07/01".
struct BadValue : std::runtime_error {
    using std::runtime_error::runtime_error;
};

}  // namespace gridsettle
