#include "import/cleaning/codes.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/garbling.h"
#include "import/cleaning/cells.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

void refuse_garbled(std::string_view text, std::string_view expected) {
    if (has_lost_letters(text)) {
        throw BadValue(fmt::format(
            "{}, but its letters were lost when the file was saved; save it from its source as CSV UTF-8 or .xlsx",
            expected));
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

}  // namespace

std::string read_code(const Cell& cell) {
    constexpr std::size_t digits_of_a_double = 15;
    if (cell.type == CellType::date || cell.type == CellType::time || cell.type == CellType::percent) {
        throw BadValue(
            "a code, but the spreadsheet turned it into a date or a percentage; format the column as text "
            "and enter it again");
    }
    if (is_in_exponent_form(normal_code(cell.text)) ||
        (cell.type == CellType::number && cell.text.size() > digits_of_a_double)) {
        throw BadValue(
            "a code, but the spreadsheet rounded it as a number; format the column as text and enter it "
            "again");
    }
    const std::string shown = shown_label(cell);
    refuse_garbled(shown, "a code");
    std::string code = normal_code(shown);
    if (std::any_of(code.begin(), code.end(),
                    [](char letter) { return static_cast<unsigned char>(letter) < ' '; })) {
        throw BadValue("a code without control characters");
    }
    if (code.size() > longest_code) {
        throw BadValue("a code of at most 200 bytes");
    }
    return code;
}

std::string read_name(const Cell& cell) {
    const std::string shown = shown_label(cell);
    refuse_garbled(shown, "a name");
    return normal_name(shown);
}

}  // namespace gridsettle::loaders
