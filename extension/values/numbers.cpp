#include "values/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "values/bad_value.h"
#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle {
namespace {

constexpr int most_whole_digits = 18;
// Beyond these, no digit can change how a stored value is rounded.
constexpr int most_decimals = 40;

// In ASCII, with / for either Persian decimal mark and ' for the Persian thousands mark.
std::string ascii_number(std::string_view text) {
    std::string ascii;
    for (const char32_t letter : code_points(normal_code(text))) {
        constexpr std::u32string_view others = U"\u066B\u066C\u2019\u060C\u066A\u2212\u2010\u2012\u2013";
        constexpr std::string_view meanings = "/'',%----";
        const std::size_t other = others.find(letter);
        ascii += other != std::u32string_view::npos ? meanings[other]
                 : letter < 0x80                    ? static_cast<char>(letter)
                                                    : '?';
    }
    return ascii;
}

// Takes the sign off either end, if it is there, and the space beside it.
bool take_sign(std::string_view& text, char sign) {
    if (text.starts_with(sign)) {
        text.remove_prefix(text.substr(1).starts_with(' ') ? 2 : 1);
        return true;
    }
    if (text.ends_with(sign)) {
        text.remove_suffix(text.substr(0, text.size() - 1).ends_with(' ') ? 2 : 1);
        return true;
    }
    return false;
}

// A number without its signs and exponent, before its marks are understood.
struct Unsigned {
    WrittenNumber number;
    std::string body;
    bool has_exponent = false;
    // Not ٫, which can only be a decimal mark.
    bool has_slash = false;
};

Unsigned without_signs(std::string_view written) {
    const std::string ascii = ascii_number(written);
    std::string_view text = ascii;
    Unsigned parts;
    parts.has_slash = written.find('/') != std::string_view::npos;
    parts.number.is_percent = take_sign(text, '%');
    if (text.starts_with('(') && text.ends_with(')')) {
        parts.number.is_negative = take_sign(text, '(') && take_sign(text, ')');
    } else if (text.starts_with('+')) {
        take_sign(text, '+');
    } else {
        parts.number.is_negative = take_sign(text, '-');
    }
    parts.number.is_percent = parts.number.is_percent || take_sign(text, '%');

    if (const std::size_t letter_e = text.find_first_of("eE"); letter_e != std::string_view::npos) {
        const std::string_view power = text.substr(letter_e + 1);
        const std::string_view magnitude =
            power.substr(power.starts_with('-') || power.starts_with('+') ? 1 : 0);
        if (small_number(magnitude, 3)) {
            parts.number.exponent = std::stoi(std::string(power));
            parts.has_exponent = true;
            text = text.substr(0, letter_e);
        }
    }
    parts.body = text;
    return parts;
}

// The digits, if one mark parts them in threes from the right.
std::optional<std::string> without_thousands(std::string_view whole) {
    const std::size_t first_mark = whole.find_first_not_of("0123456789");
    if (first_mark == std::string_view::npos) {
        return std::string(whole);
    }
    const char mark = whole[first_mark];
    if (first_mark == 0 || first_mark > 3 || whole[0] == '0' ||
        std::string_view(",.' /").find(mark) == std::string_view::npos) {
        return std::nullopt;
    }
    std::string digits(whole.substr(0, first_mark));
    for (std::string_view rest = whole.substr(first_mark); !rest.empty(); rest.remove_prefix(4)) {
        if (rest.size() < 4 || rest[0] != mark || !is_digits(rest.substr(1, 3))) {
            return std::nullopt;
        }
        digits += rest.substr(1, 3);
    }
    return digits;
}

std::optional<WrittenNumber> read_with_mark(const Unsigned& parts, char decimal_mark) {
    const std::string_view body = parts.body;
    const std::size_t mark = std::min(body.find(decimal_mark), body.size());
    const std::string_view decimals = body.substr(std::min(mark + 1, body.size()));
    const std::optional<std::string> whole = without_thousands(body.substr(0, mark));
    const bool is_half_a_date = decimal_mark == '/' && (mark == 0 || decimals.empty());
    if (!whole || (parts.has_exponent && whole->size() != mark) || is_half_a_date) {
        return std::nullopt;
    }
    WrittenNumber number = parts.number;
    number.digits = *whole + std::string(decimals);
    number.exponent -= static_cast<int>(decimals.size());
    if (parts.has_exponent && number.exponent > 0) {
        number.doubt = "a spreadsheet may have rounded it, so save the file with all its digits shown";
    }
    return is_digits(number.digits) ? std::optional(number) : std::nullopt;
}

bool has_mark(const Unsigned& parts, char mark) {
    return parts.body.find(mark) != std::string::npos;
}

// 250/000 or 88/212/000 as a whole number.
std::optional<WrittenNumber> read_with_slashed_thousands(const Unsigned& parts) {
    const bool may_be = parts.has_slash && parts.body.find_first_not_of("0123456789/") == std::string::npos;
    return may_be ? read_with_mark(parts, '.') : std::nullopt;
}

WrittenNumber read_with_slash(const Unsigned& parts, const NumberMarks& marks) {
    std::optional<WrittenNumber> as_decimal = read_with_mark(parts, '/');
    const std::optional<WrittenNumber> as_thousands = read_with_slashed_thousands(parts);
    if (as_thousands && (!as_decimal || marks.slash == SlashMeaning::thousands)) {
        return *as_thousands;
    }
    if (!as_decimal) {
        throw BadValue("a number", "باید عدد باشد");
    }
    if (parts.has_slash && marks.slash == SlashMeaning::thousands) {
        throw BadValue("a number whose slashes part thousands, as in the rest of the file");
    }
    if (as_thousands && marks.slash == SlashMeaning::unknown) {
        if (marks.is_money || (parts.body.ends_with("/000") && !marks.thousandths_are_usual)) {
            throw BadValue(
                "a number that can be read in one way, but the slash may part thousands or decimals; say --slash thousands or --slash decimal",
                "اگر / جداکنندهٔ هزارگان است --slash thousands و اگر ممیز است --slash decimal را بیفزایید");
        }
        as_decimal->doubt = "if the slash parts thousands, say --slash thousands";
    }
    return *as_decimal;
}

bool is_like_1_234(std::string_view text) {
    const std::size_t point = text.find('.');
    return point >= 1 && point <= 3 && text.size() == point + 4 && text[0] != '0' &&
           is_digits(text.substr(0, point)) && is_digits(text.substr(point + 1));
}

// The decimal mark of a number that has two readings, such as 1,234 or 1.234.
DecimalMark mark_in_doubt(const Unsigned& parts, const NumberMarks& marks) {
    if (has_mark(parts, '.') ? !marks.settle_point() : !marks.settle_comma()) {
        throw BadValue(
            fmt::format("a number that can be read in one way, but the {} may part thousands or decimals; "
                        "say --decimal point or --decimal comma",
                        has_mark(parts, '.') ? "point" : "comma"),
            "علامت اعشار روشن نیست؛ اگر نقطه است --decimal point و اگر ویرگول است --decimal comma را بیفزایید");
    }
    return marks.decimal == DecimalMark::comma ? DecimalMark::comma : DecimalMark::point;
}

}  // namespace

bool NumberMarks::settle_point() const {
    if (decimal != DecimalMark::unknown) {
        return decimal == DecimalMark::point || has_point_between_thousands;
    }
    return !has_persian_decimals && (!is_semicolon_file || thousandths_are_usual);
}

bool NumberMarks::settle_comma() const {
    return decimal != DecimalMark::unknown || has_persian_decimals ||
           (!is_semicolon_file && !has_space_between_thousands);
}

bool NumberMarks::are_settled() const {
    return (decimal == DecimalMark::point || has_point_between_thousands) &&
           (!has_doubtful_slash || slash != SlashMeaning::unknown);
}

bool has_doubtful_point(std::string_view text) {
    // Most numbers are told quickly by their last digits.
    const std::size_t point = text.find('.');
    if (point == std::string_view::npos || (is_digits(text.substr(point + 1)) && text.size() != point + 4)) {
        return false;
    }
    return is_like_1_234(without_signs(text).body);
}

void NumberMarks::learn_from(std::string_view text, std::int64_t line) {
    // A file whose numbers all have three decimals is searched to its end, so those are passed over quickly.
    if (text.empty() || is_digits(text) || is_like_1_234(text)) {
        return;
    }
    const Unsigned parts = without_signs(text);
    if (has_mark(parts, '/')) {
        const bool fits_decimal = read_with_mark(parts, '/').has_value();
        const bool fits_thousands = read_with_slashed_thousands(parts).has_value();
        has_persian_decimals = has_persian_decimals || fits_decimal;
        has_doubtful_slash = has_doubtful_slash || (fits_decimal && fits_thousands);
        if (parts.has_slash && slash == SlashMeaning::unknown && fits_decimal != fits_thousands) {
            slash = fits_decimal ? SlashMeaning::decimal : SlashMeaning::thousands;
        }
        return;
    }
    const bool fits_comma = read_with_mark(parts, ',').has_value();
    if (fits_comma == read_with_mark(parts, '.').has_value()) {
        has_doubtful_comma = has_doubtful_comma || (fits_comma && has_mark(parts, ','));
        has_space_between_thousands = has_space_between_thousands || (fits_comma && has_mark(parts, ' '));
        return;
    }
    has_point_between_thousands = has_point_between_thousands || (fits_comma && has_mark(parts, '.'));
    if (decimal == DecimalMark::unknown) {
        decimal = fits_comma ? DecimalMark::comma : DecimalMark::point;
        evidence = fmt::format("\"{}\" on line {}", normal_code(text), line);
    }
}

WrittenNumber read_number(std::string_view text, const NumberMarks& marks) {
    const Unsigned parts = without_signs(text);
    if (has_mark(parts, '/')) {
        return read_with_slash(parts, marks);
    }
    const std::optional<WrittenNumber> with_point = read_with_mark(parts, '.');
    if (with_point && !has_mark(parts, '.') && !has_mark(parts, ',')) {
        return *with_point;
    }
    const std::optional<WrittenNumber> with_comma = read_with_mark(parts, ',');
    if (with_point && with_comma) {
        return mark_in_doubt(parts, marks) == DecimalMark::comma ? *with_comma : *with_point;
    }
    if (with_point && marks.decimal != DecimalMark::comma) {
        return *with_point;
    }
    if (with_comma && marks.decimal != DecimalMark::point) {
        return *with_comma;
    }
    if (!with_point && !with_comma) {
        throw BadValue("a number", "باید عدد باشد");
    }
    throw BadValue(fmt::format("a number whose decimal mark is a {}, as in {}",
                               marks.decimal == DecimalMark::comma ? "comma" : "point", marks.evidence),
                   "علامت اعشار آن با دیگر عددهای فایل یکسان نیست");
}

std::string WrittenNumber::decimal_text() const {
    std::string text = digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
    const int whole_digits = static_cast<int>(text.size()) + exponent;
    if (text.empty() || whole_digits < -most_decimals) {
        return "0";
    }
    if (whole_digits > most_whole_digits) {
        throw BadValue("a number of at most 18 whole digits");
    }
    if (exponent >= 0) {
        text.append(exponent, '0');
    } else {
        text.insert(0, std::max(1 - whole_digits, 0), '0');
        const std::size_t point = std::max(whole_digits, 1);
        text = text.substr(0, point) + '.' + text.substr(point, most_decimals);
        text.erase(text.find_last_not_of('0') + 1);
        text.erase(text.find_last_not_of('.') + 1);
    }
    return is_negative && text != "0" ? '-' + text : text;
}

std::optional<std::string> try_number(std::string_view text) {
    try {
        const WrittenNumber number = read_number(text, {});
        return number.is_percent ? std::nullopt : std::optional(number.decimal_text());
    } catch (const BadValue&) {
        return std::nullopt;
    }
}

bool is_plain_number(std::string_view text, const NumberMarks& marks) {
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    std::size_t points = 0;
    for (const char letter : text) {
        if (letter == '.') {
            ++points;
        } else if (letter < '0' || letter > '9') {
            return false;
        }
    }
    const bool point_is_decimal = marks.decimal != DecimalMark::comma && marks.settle_point();
    return text.size() > points && text.size() <= most_whole_digits && points <= (point_is_decimal ? 1 : 0);
}

std::string with_thousands(std::string_view number) {
    std::string grouped(number);
    const std::size_t first_digit = number.starts_with('-') ? 1 : 0;
    for (std::size_t end = std::min(number.find('.'), number.size()); end > first_digit + 3; end -= 3) {
        grouped.insert(end - 3, 1, ',');
    }
    return grouped;
}

}  // namespace gridsettle
