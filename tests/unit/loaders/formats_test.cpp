// What a workbook's number formats do to its cells.
#include <gmock/gmock.h>

#include "import/cleaning/cells.h"
#include "import/readers/cell_formats.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

using testing::HasSubstr;

const Column code_column{"customer", Kind::code};
const Column day_column{"date", Kind::day};
const Column money_column{"amount", Kind::number, false, false, "Rial"};
const Column energy_column{"kwh", Kind::number, false, false, "kWh"};

// The value that is stored for a cell with that format, or why none is. `power` is that of the header's unit.
std::string stored_for(const std::string& content, const char* format, const Column& column, int power = 0,
                       const Conventions& conventions = {}) {
    CellFormats formats;
    formats.define_format(164, format);
    formats.add_style(164);
    std::optional<std::string> value;
    try {
        const Cell cell =
            is_digit(content.front()) ? formats.number_cell(content, 0) : formats.text_cell(content, 0);
        CellCleaner(column, conventions, power).clean(cell, value);
    } catch (const BadValue& bad) {
        return bad.what();
    }
    return value.value_or("NULL");
}

TEST(NumberFormats, TellDatesFromNumbers) {
    const auto type_of = [](const char* code) { return NumberFormat(code).section_for(1).type; };
    for (const char* code : {"yyyy\\-mm\\-dd", "[$-fa-IR,16]yyyy/mm/dd;@", "d-mmm", "m/d/yy h:mm"}) {
        EXPECT_EQ(type_of(code), CellType::date) << code;
    }
    for (const char* code :
         {"General", "#,##0 \"days\"", "[Red]0.00", "0.0\\%", "0.00E+00", "_(* #,##0_)", "0 MWh"}) {
        EXPECT_EQ(type_of(code), CellType::number) << code;
    }
    EXPECT_EQ(type_of("[h]:mm"), CellType::time);
    EXPECT_EQ(type_of("0.00%"), CellType::percent);
}

TEST(NumberFormats, MakeCodes) {
    for (const char* format : {"\"C\"000", "\\C000", "C000", "[Blue]\"C\"000;@"}) {
        EXPECT_EQ(stored_for("7", format, code_column), "C007") << format;
    }
    EXPECT_EQ(stored_for("101.0", "0000", code_column), "0101");
    EXPECT_EQ(stored_for("1234567", "00\\-000", code_column), "1234-567");
    EXPECT_EQ(stored_for("7", "\"a;b\"General", code_column), "a;b7");
    EXPECT_EQ(stored_for("G1", "\"P-\"@", code_column), "P-G1");
    for (const char* format :
         {"General", "@", "#,##0", "0.00", "_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"_);_(@_)"}) {
        EXPECT_EQ(stored_for("1234", format, code_column), "1234") << format;
    }
}

TEST(NumberFormats, ThatShowAnotherUnitAreRefused) {
    for (const char* format :
         {"#,##0 \"تومان\"", "#,##0 تومان", "0\\ \\ت\\و\\م\\ا\\ن", "[$تومان-429] #,##0"}) {
        EXPECT_THAT(stored_for("25", format, money_column), HasSubstr("put (تومان) in the header")) << format;
        EXPECT_EQ(stored_for("25", format, money_column, 1), "250") << format;
    }
    for (const char* format : {"$#,##0", "\\$0", "\"$\"0", "[$€-2] #,##0", "0 \"USD\"", "0.0\\%"}) {
        EXPECT_THAT(stored_for("25", format, money_column), HasSubstr("cannot be converted")) << format;
    }
    EXPECT_THAT(stored_for("25", "0 MWh", energy_column), HasSubstr("format shows MWh"));
    EXPECT_EQ(stored_for("25", "0 \"kW\"", energy_column), "25");
    EXPECT_EQ(stored_for("25", "#,##0 [$ریال-429];(#,##0)", money_column), "25");
}

TEST(NumberFormats, ThatHideDigitsAreRefusedUnlessTheySaySo) {
    for (const char* format : {"#,##0,", "0,.0", "[>=1000]0.0,;0"}) {
        EXPECT_THAT(stored_for("1200000", format, energy_column), HasSubstr("hides its last 3 digits"))
            << format;
    }
    EXPECT_EQ(stored_for("120", "[>=1000]0.0,;0", energy_column), "120");
    EXPECT_EQ(stored_for("1200000", "#,##0,, \"million Rials\"", money_column), "1200000");
    EXPECT_EQ(stored_for("1200000", "0.0,\"K\"", money_column), "1200000");
    EXPECT_EQ(stored_for("1200000", "0.0, \"MWh\"", energy_column), "1200000");
    EXPECT_THAT(stored_for("1200000", "0.0, \"MWh\"", energy_column, 3),
                HasSubstr("hides its last 3 digits"));
}

TEST(DateCells, ThatBeganAsShortJalaliYearsAreRefused) {
    // 36342 is 1999-07-01, and 37438 is 2002-07-01.
    for (const char* serial : {"36342", "37438"}) {
        EXPECT_THAT(stored_for(serial, "yyyy-mm-dd", day_column), HasSubstr("a Jalali year of two digits"));
    }
    EXPECT_EQ(stored_for("36342", "yyyy-mm-dd", day_column, 0, {{}, {DateOrder::unknown, 2000}}),
              "1999-07-01");
    EXPECT_EQ(stored_for("36342", "[$-160429]yyyy/mm/dd", day_column), "1999-07-01");
    EXPECT_EQ(stored_for("37438", "yyyy-mm-dd", {"valid_from", Kind::day}), "2002-07-01");
    EXPECT_THAT(stored_for("37438", "yy/mm/dd", {"valid_from", Kind::day}), HasSubstr("two digits"));
}

TEST(DateCells, AreReadFromIsoText) {
    const CellFormats formats;
    EXPECT_EQ(formats.iso_date_cell("2023-09-23T00:00:00.000Z", 0).text, "2023-09-23");
    EXPECT_EQ(formats.iso_date_cell("2023-09-23T23:59:59.9999", 0).text, "2023-09-24");
    EXPECT_EQ(formats.iso_date_cell("12:59:59.999997", 0).text, "13:00:00");
}

TEST(WholeNumbers, MayCarryTheNoiseOfFloatingPoint) {
    const Column hour{"hour", Kind::hour};
    EXPECT_EQ(stored_for("3.0000000000000004", "General", hour), "3");
    EXPECT_EQ(hour_in_cell({"2.9999999999999996"}).number, 3);
    EXPECT_EQ(stored_for("3.001", "General", hour), "an hour from 1 to 24");
}

}  // namespace
}  // namespace gridsettle::loaders
