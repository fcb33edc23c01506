// libolecf opens the compound file, and the cells are read here. FreeXL, Debian's library for whole .xls
// files, would misread them: it gives a formula as a blank and 3.5% as 0.035, and does not tell a hidden
// sheet.
#include "import/readers/xls_workbook.h"

#include <libolecf.h>

#include <filesystem>

#include "import/readers/xls_sheet_reader.h"

namespace gridsettle::loaders {
namespace {

[[noreturn]] void refuse_password() {
    throw Unreadable("the workbook has a password; save a copy without one");
}

// As iconv calls it.
std::string code_page_name(std::uint64_t number) {
    static const std::map<std::uint64_t, std::string> others{
        {367, "ASCII"}, {10000, "MACINTOSH"}, {32768, "MACINTOSH"}, {32769, "CP1252"}, {65001, "UTF-8"}};
    return others.contains(number) ? others.at(number) : "CP" + std::to_string(number);
}

using CompoundFile = std::unique_ptr<libolecf_file_t, void (*)(libolecf_file_t*)>;
using CompoundItem = std::unique_ptr<libolecf_item_t, void (*)(libolecf_item_t*)>;

CompoundItem item_named(const CompoundFile& file, std::string_view name) {
    libolecf_item_t* item = nullptr;
    libolecf_file_get_item_by_utf8_path(file.get(), reinterpret_cast<const std::uint8_t*>(name.data()),
                                        name.size(), &item, nullptr);
    return {item, [](libolecf_item_t* owned) { libolecf_item_free(&owned, nullptr); }};
}

}  // namespace

std::string xls_stream(const std::string& path) {
    libolecf_file_t* handle = nullptr;
    libolecf_file_initialize(&handle, nullptr);
    const CompoundFile file(handle, [](libolecf_file_t* owned) { libolecf_file_free(&owned, nullptr); });
    if (!file || libolecf_file_open(file.get(), path.c_str(), LIBOLECF_OPEN_READ, nullptr) != 1) {
        refuse_damaged_xls();
    }
    if (item_named(file, "EncryptedPackage")) {
        refuse_password();
    }
    for (const std::string_view name : {"Workbook", "WORKBOOK", "workbook", "Book", "BOOK"}) {
        if (const CompoundItem item = item_named(file, name)) {
            std::uint32_t size = 0;
            if (libolecf_item_get_size(item.get(), &size, nullptr) != 1 ||
                size > std::filesystem::file_size(path)) {
                refuse_damaged_xls();
            }
            std::string stream(size, '\0');
            auto* buffer = reinterpret_cast<std::uint8_t*>(stream.data());
            if (libolecf_stream_read_buffer(item.get(), buffer, size, nullptr) != std::ssize(stream)) {
                refuse_damaged_xls();
            }
            return stream;
        }
    }
    throw Unreadable("it is an Office document, but no workbook; expected CSV, .xlsx or .xls");
}

XlsWorkbook::XlsWorkbook(std::string stream, const std::string& encoding)
    : stream_(std::move(stream)), encoding_(encoding.empty() ? "ASCII" : encoding) {
    for (XlsRecords records(stream_, 0, encoding_); records.next();) {
        switch (records.type()) {
            case XlsRecordType::password:
                refuse_password();
            case XlsRecordType::code_page:
                // A Windows that is not set to Persian says 1252 of Persian text too.
                if (const std::string own = code_page_name(records.take_number(2));
                    own != "CP1252" || encoding.empty()) {
                    encoding_ = own;
                }
                break;
            case XlsRecordType::counts_from_1904:
                formats_.counts_from_1904 = records.take_number(2) == 1;
                break;
            case XlsRecordType::number_format: {
                const std::size_t id = records.take_number(2);
                formats_.define_format(id, records.take_text(records.has_unicode() ? 2 : 1));
                break;
            }
            case XlsRecordType::style:
                records.skip(2);  // its font
                formats_.add_style(records.take_number(2));
                break;
            case XlsRecordType::sheet: {
                const std::size_t offset = records.take_number(4);
                const bool is_hidden = (records.take_number(1) & 0x03) != 0;
                const bool has_cells = records.take_number(1) == 0;
                if (has_cells) {
                    add_sheet({records.take_text(1), is_hidden});
                    sheet_offsets_.push_back(offset);
                }
                break;
            }
            case XlsRecordType::shared_texts:
                records.skip(8);  // two counts, which some programs get wrong
                while (!records.is_exhausted()) {
                    shared_texts_.push_back(records.take_text(2));
                }
                break;
            default:
                break;
        }
    }
}

std::unique_ptr<RowReader> XlsWorkbook::read_sheet(std::size_t sheet) {
    return std::make_unique<XlsSheetReader>(XlsRecords(stream_, sheet_offsets_[sheet], encoding_),
                                            shared_texts_, formats_);
}

}  // namespace gridsettle::loaders
