// Workbooks as the bytes of their files.
#pragma once

#include <xlsxwriter.h>

#include <functional>

#include "base/output/table.h"
#include "words/words.h"

namespace gridsettle::loaders {

// The workbook to which `fill` has added its sheets. Throws Refusal.
std::string workbook_bytes(const std::function<void(lxw_workbook*)>& fill);

// Whether a plain decimal is within the 15 digits that a spreadsheet keeps.
bool fits_spreadsheet(std::string number);

// A sheet with a row of headings. A number that does not fit is stored as text, so that no digit is lost.
void add_table_sheet(lxw_workbook* workbook, const Table& table, const std::string& name,
                     const char* number_format);
// A workbook of that one sheet, with whole numbers.
std::string as_workbook(const Table& table, const std::string& sheet_name,
                        Language language = Language::english);

}  // namespace gridsettle::loaders
