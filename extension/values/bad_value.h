#pragma once

#include <stdexcept>
#include <string>

namespace gridsettle {

// A text that cannot be read. The message says what was expected in its place: "a date such as 1402/07/01".
struct BadValue : std::runtime_error {
    explicit BadValue(const std::string& expected, std::string in_persian = {})
        : std::runtime_error(expected), persian(std::move(in_persian)) {}

    // The commonest faults also have a Persian clause that says what is wrong.
    std::string persian;
};

}  // namespace gridsettle
