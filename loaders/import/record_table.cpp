#include "import/record_table.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/layout/records.h"

namespace gridsettle::loaders {
namespace {

void count_against(Allowance& allowance, const Record& record, const Sheet& sheet) {
    ++allowance.rows;
    for (const std::optional<std::string>& value : record.values) {
        allowance.bytes += value ? value->size() : 0;
    }
    const bool has_too_many_rows = allowance.rows > allowance.most_rows;
    if (has_too_many_rows || allowance.bytes > allowance.most_bytes) {
        const std::string limit = has_too_many_rows
                                      ? counted(static_cast<std::int64_t>(allowance.most_rows), "row")
                                      : counted(static_cast<std::int64_t>(allowance.most_bytes), "byte");
        throw Refusal(fmt::format("expected {} of at most {}; line {} of {} is past that limit",
                                  allowance.argument, limit, record.line, sheet.label));
    }
}

}  // namespace

Table all_records(const Layout& layout, Faults& faults, Allowance& allowance, const RowFilter& filter) {
    Table table;
    for (const std::size_t column : layout.columns()) {
        table.headings.push_back({layout.dataset->columns[column].name});
    }
    const auto filtered = static_cast<std::size_t>(
        std::ranges::find(table.headings, filter.column, &Heading::name) - table.headings.begin());
    const bool is_filtered = filtered < table.headings.size();

    Records records(layout, faults, is_filtered ? Records::all_rows : allowance.most_rows + 1);
    while (const Record* record = records.next()) {
        if (!is_filtered || record->values[filtered].value_or(filter.value) == filter.value) {
            count_against(allowance, *record, layout.sheet);
            table.rows.push_back(record->values);
        }
    }
    for (const std::string& note : records.notes()) {
        fmt::print(stderr, "note: {}: {}\n", layout.sheet.label, note);
    }
    return table;
}

}  // namespace gridsettle::loaders
