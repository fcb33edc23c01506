// An .xlsx file: a zip archive of XML parts (ECMA-376).
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "import/readers/workbook.h"
#include "import/readers/xlsx_sheet_reader.h"

struct zip;

namespace gridsettle::loaders {

class XlsxWorkbook : public Workbook {
public:
    // Throws Unreadable.
    explicit XlsxWorkbook(const std::string& path);

    std::unique_ptr<RowReader> read_sheet(std::size_t sheet) override;

private:
    struct SheetPart {
        std::string part;
        std::optional<MergedCells> merged = {};
    };
    struct Relation {
        std::string type;
        std::string part;
    };

    void read_main_part(const std::string& part, const std::map<std::string, Relation>& relations);
    std::unique_ptr<ByteStream> open_part(const std::string& part) const;
    std::map<std::string, Relation> relations_of(const std::string& part) const;
    std::string main_part() const;

    std::unique_ptr<zip, void (*)(zip*)> archive_;
    // The archive's entries, by part_key() of their names.
    std::map<std::string, std::uint64_t> entries_;
    std::vector<SheetPart> sheet_parts_;
    bool awaits_calculation_ = false;
    SharedStrings strings_;
    CellFormats formats_;
};

}  // namespace gridsettle::loaders
