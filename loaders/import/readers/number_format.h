// A spreadsheet's number format, such as #,##0, "MWh" (ECMA-376 part 1, 18.8.31). It can change what a cell
// means: it tells dates from numbers, hides thousands, prints a unit, or makes a code of a number.
#pragma once

#include <optional>
#include <vector>

#include "import/readers/row.h"

namespace gridsettle::loaders {

// Semicolons part a format into sections, of which one applies to each value.
struct FormatSection {
    // [>=1000], which limits the section to some values.
    struct Condition {
        std::string comparison;
        double limit = 0;
    };
    // One of the format's own signs in lower case, such as 0 or y, or else text that is printed as it is.
    struct Token {
        char sign = 0;
        std::string literal = {};
    };

    CellType type = CellType::number;
    // 3 for #,##0, which shows 1,200,000 as 1,200.
    int hidden_digits = 0;
    // All that is printed beside a number, such as Toman or $.
    std::string caption = {};
    bool has_two_digit_year = false;
    bool shows_jalali_dates = false;
    // [h]:mm shows 25:00 where h:mm shows 1:00.
    bool shows_elapsed_time = false;
    std::optional<Condition> condition = {};
    std::vector<Token> tokens = {};

    // What the sheet shows for a code: C007 for 7 under "C"000. A format for amounts, such as #,##0.00,
    // leaves the value as it is.
    std::string shown_code(const std::string& value) const;
};

class NumberFormat {
public:
    explicit NumberFormat(std::string_view code);

    const FormatSection& section_for(double number) const;
    // Null unless the format prints something beside a text.
    const FormatSection* section_for_text() const;

private:
    std::vector<FormatSection> sections_;
};

}  // namespace gridsettle::loaders
