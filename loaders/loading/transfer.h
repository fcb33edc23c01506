// Copies one sheet's records into a table.
#pragma once

#include "database/database.h"
#include "layout/records.h"

namespace gridsettle::loaders {

struct SheetReport {
    const Layout* layout = nullptr;
    std::int64_t rows = 0;
    std::string format = {};
    std::vector<std::string> notes = {};
};

struct Destination {
    std::string table;
    // A staged table says which of the dataset's files each row is from.
    std::optional<std::size_t> source_file = {};
    // Sees each record first, and may end the copy.
    std::function<bool(const Record&)> accepts = {};
};

SheetReport transfer(Database& database, const Layout& layout, const ReadingOptions& options,
                     const Destination& destination, Faults& faults);

std::vector<std::string> column_names(const Layout& layout);
// The sheet's label for the database, which takes only UTF-8, whatever bytes a path has.
std::string recorded_name(const Layout& layout);

}  // namespace gridsettle::loaders
