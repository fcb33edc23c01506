#include "values/garbling.h"

#include <algorithm>

#include "values/unicode.h"

namespace gridsettle {
namespace {

bool is_one_of(char32_t letter, std::u32string_view letters) {
    return letters.find(letter) != std::u32string_view::npos;
}

bool is_arabic_script(char32_t letter) {
    return letter >= 0x0621 && letter <= 0x06D3 && is_letter(letter);
}

bool is_accented_latin(char32_t letter) {
    return letter >= 0x00C0 && letter <= 0x017F && is_letter(letter);
}

bool is_small_ascii(char32_t letter) {
    return letter >= U'a' && letter <= U'z';
}

// What Windows code pages show for the second byte of a UTF-8 character, less the signs that may follow a
// word.
bool is_stray_sign(char32_t letter) {
    return (letter >= 0x0080 && letter <= 0x00BF && !is_one_of(letter, U"\u00A0\u00AD«»²³®")) ||
           is_one_of(letter, U"€‚ƒ„†‡ˆ‰Š‹ŒŽ˜š›œžŸ");
}

}  // namespace

bool has_lost_letters(std::string_view text) {
    if (text.find("??") != std::string::npos || text.find("\uFFFD") != std::string::npos) {
        return true;
    }
    // Persian has a question mark of its own.
    const std::u32string letters = text.find('?') == std::string::npos ? U"" : code_points(text);
    const auto is_gap = [](char32_t one, char32_t next) {
        return (one == U'?' && is_arabic_script(next)) || (next == U'?' && is_arabic_script(one));
    };
    return std::adjacent_find(letters.begin(), letters.end(), is_gap) != letters.end();
}

bool is_in_wrong_encoding(std::string_view text) {
    if (is_ascii(text)) {
        return false;
    }
    const std::u32string letters = U' ' + code_points(text) + U"   ";
    for (std::size_t at = 1; at + 3 < letters.size(); ++at) {
        const std::u32string_view ahead = std::u32string_view(letters).substr(at, 4);
        // UTF-8 read as Windows-1252 or Windows-1256: the first bytes of Persian letters, each before a sign.
        const bool is_split_letter = is_one_of(ahead[0], U"ÃØÙÚÛطظعغ") && is_stray_sign(ahead[1]);
        // Windows-1256 read as Windows-1252: a word of accented letters alone.
        const bool is_all_accents = std::all_of(ahead.begin(), ahead.begin() + 3, is_accented_latin) &&
                                    !is_small_ascii(letters[at - 1]) && !is_small_ascii(ahead[3]);
        // Another code page read as Windows-1256: a Persian letter inside a Latin word.
        const bool is_mixed =
            is_arabic_script(ahead[0]) &&
            (is_accented_latin(ahead[1]) ||
             (!is_arabic_script(letters[at - 1]) && is_small_ascii(ahead[1]) && is_small_ascii(ahead[2])));
        if (is_split_letter || is_all_accents || is_mixed) {
            return true;
        }
    }
    return false;
}

}  // namespace gridsettle
