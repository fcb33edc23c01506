#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "import/readers/limits.h"
#include "import/readers/xlsx_sheet_reader.h"
#include "loaders/in_memory.h"

namespace gridsettle::loaders {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

// Such as "1:a|b 2:c|d ", or the fault with its line.
std::string rows_of(RowReader& reader) {
    std::string all;
    try {
        for (Row row; reader.next(row);) {
            std::vector<std::string> texts;
            std::transform(row.cells.begin(), row.cells.end(), std::back_inserter(texts),
                           std::mem_fn(&Cell::text));
            all += fmt::format("{}:{} ", row.line, fmt::join(texts, "|"));
        }
    } catch (const Unreadable& fault) {
        return fmt::format("line {}: {}", fault.line, fault.what());
    }
    return all;
}

std::string csv_rows(const std::string& text, std::size_t separator = 0, std::size_t piece = piece_bytes) {
    CsvReader reader(Decoder(bytes_of(text, piece), ""), separators[separator]);
    return rows_of(reader);
}

std::string sheet_rows(const std::string& rows, const std::string& after = "",
                       bool counts_from_1904 = false) {
    SharedStrings strings;
    strings.read(
        bytes_of("<sst><si><t>plant</t></si><si><r><t>a</t></r><r><t xml:space='preserve'> "
                 "b</t></r><rPh><t>x</t></rPh></si>"
                 "<si><t>c_x000D_</t></si></sst>"));
    CellFormats formats;
    formats.counts_from_1904 = counts_from_1904;
    formats.read(bytes_of(
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts><cellStyleXfs><xf "
        "numFmtId='14'/></cellStyleXfs>"
        "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='46'/></cellXfs></styleSheet>"));
    const std::string xml = "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
    MergedCells merged;
    merged.read(bytes_of(xml));
    XlsxSheetReader reader(bytes_of(xml, 16), std::move(merged), strings, formats);
    return rows_of(reader);
}

TEST(CsvReader, ReadsQuotesAndAnyLineEnds) {
    EXPECT_EQ(csv_rows("a,b\r\nc,\rd,e\n\nf"), "1:a|b 2:c| 3:d|e 4: 5:f ");
    EXPECT_EQ(csv_rows("\"a,\"\"b\"\"\", \"c\r\nd\" \n5\" pipe,e"), "1:a,\"b\"|c\nd 3:5\" pipe|e ");
    EXPECT_EQ(csv_rows("آب،\"ب،پ\"،ت", 3), "1:آب|ب،پ|ت ");
}

TEST(CsvReader, GivesTheSameWhereverPiecesEnd) {
    const std::string text = "plant،name\r\n1،\"نیروگاه \"\"آ\"\"\r\nب\"\r\n2،ابر\r\n";
    for (std::size_t piece = 4; piece < text.size(); ++piece) {
        EXPECT_EQ(csv_rows(text, 3, piece), "1:plant|name 2:1|نیروگاه \"آ\"\nب 4:2|ابر ") << piece;
    }
}

TEST(CsvReader, NamesTheLineOfBrokenQuotes) {
    EXPECT_EQ(csv_rows("a\n\"b\nc\n"), "line 2: a quote is opened and never closed");
    EXPECT_THAT(csv_rows("a\n\"b\"c\n"), HasSubstr("line 2: text follows a closing quote"));
}

TEST(CsvReader, BelievesAByteOrderMark) {
    EXPECT_EQ(csv_rows("\xEF\xBB\xBF"
                       "a,گ"),
              "1:a|گ ");
    EXPECT_EQ(csv_rows("\xFF\xFE"
                       "a\0,\0\xAF\x06"s),
              "1:a|گ ");
    EXPECT_EQ(csv_rows("\xFE\xFF\0a\0,\x06\xAF"s), "1:a|گ ");
    EXPECT_EQ(decoded_text(bytes_of("\xEF\xBB\xBFگاز"), "windows-1256"), "گاز");
}

TEST(CsvReader, GuessesNoEncoding) {
    EXPECT_THAT(csv_rows("a\nb,\x90\xC7\xD2"),
                testing::AllOf(HasSubstr("line 2: byte 0x90"), HasSubstr("--encoding windows-1256")));
    EXPECT_THAT(csv_rows("a\0,\0b\0"s), HasSubstr("--encoding utf-16le"));
    EXPECT_EQ(decoded_text(bytes_of("\xCA\x98"), "windows-1256"), "تک");
    EXPECT_EQ(decoded_text(bytes_of("a\0\xAF\x06"s, 1), "utf-16le"), "aگ");
    EXPECT_THROW(decoded_text(bytes_of("a"), "persian"), Unreadable);
}

TEST(CsvReader, RefusesDamagedText) {
    EXPECT_THAT(csv_rows("نیروگاه\nگاز\nx\xFFyyyy\n"), HasSubstr("line 3: byte 0xFF is not UTF-8"));
    EXPECT_THAT(csv_rows("نیروگاه\n\xD9"), HasSubstr("line 2: byte 0xD9"));
    EXPECT_THAT(csv_rows("a long enough line of text with one\0 zero"s), HasSubstr("zero bytes"));
}

TEST(CsvReader, HasLimits) {
    EXPECT_THAT(csv_rows(std::string(limit::cell_bytes.most + 1, 'x')), HasSubstr("limit of 64 KiB"));
    EXPECT_THAT(csv_rows(std::string(limit::columns.most, ',') + "x"), HasSubstr("limit of 1000 columns"));
    EXPECT_THAT(csv_rows(std::string(limit::row_bytes.most + 1, ',')), HasSubstr("limit of 1 MiB"));
    EXPECT_THAT(csv_rows("x" + std::string(16'383, ',')), testing::StartsWith("1:x||"));
}

TEST(XlsxSheetReader, ReadsEveryKindOfCell) {
    EXPECT_EQ(sheet_rows("<row r='2'><c r='B2' t='s'><v>1</v></c><c t='inlineStr'><is><t>in</t></is></c><c "
                         "t='s'><v>2</v></c></row>"),
              "2:|a b|in|c\r ");
    EXPECT_EQ(sheet_rows("<x:row><x:c><x:f>A1*2</x:f><x:v>12.300000000000001</x:v></x:c><c "
                         "t='b'><v>1</v></c><c s='3'><v>101</v></c></x:row>"),
              "1:12.3|true|101 ");
    EXPECT_EQ(sheet_rows("<row><c><v>123456789012345678</v></c><c t='str'><f>\"\"</f><v></v></c></row>"),
              "1:123456789012345678 ");
    EXPECT_EQ(sheet_rows("<row><c t='e'><v>#N/A</v></c><c><f>A1</f><v/></c></row>"),
              "1:#N/A|a formula that was never calculated ");
}

TEST(XlsxSheetReader, ReadsDatesInBothEpochs) {
    EXPECT_EQ(sheet_rows("<row><c s='1'><v>45192</v></c><c s='1'><v>45192.5</v></c><c "
                         "s='2'><v>0.54166666666666663</v></c><c s='1'><v>14020701</v></c></row>"),
              "1:2023-09-23|2023-09-23 12:00:00|13:00:00|14020701 ");
    EXPECT_EQ(sheet_rows("<row><c s='1'><v>43730</v></c></row>", "", true), "1:2023-09-23 ");
}

TEST(XlsxSheetReader, ReadsATimePastMidnightAsItIsShown) {
    EXPECT_EQ(sheet_rows("<row><c s='2'><v>1</v></c><c s='2'><v>30.25</v></c><c s='4'><v>1</v></c></row>"),
              "1:00:00:00|06:00:00|24:00:00 ");
}

TEST(NumberFormat, KnowsBothCodesOfThePersianCalendar) {
    const auto is_jalali = [](const std::string& locale) {
        return NumberFormat("[$-" + locale + "]yyyy/mm/dd").section_for(1).shows_jalali_dates;
    };
    for (const char* locale : {"fa-IR,16", "fa-IR,96", "fa-IR,316", "160429", "960429", "3960429"}) {
        EXPECT_TRUE(is_jalali(locale)) << locale;
    }
    for (const char* locale : {"fa-IR", "429", "416", "0816", "ar-SA,6", "3010429"}) {
        EXPECT_FALSE(is_jalali(locale)) << locale;
    }
}

TEST(XlsxSheetReader, RepeatsMergedCells) {
    EXPECT_EQ(sheet_rows("<row><c t='s'><v>0</v></c></row><row><c r='C2'><v>1</v></c></row><row><c "
                         "r='C3'><v>2</v></c></row>",
                         "<mergeCells><mergeCell ref='A1:B2'/></mergeCells>"),
              "1:plant|plant 2:plant|plant|1 3:||2 ");
}

TEST(XlsxSheetReader, RefusesDamage) {
    EXPECT_THAT(sheet_rows("<row><c t='s'><v>9</v></c></row>"), HasSubstr("a text that it does not have"));
    EXPECT_THAT(sheet_rows("<row><c r='XFD1'><v>9</v></c></row>"), HasSubstr("limit of 1000 columns"));
    SharedStrings strings;
    EXPECT_THROW(strings.read(bytes_of("<!DOCTYPE a [<!ENTITY b 'c'>]><sst/>")), Unreadable);
    EXPECT_THROW(strings.read(bytes_of("<sst><si>")), Unreadable);
}

TEST(SharedStrings, BeyondMemoryAreReadBack) {
    std::string xml = "<sst>";
    for (int index = 0; index < 50'000; ++index) {
        xml += fmt::format("<si><t>text {}</t></si>", index);
    }
    SharedStrings strings;
    strings.read(bytes_of(xml + "</sst>"));
    EXPECT_EQ(strings.at(3), "text 3");
    EXPECT_EQ(strings.at(49'999), "text 49999");
}

}  // namespace
}  // namespace gridsettle::loaders
