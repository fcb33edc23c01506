#include "base/database/result.h"

#include <algorithm>
#include <stdexcept>

namespace gridsettle::loaders {

const Value& ResultRow::operator[](std::string_view column) const {
    const auto found = std::find(columns_->begin(), columns_->end(), column);
    if (found == columns_->end()) {
        throw std::logic_error("the query returns no column " + std::string(column));
    }
    return values_[found - columns_->begin()];
}

Table table_of(std::vector<Heading> headings, const ResultRows& rows) {
    Table table{std::move(headings), {}};
    for (const ResultRow& row : rows) {
        Values& cells = table.rows.emplace_back();
        for (const Heading& heading : table.headings) {
            cells.push_back(row[heading.name]);
        }
    }
    return table;
}

Table table_of(const ResultRows& rows, const std::vector<std::string_view>& left_out) {
    std::vector<Heading> headings = rows.headings;
    std::erase_if(headings,
                  [&](const Heading& heading) { return std::ranges::count(left_out, heading.name) > 0; });
    return table_of(std::move(headings), rows);
}

}  // namespace gridsettle::loaders
