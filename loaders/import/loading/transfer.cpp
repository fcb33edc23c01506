#include "import/loading/transfer.h"

#include <algorithm>

#include "base/output/progress.h"
#include "values/unicode.h"

namespace gridsettle::loaders {

SheetReport transfer(Database& database, const Layout& layout, const Destination& destination,
                     Faults& faults) {
    constexpr std::int64_t rows_between_progress = 1024;
    constexpr std::int64_t records_shown = 5;
    std::vector<std::string> columns = column_names(layout);
    const std::size_t line_value = columns.size();
    columns.emplace_back("source_line");
    Values row(columns.size());
    columns.push_back(destination.origin_column);
    row.emplace_back(destination.origin);
    for (std::string& column : columns) {
        column.insert(0, 1, '"').push_back('"');
    }

    Records records(layout, faults);
    ProgressBar progress(layout.sheet.label);
    std::int64_t count = 0;
    std::vector<Record> first_records;
    database.copy(destination.table, columns, [&]() -> const Values* {
        const Record* record = records.next();
        if (record == nullptr || (destination.accepts && !destination.accepts(*record))) {
            progress.show(1);
            return nullptr;
        }
        if (count < records_shown) {
            first_records.push_back(*record);
        }
        if (count++ % rows_between_progress == 0) {
            progress.show(records.fraction_read());
        }
        std::copy(record->values.begin(), record->values.end(), row.begin());
        row[line_value] = std::to_string(record->line);
        return &row;
    });
    return {&layout, count, records.format(), records.notes(), first_records};
}

std::vector<std::string> column_names(const Layout& layout) {
    std::vector<std::string> names;
    for (const std::size_t column : layout.columns()) {
        names.push_back(layout.dataset->columns[column].name);
    }
    return names;
}

std::string recorded_name(const Layout& layout) {
    return utf8(code_points(layout.sheet.label));
}

}  // namespace gridsettle::loaders
