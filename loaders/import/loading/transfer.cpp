#include "import/loading/transfer.h"

#include <algorithm>

#include "base/output/progress.h"
#include "values/unicode.h"

namespace gridsettle::loaders {

SheetReport transfer(Database& database, const Layout& layout, const Destination& destination,
                     Faults& faults) {
    constexpr std::int64_t rows_between_progress = 1024;
    constexpr std::int64_t records_shown = 5;
    const bool is_staged = !destination.accepts;
    std::vector<std::string> columns = column_names(layout);
    const std::size_t line_value = columns.size();
    columns.insert(columns.end(), {"source_line", destination.origin_column});
    if (is_staged) {
        columns.emplace_back("is_blank");
    }
    Values row(columns.size(), destination.origin);
    for (std::string& column : columns) {
        column.insert(0, 1, '"').push_back('"');
    }

    Records records(layout, faults);
    ProgressBar progress(layout.sheet.label);
    SheetReport report{&layout};
    database.copy(destination.table, columns, [&]() -> const Values* {
        const Record* record = nullptr;
        do {
            record = records.next_or_blank();
            if (record == nullptr || (!is_staged && !destination.accepts(*record))) {
                progress.show(1);
                return nullptr;
            }
        } while (record->is_blank && !is_staged);
        if (record->is_blank) {
            report.has_blanks = true;
        } else if (++report.rows <= records_shown) {
            report.first_records.push_back(*record);
        }
        if (report.rows % rows_between_progress == 1) {
            progress.show(records.fraction_read());
        }
        std::ranges::copy(record->values, row.begin());
        row[line_value] = std::to_string(record->line);
        if (is_staged) {
            row.back() = record->is_blank ? "t" : "f";
        }
        return &row;
    });
    report.format = records.format();
    report.notes = records.notes();
    return report;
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
