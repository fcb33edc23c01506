// Codes and names, which a spreadsheet, a script or a wrong encoding may have damaged.
#pragma once

#include <string>
#include <string_view>

namespace gridsettle {

// PostgreSQL cannot index a key of more than about 2,700 bytes.
inline constexpr std::size_t longest_code = 200;

// Without the ="0101" or '0101 by which a CSV file tells a spreadsheet that a cell is text.
std::string_view without_text_guard(std::string_view text);

// Empty, a lone dash, or a database's NULL.
bool is_blank_text(std::string_view text);

// Each throws BadValue, with the advice to enter the value again as text.
[[noreturn]] void refuse_retyped(const std::string& expected, const std::string& in_persian);
[[noreturn]] void refuse_rounded_code();

// Both throw BadValue.
std::string read_code(std::string_view text);
std::string read_name(std::string_view text);

// Without vowel marks, and without the .0 that a program adds when it takes a code for a number.
std::string plain_code(const std::string& code);

}  // namespace gridsettle
