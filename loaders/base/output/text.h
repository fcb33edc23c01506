// Text as it is shown to a reader.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "values/numbers.h"
#include "values/spelling.h"

namespace gridsettle::loaders {

// "1 row", "2,500 rows".
std::string counted(std::int64_t count, const std::string& noun);
// "round(1234567 × 0.9)" as "round(1,234,567 × 0.9)".
std::string with_grouped_numbers(std::string_view formula);

// Users' text without what could break a line, or reverse the figures beside it.
std::string without_controls(std::string_view text);
// The same for a terminal, where a right-to-left part must not reorder what stands around it either.
std::string for_terminal(std::string_view text);

// COLUMNS, else the width of the terminal on standard output, else 100.
std::size_t terminal_width();
// Lines that fit that width, broken at spaces. The first begins with `lead`, and the others with `indent`.
std::string wrapped(std::string_view text, const std::string& lead = "", const std::string& indent = "");

}  // namespace gridsettle::loaders
