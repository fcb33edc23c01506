// What the readers of .xlsx and .xls files have in common.
#pragma once

#include <memory>

#include "import/readers/limits.h"
#include "import/readers/row.h"

namespace gridsettle::loaders {

struct SheetTab {
    std::string name;
    bool is_hidden = false;
};

class Workbook {
public:
    virtual ~Workbook() = default;

    const std::vector<SheetTab>& sheets() const { return sheets_; }
    // The workbook must outlive the reader and its cells. Throws Unreadable.
    virtual std::unique_ptr<RowReader> read_sheet(std::size_t sheet) = 0;

protected:
    void add_sheet(SheetTab sheet) {
        sheets_.push_back(std::move(sheet));
        limit::workbook_items.check(sheets_.size());
    }

private:
    std::vector<SheetTab> sheets_;
};

// Throws Unreadable.
std::shared_ptr<Workbook> open_xlsx(const std::string& path);

// A workbook leaves out its empty cells, so each of the others says where it stands. `row_bytes` counts the
// row's text, for its limit.
inline void place_cell(Row& row, std::size_t column, Cell cell, std::size_t& row_bytes) {
    if (!cell.text.empty()) {
        row_bytes += cell.text.size();
        limit::lines.check(row.line);
        limit::row_bytes.check(row_bytes, row.line);
        limit::columns.check(column + 1, row.line);
        row.cells.resize(std::max(row.cells.size(), column + 1));
        row.cells[column] = std::move(cell);
    }
}

[[noreturn]] inline void refuse_damaged_workbook() {
    throw Unreadable("the workbook is damaged or cut short", "فایل آسیب دیده یا ناقص است");
}

inline Cell uncalculated_formula() {
    return {"a formula that was never calculated", CellType::uncalculated};
}

}  // namespace gridsettle::loaders
