// The words by which the loader and reconcile know what a template wrote.
#pragma once

#include "import/readers/sheets.h"
#include "values/spelling.h"
#include "words/words.h"

namespace gridsettle::loaders {

// The first cell of the example row begins so. Typing over that cell makes the row data.
inline constexpr Words example_mark{"Example:", "مثال:"};

constexpr bool is_example(std::string_view first_cell) {
    return first_cell.starts_with(example_mark.english) || first_cell.starts_with(example_mark.persian);
}

// The sheet of a statement's workbook that reconcile reads. Like its columns, it has one name in both
// languages.
inline constexpr const char* data_sheet_name = "data";

// The sheet for the lines of the company's bill. It is no dataset: reconcile reads it.
inline constexpr Words printed_bill_name{"printed_bill", "قبض چاپی"};

inline bool is_printed_bill(const Sheet& sheet) {
    const std::string name = folded(sheet.name.empty() ? sheet.file_name : sheet.name);
    return name == folded(printed_bill_name.english) || name == folded(printed_bill_name.persian);
}

}  // namespace gridsettle::loaders
