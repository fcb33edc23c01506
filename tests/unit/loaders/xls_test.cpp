// The records of .xls workbooks that LibreOffice, which the command's tests use, does not write.
#include <gmock/gmock.h>

#include "import/readers/xls_workbook.h"

namespace gridsettle::loaders {
namespace {

using namespace std::string_literals;

std::string little_endian(std::uint64_t number, int bytes) {
    std::string text;
    for (int at = 0; at < bytes; ++at) {
        text += static_cast<char>(number >> (8 * at));
    }
    return text;
}

std::string biff_record(int type, const std::string& body) {
    return little_endian(type, 2) + little_endian(body.size(), 2) + body;
}

std::string biff_cell(int type, int column, const std::string& content) {
    return biff_record(type, little_endian(0, 2) + little_endian(column, 2) + little_endian(0, 2) + content);
}

// A workbook of one sheet, whose name is empty.
std::string biff_stream(int version, const std::string& globals, const std::string& cells) {
    const std::string beginning = biff_record(0x809, little_endian(version, 4));
    const std::string end = biff_record(0x0A, "");
    const std::size_t sheet_offset = beginning.size() + globals.size() + 12 + end.size();
    return beginning + globals + biff_record(0x85, little_endian(sheet_offset, 8)) + end + beginning + cells +
           end;
}

std::vector<std::string> first_row_of(const std::string& stream, const std::string& encoding = "") {
    XlsWorkbook workbook(stream, encoding);
    Row row;
    workbook.read_sheet(0)->next(row);
    std::vector<std::string> texts;
    std::transform(row.cells.begin(), row.cells.end(), std::back_inserter(texts), std::mem_fn(&Cell::text));
    return texts;
}

TEST(XlsWorkbook, ReadsATextThatChangesItsWidthInAContinuation) {
    const std::string texts =
        biff_record(0xFC, little_endian(0, 8) + "\x03\0\0ab"s) + biff_record(0x3C, "\x01\xAF\x06");
    EXPECT_THAT(first_row_of(biff_stream(0x600, texts, biff_cell(0xFD, 0, little_endian(0, 4)))),
                testing::ElementsAre("abگ"));
}

TEST(XlsWorkbook, ReadsShortNumbers) {
    // -5 and 12.34 as integers, and 1.5 as the upper half of a double.
    const std::string cells = biff_cell(0x27E, 0, little_endian(0xFFFFFFEE, 4)) +
                              biff_cell(0x27E, 1, little_endian(1234 * 4 + 3, 4)) +
                              biff_cell(0x27E, 2, little_endian(0x3FF80000, 4));
    EXPECT_THAT(first_row_of(biff_stream(0x600, "", cells)), testing::ElementsAre("-5", "12.34", "1.5"));
}

TEST(XlsWorkbook, OfExcel95HasItsOwnCodePage) {
    // These two bytes are also a letter of UTF-8.
    const std::string cell = biff_cell(0x204, 0, "\x02\0\xCA\x98"s);
    const auto in_code_page = [&](int page) {
        return biff_stream(0x500, biff_record(0x42, little_endian(page, 2)), cell);
    };
    EXPECT_THAT(first_row_of(in_code_page(1256)), testing::ElementsAre("تک"));
    EXPECT_THAT(first_row_of(in_code_page(1256), "windows-1251"), testing::ElementsAre("تک"));
    EXPECT_THAT(first_row_of(in_code_page(1252)), testing::ElementsAre("Ê˜"));
    EXPECT_THAT(first_row_of(in_code_page(1252), "windows-1256"), testing::ElementsAre("تک"));
    EXPECT_THROW(first_row_of(biff_stream(0x500, "", cell)), Unreadable);
}

TEST(XlsWorkbook, BelievesAZeroOnlyBesideCalculatedFormulas) {
    const std::string zero = biff_cell(0x06, 0, little_endian(0, 8) + little_endian(2, 2));
    const std::string two = biff_cell(0x06, 1, little_endian(0x4000000000000000, 8) + little_endian(2, 2));
    EXPECT_THAT(first_row_of(biff_stream(0x600, "", zero)),
                testing::ElementsAre("a formula that was never calculated"));
    EXPECT_THAT(first_row_of(biff_stream(0x600, "", zero + two)), testing::ElementsAre("0", "2"));
}

TEST(XlsWorkbook, RefusesAPasswordAndDamage) {
    EXPECT_THROW(first_row_of(biff_stream(0x600, biff_record(0x2F, ""), "")), Unreadable);
    const std::string whole = biff_stream(0x600, "", biff_cell(0x27E, 0, little_endian(6, 4)));
    for (std::size_t length = 0; length < whole.size(); ++length) {
        EXPECT_THROW(first_row_of(whole.substr(0, length)), Unreadable) << length;
    }
}

}  // namespace
}  // namespace gridsettle::loaders
