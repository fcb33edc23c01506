#include "documents/workbook_file.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "base/errors.h"

namespace gridsettle::loaders {
namespace {

// The library writes only to a file.
class ScratchFile {
public:
    ScratchFile() : path_(std::filesystem::temp_directory_path() / "gridsettle-XXXXXX") {
        const int descriptor = mkstemp(path_.data());
        if (descriptor < 0) {
            throw Refusal(fmt::format("the temporary file {} could not be made", path_));
        }
        close(descriptor);
    }
    ScratchFile(const ScratchFile&) = delete;
    ScratchFile& operator=(const ScratchFile&) = delete;
    ~ScratchFile() { unlink(path_.c_str()); }

    const char* path() const { return path_.c_str(); }

private:
    std::string path_;
};

void write_table_column(lxw_worksheet* sheet, const Table& table, lxw_col_t column, lxw_format* figures) {
    const Heading& heading = table.headings[column];
    std::size_t longest = heading.name.size();
    for (lxw_row_t row = 1; row <= table.rows.size(); ++row) {
        const std::optional<std::string>& cell = table.rows[row - 1][column];
        if (!cell) {
            continue;
        }
        if (heading.is_number && fits_spreadsheet(*cell)) {
            worksheet_write_number(sheet, row, column, std::stod(*cell), figures);
        } else {
            worksheet_write_string(sheet, row, column, without_controls(*cell).c_str(), nullptr);
        }
        longest = std::max(longest, cell->size());
    }
    // With room for the marks between thousands, and for the filter's button.
    worksheet_set_column(sheet, column, column, std::min(static_cast<double>(longest) * 1.3 + 3, 50.0),
                         nullptr);
}

}  // namespace

std::string workbook_bytes(const std::function<void(lxw_workbook*)>& fill) {
    const ScratchFile scratch;
    lxw_workbook* workbook = workbook_new(scratch.path());
    fill(workbook);
    if (const lxw_error error = workbook_close(workbook); error != LXW_NO_ERROR) {
        throw Refusal(fmt::format("the workbook could not be written: {}", lxw_strerror(error)));
    }
    std::ifstream file(scratch.path(), std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

bool fits_spreadsheet(std::string number) {
    constexpr std::size_t digits_kept = 15;
    std::erase_if(number, [](char letter) { return letter == '-' || letter == '.'; });
    return number.size() - std::min(number.find_first_not_of('0'), number.size()) <= digits_kept;
}

void add_table_sheet(lxw_workbook* workbook, const Table& table, const std::string& name,
                     const char* number_format) {
    if (table.rows.size() >= LXW_ROW_MAX) {
        throw Refusal(fmt::format("a sheet cannot hold {}; ask for fewer, or for --format csv",
                                  counted(std::ssize(table.rows), "row")));
    }
    lxw_worksheet* sheet = workbook_add_worksheet(workbook, name.c_str());
    lxw_format* bold = workbook_add_format(workbook);
    format_set_bold(bold);
    lxw_format* figures = workbook_add_format(workbook);
    format_set_num_format(figures, number_format);

    const auto columns = static_cast<lxw_col_t>(table.headings.size());
    for (lxw_col_t column = 0; column < columns; ++column) {
        worksheet_write_string(sheet, 0, column, table.headings[column].name.c_str(), bold);
        write_table_column(sheet, table, column, figures);
    }
    worksheet_freeze_panes(sheet, 1, 0);
    worksheet_autofilter(sheet, 0, 0, table.rows.size(), columns - 1);
}

std::string as_workbook(const Table& table, const std::string& sheet_name, Language language) {
    return workbook_bytes([&](lxw_workbook* workbook) {
        add_table_sheet(workbook, table, sheet_name, "#,##0");
        if (language == Language::persian) {
            worksheet_right_to_left(workbook_get_worksheet_by_name(workbook, sheet_name.c_str()));
        }
    });
}

}  // namespace gridsettle::loaders
