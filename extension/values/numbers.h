// Numbers as people write them, read exactly.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace gridsettle {

enum class DecimalMark { unknown, point, comma };
// Persian writes 12/5 for twelve and a half, and also 250/000 for a quarter of a million.
enum class SlashMeaning { unknown, decimal, thousands };

// What a file shows of its marks. 1,234 and 1.234 can be read in two ways; other numbers decide.
struct NumberMarks {
    DecimalMark decimal = DecimalMark::unknown;
    // The number that decided, such as `"2,5" on line 7`, or the flag.
    std::string evidence = {};
    bool has_point_between_thousands = false;
    bool has_space_between_thousands = false;
    bool has_persian_decimals = false;  // ٫ or /
    bool has_doubtful_comma = false;
    bool is_semicolon_file = false;
    SlashMeaning slash = SlashMeaning::unknown;
    bool has_doubtful_slash = false;
    // These two describe the column that is being read.
    bool thousandths_are_usual = false;
    bool is_money = false;

    // Whether 1.234 and 1,234 can be read at all.
    bool settle_point() const;
    bool settle_comma() const;

    // Whether no further number could change how the file is read.
    bool are_settled() const;

    void learn_from(std::string_view text, std::int64_t line);
};

struct WrittenNumber {
    bool is_negative = false;
    std::string digits;
    // The value is the digits times ten to this power.
    int exponent = 0;
    bool is_percent = false;
    // How else it could have been read, for a note.
    std::string_view doubt = {};

    // As SQL reads it: -1234.5. Throws BadValue from 1e18 on, which no column holds.
    std::string decimal_text() const;
};

// Like 64.000 or -۱.۲۳۴, whose point may part thousands.
bool has_doubtful_point(std::string_view text);

// Throws BadValue.
WrittenNumber read_number(std::string_view text, const NumberMarks& marks);

// The decimal_text() of a number that stands alone, outside a file. Nothing for a bad value or a percentage.
std::optional<std::string> try_number(std::string_view text);

// Whether the text is already what decimal_text() would give, as nearly all of a clean file is.
bool is_plain_number(std::string_view text, const NumberMarks& marks);

// 1234567.5 as 1,234,567.5.
std::string with_thousands(std::string_view number);

}  // namespace gridsettle
