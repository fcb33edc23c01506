#include "import/readers/xls_records.h"

#include <algorithm>

#include "import/readers/decoder.h"
#include "import/readers/workbook.h"

namespace gridsettle::loaders {
namespace {

constexpr std::size_t record_head_bytes = 4;

std::uint16_t two_bytes_at(std::string_view bytes, std::size_t at) {
    return static_cast<unsigned char>(bytes[at]) | static_cast<unsigned char>(bytes[at + 1]) << 8;
}

}  // namespace

XlsRecords::XlsRecords(std::string_view stream, std::size_t offset, const std::string& encoding)
    : rest_(stream.substr(std::min(offset, stream.size()))), encoding_(encoding) {
    open_record();
    if (type_ != XlsRecordType::beginning) {
        refuse_damaged_workbook();
    }
    // A sheet's own version cannot be trusted, so the workbook's first record decides.
    constexpr std::uint16_t excel_97 = 0x0600;
    has_unicode_ =
        stream.size() >= record_head_bytes + 2 && two_bytes_at(stream, record_head_bytes) == excel_97;
}

void XlsRecords::open_record() {
    if (rest_.size() < record_head_bytes || rest_.size() - record_head_bytes < two_bytes_at(rest_, 2)) {
        refuse_damaged_workbook();
    }
    type_ = static_cast<XlsRecordType>(two_bytes_at(rest_, 0));
    body_ = rest_.substr(record_head_bytes, two_bytes_at(rest_, 2));
    rest_.remove_prefix(record_head_bytes + body_.size());
}

bool XlsRecords::next() {
    open_record();
    while (type_ == XlsRecordType::beginning) {
        for (int depth = 1; depth > 0;) {
            open_record();
            depth += type_ == XlsRecordType::beginning ? 1 : type_ == XlsRecordType::end ? -1 : 0;
        }
        open_record();
    }
    return type_ != XlsRecordType::end;
}

bool XlsRecords::is_exhausted() const {
    return body_.empty() &&
           (rest_.size() < record_head_bytes ||
            static_cast<XlsRecordType>(two_bytes_at(rest_, 0)) != XlsRecordType::continuation);
}

void XlsRecords::continue_record() {
    while (body_.empty()) {
        if (is_exhausted()) {
            refuse_damaged_workbook();
        }
        open_record();
    }
}

std::uint64_t XlsRecords::take_number(std::size_t bytes) {
    std::uint64_t number = 0;
    for (std::size_t at = 0; at < bytes; ++at) {
        continue_record();
        number |= std::uint64_t{static_cast<unsigned char>(body_.front())} << (8 * at);
        body_.remove_prefix(1);
    }
    return number;
}

void XlsRecords::skip(std::size_t bytes) {
    for (; bytes > 0; --bytes) {
        take_number(1);
    }
}

std::string XlsRecords::take_text(std::size_t bytes_of_length) {
    const std::size_t length = take_number(bytes_of_length);
    std::string bytes = has_unicode_ ? take_utf16(length) : "";
    while (bytes.size() < length) {
        bytes += static_cast<char>(take_number(1));
    }
    std::string text =
        decoded_text(std::make_unique<MemoryBytes>(bytes), has_unicode_ ? "UTF-16LE" : encoding_);
    std::erase(text, '\0');
    return text;
}

// [MS-XLS] 2.5.293. A character takes one byte or two, and each continuation says anew which.
std::string XlsRecords::take_utf16(std::size_t length) {
    constexpr unsigned is_wide = 0x01;
    constexpr unsigned has_phonetics = 0x04;
    constexpr unsigned has_fonts = 0x08;
    std::uint64_t flags = take_number(1);
    const std::size_t font_bytes = (flags & has_fonts) != 0 ? 4 * take_number(2) : 0;
    const std::size_t phonetic_bytes = (flags & has_phonetics) != 0 ? take_number(4) : 0;
    std::string bytes;
    while (bytes.size() < 2 * length) {
        flags = body_.empty() ? take_number(1) : flags;
        bytes += static_cast<char>(take_number(1));
        bytes += static_cast<char>((flags & is_wide) != 0 ? take_number(1) : 0);
    }
    skip(font_bytes + phonetic_bytes);
    return bytes;
}

}  // namespace gridsettle::loaders
