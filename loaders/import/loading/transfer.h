// Copies one sheet's records into a table.
#pragma once

#include "base/database/database.h"
#include "import/layout/records.h"

namespace gridsettle::loaders {

struct SheetReport {
    const Layout* layout = nullptr;
    std::int64_t rows = 0;
    std::string format = {};
    std::vector<std::string> notes = {};
    // For --dry-run.
    std::vector<Record> first_records = {};
    bool has_blanks = false;
};

struct Destination {
    std::string table;
    // The column that says which file the rows are from, and its value: source_file in a staged table, change
    // in a stored one.
    std::string origin_column;
    std::string origin;
    // Only for a stored table, which takes no blank records. It sees each record first, and may end the copy.
    std::function<bool(const Record&)> accepts = {};
};

SheetReport transfer(Database& database, const Layout& layout, const Destination& destination,
                     Faults& faults);

std::vector<std::string> column_names(const Layout& layout);
// The sheet's label for the database, which takes only UTF-8, whatever bytes a path has.
std::string recorded_name(const Layout& layout);

}  // namespace gridsettle::loaders
