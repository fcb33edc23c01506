#include "base/database/result.h"

#include <algorithm>
#include <stdexcept>

namespace gridsettle::loaders {
namespace {

std::size_t place_of_column(const Table& result, std::string_view name) {
    const auto found = std::ranges::find(result.headings, name, &Heading::name);
    if (found == result.headings.end()) {
        throw std::logic_error("the query returns no column " + std::string(name));
    }
    return found - result.headings.begin();
}

}  // namespace

const Value& ResultRow::operator[](std::string_view column) const {
    return result_->rows[place_][place_of_column(*result_, column)];
}

ResultRows ResultRows::where(const std::function<bool(const ResultRow&)>& is_wanted) const {
    ResultRows wanted{{}, result};
    std::copy_if(begin(), end(), std::back_inserter(wanted), is_wanted);
    return wanted;
}

ResultRows ResultRows::where(std::string_view column, const Value& value) const {
    return where([&](const ResultRow& row) { return row[column] == value; });
}

std::vector<ResultRows> ResultRows::groups(const std::vector<std::string_view>& columns) const {
    std::vector<ResultRows> groups;
    for (const ResultRow& row : *this) {
        const auto differs = [&](std::string_view name) { return row[name] != groups.back().front()[name]; };
        if (groups.empty() || std::ranges::any_of(columns, differs)) {
            groups.push_back({{}, result});
        }
        groups.back().push_back(row);
    }
    return groups;
}

void ResultRows::append(const ResultRows& more) {
    insert(end(), more.begin(), more.end());
    result = more.result;
}

Table table_of(const ResultRows& rows, std::vector<ShownColumn> columns) {
    if (columns.empty()) {
        for (const Heading& heading : rows.result->headings) {
            columns.emplace_back(heading.name.c_str());
        }
    }
    Table table{{}, std::vector<Values>(rows.size())};
    for (const ShownColumn& column : columns) {
        table.headings.push_back(rows.result->headings[place_of_column(*rows.result, column.name)]);
        table.headings.back().name = column.heading;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            table.rows[row].push_back(rows[row][column.name]);
        }
    }
    return table;
}

}  // namespace gridsettle::loaders
