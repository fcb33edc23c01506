// One spelling for text that keyboards and programs write in several ways.
#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gridsettle {

// Persian yeh and kaf, Latin digits, no invisible marks, and single spaces inside only. A table stores a code
// so.
std::string normal_code(std::string_view text);

// Without the short vowels and the other signs that Arabic script may put over and under its letters.
std::string without_vowel_marks(const std::string& code);

// The spelling of normal_code() for a name, which keeps its half-spaces, its digits and its inner spacing.
std::string normal_name(std::string_view text);

// The words of a header or a file's name, in lower case and without accents. Digits form words of their own,
// and so do % and /.
using Tokens = std::vector<std::string>;
Tokens words_of(std::string_view text);
std::string joined(std::span<const std::string> words, std::string_view separator = "");

// Equal for texts that differ only in case, spacing, punctuation and the forms of letters.
std::string folded(std::string_view text);
// Whether the text is one of the spellings, which bars separate: "yes|y|بله".
bool is_spelled(std::string_view text, std::string_view spellings);
// Such spellings, folded once for a list that is searched often.
std::set<std::string> folded_spellings(std::string_view spellings);

// The parts between the separators, of which there is always one.
std::vector<std::string_view> split(std::string_view text, char separator);

inline bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}
inline bool starts_with_digit(std::string_view text) {
    return !text.empty() && is_digit(text.front());
}
bool is_digits(std::string_view text);
// Nothing unless the text is digits alone, and no more than that many.
std::optional<int> small_number(std::string_view text, std::size_t most_digits = 2);
std::size_t edit_distance(std::string_view one, std::string_view other);

}  // namespace gridsettle
