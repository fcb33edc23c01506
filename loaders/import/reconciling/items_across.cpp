#include "import/reconciling/items_across.h"

#include <fmt/format.h>

#include "import/reconciling/vocabulary.h"

namespace gridsettle::loaders {

void add_items_across(Dataset& statement, const Sheet& sheet, ReadingOptions& options) {
    const std::optional<Header> header = find_header(sheet, statement, options);
    const ColumnNames names(statement);
    std::vector<Column> items;
    std::set<std::string> item_names;
    std::vector<std::string> mappings;
    for (std::size_t place = 0; header && place < header->cells.size(); ++place) {
        const HeaderCell& cell = header->cells[place];
        const std::optional<Assignment> mapping = mapping_of(cell, place, options);
        const std::string& text = mapping ? mapping->value : cell.text;
        if (text.empty() || is_row_label_header(text) || is_ignored(cell, place, options)) {
            continue;
        }
        const std::optional<NamedColumn> named = names.find(text);
        if (!named) {
            std::string label = text;
            if (!item_names.insert(folded(label_and_unit(text).first)).second && !mapping) {
                label = fmt::format("{} {}", place + 1, text);
                mappings.push_back(fmt::format("column {}={}", place + 1, label));
            }
            items.push_back({label_and_unit(label).first, Kind::number, false, false, "Rial"});
        } else if (const Column& column = statement.columns[named->column];
                   column.name == "item" || column.kind == Kind::number) {
            return;
        }
    }
    if (items.empty()) {
        return;
    }
    options.mappings.insert(options.mappings.end(), mappings.begin(), mappings.end());
    // A row is a bill, so its key is the party, and a row of totals is no bill.
    statement.keeps_totals = false;
    for (Column& column : statement.columns) {
        column.is_key = column.name == "party";
        column.is_required = false;
    }
    statement.columns.insert(statement.columns.end(), items.begin(), items.end());
}

}  // namespace gridsettle::loaders
