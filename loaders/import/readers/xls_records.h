// The records of an .xls workbook, as Excel 95 (BIFF5) and Excel 97 to 2003 (BIFF8) write them; see [MS-XLS].
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gridsettle::loaders {

enum class XlsRecordType : std::uint16_t {
    formula = 0x0006,
    end = 0x000A,
    counts_from_1904 = 0x0022,
    password = 0x002F,
    continuation = 0x003C,
    code_page = 0x0042,
    sheet = 0x0085,
    short_numbers = 0x00BD,
    rich_text = 0x00D6,
    style = 0x00E0,
    merged_cells = 0x00E5,
    shared_texts = 0x00FC,
    shared_text = 0x00FD,
    number = 0x0203,
    text = 0x0204,
    truth_or_error = 0x0205,
    formula_text = 0x0207,
    row = 0x0208,
    short_number = 0x027E,
    number_format = 0x041E,
    beginning = 0x0809,
};

// Walks through one part of the stream: the workbook's own records, or a sheet's. All throw Unreadable.
class XlsRecords {
public:
    // The stream, and the encoding of Excel 95's texts, must outlive this object.
    XlsRecords(std::string_view stream, std::size_t offset, const std::string& encoding);

    // False at the end of the part. Passes over the parts inside it, which are charts.
    bool next();
    XlsRecordType type() const { return type_; }
    bool has_unicode() const { return has_unicode_; }
    std::size_t bytes_left() const { return body_.size(); }

    // Each takes the record's next field, and goes on into its continuations.
    std::uint64_t take_number(std::size_t bytes);
    std::string take_text(std::size_t bytes_of_length);
    void skip(std::size_t bytes);
    bool is_exhausted() const;

private:
    void open_record();
    void continue_record();
    std::string take_utf16(std::size_t length);

    std::string_view rest_;
    std::string_view body_;
    XlsRecordType type_ = XlsRecordType::end;
    const std::string& encoding_;
    bool has_unicode_ = true;
};

}  // namespace gridsettle::loaders
