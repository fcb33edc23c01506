// libolecf opens the compound file, and the cells are read here. FreeXL, Debian's library for whole .xls
// files, would misread them: it gives a formula as a blank and 3.5% as 0.035, and does not tell a hidden
// sheet.
#include "import/readers/xls_workbook.h"

#include <fmt/format.h>
#include <libolecf.h>

#include <algorithm>
#include <bit>
#include <filesystem>
#include <set>
#include <variant>

#include "import/readers/merged_cells.h"
#include "import/readers/xls_records.h"

namespace gridsettle::loaders {
namespace {

[[noreturn]] void refuse_password() {
    throw Unreadable("the workbook has a password; save a copy without one",
                     "فایل رمز دارد؛ نسخه‌ای بدون رمز ذخیره کنید");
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

std::int64_t take_line(XlsRecords& records) {
    return static_cast<std::int64_t>(records.take_number(2)) + 1;
}

// [MS-XLS] 2.5.217: 30 bits of an integer or of a double, perhaps in hundredths.
double take_short_number(XlsRecords& records) {
    const std::uint64_t bits = records.take_number(4);
    const double number = (bits & 0x02) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                             : std::bit_cast<double>((bits & ~std::uint64_t{0x03}) << 32);
    return (bits & 0x01) != 0 ? number / 100 : number;
}

Cell truth_or_error_cell(std::uint64_t value, bool is_error) {
    static const std::map<std::uint64_t, std::string> errors{{0x00, "#NULL!"},  {0x07, "#DIV/0!"},
                                                             {0x0F, "#VALUE!"}, {0x17, "#REF!"},
                                                             {0x1D, "#NAME?"},  {0x24, "#NUM!"}};
    if (is_error) {
        return {errors.contains(value) ? errors.at(value) : "#N/A", CellType::error};
    }
    return {value != 0 ? "true" : "false"};
}

// Rows of one sheet. Its cells may come in any order, so all are read at once.
class XlsSheetReader : public RowReader {
public:
    XlsSheetReader(XlsRecords records, const std::vector<std::string>& shared_texts,
                   const CellFormats& formats)
        : shared_texts_(shared_texts), formats_(formats) {
        while (records.next()) {
            read_record(records);
        }
        std::ranges::stable_sort(cells_, [](const StoredCell& one, const StoredCell& other) {
            return one.address.line < other.address.line;
        });
    }

    bool next(Row& row) override {
        if (next_cell_ == cells_.size()) {
            return false;
        }
        row.line = cells_[next_cell_].address.line;
        row.is_hidden = hidden_lines_.contains(row.line);
        row.cells.clear();
        std::size_t bytes = 0;
        for (; next_cell_ < cells_.size() && cells_[next_cell_].address.line == row.line; ++next_cell_) {
            place_cell(row, cells_[next_cell_].address.column, finished_cell(cells_[next_cell_]), bytes);
        }
        merged_.fill(row);
        return true;
    }

    double fraction_read() const override {
        return static_cast<double>(next_cell_) / static_cast<double>(cells_.size() + 1);
    }

    std::string format() const override { return "an .xls workbook's sheet"; }

private:
    struct StoredCell {
        CellAddress address;
        std::size_t style = 0;
        // A number, one of the shared texts, or a cell that needs no format.
        std::variant<double, const std::string*, Cell> value = {};
        // A formula's 0 or empty text, which a program may have written in place of its result.
        bool may_be_placeholder = false;
    };

    void read_record(XlsRecords& records) {
        switch (records.type()) {
            case XlsRecordType::row: {
                const std::int64_t line = take_line(records);
                records.skip(10);  // its extent and height
                if ((records.take_number(1) & 0x20) != 0) {
                    hidden_lines_.insert(line);
                }
                break;
            }
            case XlsRecordType::merged_cells:
                for (std::size_t count = records.take_number(2); count > 0; --count) {
                    const std::int64_t top = take_line(records);
                    const std::int64_t bottom = take_line(records);
                    const std::size_t left = records.take_number(2);
                    merged_.add({left, top}, {records.take_number(2), bottom});
                }
                break;
            case XlsRecordType::short_numbers: {
                CellAddress address{0, take_line(records)};
                // Each cell takes six bytes, and the last column's number ends the record.
                for (address.column = records.take_number(2); records.bytes_left() > 6; ++address.column) {
                    cells_.push_back({address, records.take_number(2), take_short_number(records)});
                }
                break;
            }
            case XlsRecordType::formula_text:
                if (!cells_.empty()) {
                    cells_.back().value = Cell{records.take_text(2)};
                }
                break;
            case XlsRecordType::number:
            case XlsRecordType::short_number:
            case XlsRecordType::shared_text:
            case XlsRecordType::text:
            case XlsRecordType::rich_text:
            case XlsRecordType::truth_or_error:
            case XlsRecordType::formula:
                read_cell(records);
                break;
            default:
                break;
        }
    }

    void read_cell(XlsRecords& records) {
        const XlsRecordType type = records.type();
        const std::int64_t line = take_line(records);
        StoredCell cell{{records.take_number(2), line}, records.take_number(2)};
        if (type == XlsRecordType::number) {
            cell.value = std::bit_cast<double>(records.take_number(8));
        } else if (type == XlsRecordType::short_number) {
            cell.value = take_short_number(records);
        } else if (type == XlsRecordType::shared_text) {
            const std::size_t index = records.take_number(4);
            if (index >= shared_texts_.size()) {
                refuse_damaged_workbook();
            }
            cell.value = &shared_texts_[index];
        } else if (type == XlsRecordType::truth_or_error) {
            const std::uint64_t value = records.take_number(1);
            cell.value = truth_or_error_cell(value, records.take_number(1) != 0);
        } else if (type == XlsRecordType::formula) {
            read_formula_result(records, cell);
        } else {
            cell.value = formats_.text_cell(records.take_text(2), cell.style);
        }
        cells_.push_back(std::move(cell));
    }

    // [MS-XLS] 2.5.133: a double, unless its last two bytes are FFFF; then its first byte says what it is.
    void read_formula_result(XlsRecords& records, StoredCell& cell) {
        enum ResultKind { text_in_next_record, truth, error, empty_text };
        const std::uint64_t result = records.take_number(8);
        const bool asks_for_calculation = (records.take_number(2) & 0x02) != 0;
        const std::uint64_t kind = result & 0xFF;
        if (result >> 48 != 0xFFFF) {
            cell.value = std::bit_cast<double>(result);
            cell.may_be_placeholder = result == 0 && asks_for_calculation;
        } else if (kind == truth || kind == error) {
            cell.value = truth_or_error_cell(result >> 16 & 0xFF, kind == error);
        } else {
            cell.value = kind == empty_text ? Cell{} : uncalculated_formula();
            cell.may_be_placeholder = kind == empty_text;
        }
        has_calculated_formula_ = has_calculated_formula_ || !cell.may_be_placeholder;
    }

    Cell finished_cell(const StoredCell& stored) const {
        // LibreOffice asks for every formula to be calculated again, so only the sheet's other results can
        // tell.
        if (stored.may_be_placeholder && !has_calculated_formula_) {
            return uncalculated_formula();
        }
        if (const auto* number = std::get_if<double>(&stored.value)) {
            return formats_.number_cell(fmt::format("{}", *number), stored.style);
        }
        if (const auto* text = std::get_if<const std::string*>(&stored.value)) {
            return formats_.text_cell(**text, stored.style);
        }
        return std::get<Cell>(stored.value);
    }

    const std::vector<std::string>& shared_texts_;
    const CellFormats& formats_;
    std::vector<StoredCell> cells_;
    std::size_t next_cell_ = 0;
    std::set<std::int64_t> hidden_lines_;
    MergedCells merged_;
    bool has_calculated_formula_ = false;
};

}  // namespace

std::string xls_stream(const std::string& path) {
    libolecf_file_t* handle = nullptr;
    libolecf_file_initialize(&handle, nullptr);
    const CompoundFile file(handle, [](libolecf_file_t* owned) { libolecf_file_free(&owned, nullptr); });
    if (!file || libolecf_file_open(file.get(), path.c_str(), LIBOLECF_OPEN_READ, nullptr) != 1) {
        refuse_damaged_workbook();
    }
    if (item_named(file, "EncryptedPackage")) {
        refuse_password();
    }
    for (const std::string_view name : {"Workbook", "WORKBOOK", "workbook", "Book", "BOOK"}) {
        if (const CompoundItem item = item_named(file, name)) {
            std::uint32_t size = 0;
            if (libolecf_item_get_size(item.get(), &size, nullptr) != 1 ||
                size > std::filesystem::file_size(path)) {
                refuse_damaged_workbook();
            }
            std::string stream(size, '\0');
            auto* buffer = reinterpret_cast<std::uint8_t*>(stream.data());
            if (libolecf_stream_read_buffer(item.get(), buffer, size, nullptr) != std::ssize(stream)) {
                refuse_damaged_workbook();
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
