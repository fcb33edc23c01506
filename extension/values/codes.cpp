#include "values/codes.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "values/bad_value.h"
#include "values/garbling.h"
#include "values/spelling.h"

namespace gridsettle {
namespace {

void refuse_garbled(std::string_view text, std::string_view expected) {
    if (has_lost_letters(text)) {
        throw BadValue(
            fmt::format(
                "{}, but its letters were lost when the file was saved; save it from its source as CSV UTF-8 or .xlsx",
                expected),
            "حروف آن هنگام ذخیره از بین رفته است؛ فایل را از منبع با قالب CSV UTF-8 یا xlsx ذخیره کنید");
    }
    if (is_in_wrong_encoding(text)) {
        throw BadValue(fmt::format(
            "{}, but its letters are garbled by a wrong encoding; name the file's own with --encoding, or save it from its source as CSV UTF-8",
            expected));
    }
}

// 1.23457E+11, but not 11+12.
bool is_in_exponent_form(const std::string& code) {
    const std::size_t plus = code.find('+');
    return plus != std::string::npos && plus > 1 && (code[plus - 1] == 'E' || code[plus - 1] == 'e') &&
           code.find_first_not_of("0123456789.,") == plus - 1 && is_digits(code.substr(plus + 1));
}

// 7001 and 00 for 7001.00, but not 7 and 000, which may be seven thousand, nor 01 and 0, which no number
// gives.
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
    return std::find(blanks.begin(), blanks.end(), normal_code(without_text_guard(text))) != blanks.end();
}

std::string read_code(std::string_view text) {
    refuse_garbled(text, "a code");
    std::string code = normal_code(text);
    if (is_in_exponent_form(code)) {
        throw BadValue(
            "a code, but the spreadsheet rounded it as a number; format the column as text and enter it again");
    }
    if (std::any_of(code.begin(), code.end(), [](unsigned char letter) { return letter < ' '; })) {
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
