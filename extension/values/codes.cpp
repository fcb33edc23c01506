#include "values/codes.h"

#include <algorithm>
#include <array>

#include "values/bad_value.h"
#include "values/spelling.h"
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

// An encoding puts ? or U+FFFD for a letter that it lacks, as Windows-1256 does for the Persian yeh.
bool has_lost_letters(std::string_view text) {
    if (text.find("??") != std::string::npos || text.find("\uFFFD") != std::string::npos) {
        return true;
    }
    // Persian has a question mark of its own.
    const std::u32string letters = text.find('?') == std::string::npos ? U"" : code_points(text);
    const auto is_gap = [](char32_t one, char32_t next) {
        return (one == U'?' && is_arabic_script(next)) || (next == U'?' && is_arabic_script(one));
    };
    return std::ranges::adjacent_find(letters, is_gap) != letters.end();
}

// Whether bytes of one encoding were read as another, as when کیش becomes Ú©ÛŒØ´.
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

void refuse_garbled(std::string_view text, const std::string& expected) {
    if (has_lost_letters(text)) {
        throw BadValue(
            expected +
                ", but its letters were lost when the file was saved; save it from its source as CSV UTF-8 or .xlsx",
            "حروف آن هنگام ذخیره از بین رفته است؛ فایل را از منبع با قالب CSV UTF-8 یا xlsx ذخیره کنید");
    }
    if (is_in_wrong_encoding(text)) {
        throw BadValue(
            expected +
                ", but its letters are garbled by a wrong encoding; name the file's own with --encoding, or save it from its source as CSV UTF-8",
            "حروف آن به هم ریخته است؛ کدگذاری فایل را با --encoding بدهید، یا آن را از منبع با قالب CSV UTF-8 ذخیره کنید");
    }
}

// 1.23457E+11, but not 11+12.
bool is_in_exponent_form(const std::string& code) {
    const std::size_t plus = code.find('+');
    return plus != std::string::npos && plus > 1 && (code[plus - 1] == 'E' || code[plus - 1] == 'e') &&
           code.find_first_not_of("0123456789.,") == plus - 1 && is_digits(code.substr(plus + 1));
}

// True for the two sides of 7001.00. False for 7.000, which may be seven thousand, and for 01.0, since no
// program writes a number so.
bool is_whole_with_decimals(std::string_view whole, std::string_view decimals) {
    const bool may_be_thousands = decimals.size() == 3 && whole.size() <= 3;
    return is_digits(whole) && (whole.size() == 1 || whole.front() != '0') && !may_be_thousands &&
           !decimals.empty() && decimals.find_first_not_of('0') == std::string_view::npos;
}

}  // namespace

std::string_view without_text_guard(std::string_view text) {
    if (text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"')) {
        return text.substr(2, text.size() - 3);
    }
    const bool has_apostrophe = text.size() > 1 && text[0] == '\'' && !text.ends_with('\'') &&
                                std::string_view("0123456789=+-@").find(text[1]) != std::string_view::npos;
    return text.substr(has_apostrophe ? 1 : 0);
}

bool is_blank_text(std::string_view text) {
    // \x1A ends a file from DOS.
    constexpr std::array<std::string_view, 9> blanks{"", "-", "–", "—", "−", "NULL", "null", "\\N", "\x1A"};
    return std::ranges::find(blanks, normal_code(without_text_guard(text))) != blanks.end();
}

void refuse_retyped(const std::string& expected, const std::string& in_persian) {
    throw BadValue(expected + "; format the column as text and enter it again",
                   in_persian + "؛ قالب ستون را متن (Text) کنید و دوباره بنویسید");
}

void refuse_rounded_code() {
    refuse_retyped("a code, but the spreadsheet rounded it as a number",
                   "اکسل این کد را مانند عدد گرد کرده است");
}

std::string read_code(std::string_view text) {
    refuse_garbled(text, "a code");
    std::string code = normal_code(text);
    if (is_in_exponent_form(code)) {
        refuse_rounded_code();
    }
    if (std::ranges::any_of(code, [](unsigned char letter) { return letter < ' '; })) {
        throw BadValue("a code without control characters");
    }
    if (code.size() > longest_code) {
        throw BadValue("a code of at most 200 bytes");
    }
    return code;
}

std::string read_name(std::string_view text) {
    refuse_garbled(text, "a name");
    return normal_name(text);
}

std::string plain_code(const std::string& code) {
    for (const std::string_view mark : {".", ",", "٫"}) {
        const std::size_t at = code.find(mark);
        if (at != std::string::npos &&
            is_whole_with_decimals(code.substr(0, at), code.substr(at + mark.size()))) {
            return code.substr(0, at);
        }
    }
    return without_vowel_marks(code);
}

}  // namespace gridsettle
