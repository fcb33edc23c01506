// Characters and their properties. All text is UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace gridsettle {

bool is_ascii(std::string_view text);
// The length of the longest beginning that is well-formed.
std::size_t valid_utf8_length(std::string_view bytes);

// A byte that is not UTF-8 becomes U+FFFD.
std::u32string code_points(std::string_view text);
std::string utf8(std::u32string_view letters);

// NFKC: ligatures, wide digits and the Arabic presentation forms of a PDF become ordinary letters.
std::u32string compatibility_form(std::string_view text);

// NFC: a letter and its accent as one character.
std::u32string composed_form(std::string_view text);

bool is_letter(char32_t letter);
bool is_control(char32_t letter);
bool is_direction_mark(char32_t letter);
bool is_right_to_left(char32_t letter);
bool is_space(char32_t letter);
// Vowel signs and the like, which sit on another letter.
bool is_combining(char32_t letter);

// The columns that the text takes in a terminal.
std::size_t display_width(std::string_view text);

}  // namespace gridsettle
