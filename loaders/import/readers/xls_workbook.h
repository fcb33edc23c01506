// An .xls file. Its cells pass through the same formats and merging as those of an .xlsx file.
#pragma once

#include "import/readers/cell_formats.h"
#include "import/readers/workbook.h"

namespace gridsettle::loaders {

// The workbook's records, out of the compound file that holds them. Throws Unreadable.
std::string xls_stream(const std::string& path);

class XlsWorkbook : public Workbook {
public:
    // `encoding` serves a workbook of Excel 95 that names no code page, or the Western one. Throws
    // Unreadable.
    XlsWorkbook(std::string stream, const std::string& encoding);

    std::unique_ptr<RowReader> read_sheet(std::size_t sheet) override;

private:
    std::string stream_;
    std::string encoding_;
    std::vector<std::size_t> sheet_offsets_;
    std::vector<std::string> shared_texts_;
    CellFormats formats_;
};

}  // namespace gridsettle::loaders
