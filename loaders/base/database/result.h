// The rows that a query returns, read by the names of their columns.
#pragma once

#include <functional>
#include <memory>

#include "base/output/table.h"

namespace gridsettle::loaders {

// A name that the query does not return throws std::logic_error. A row is cheap to copy.
class ResultRow {
public:
    ResultRow(std::shared_ptr<const Table> result, std::size_t place)
        : result_(std::move(result)), place_(place) {}

    const Value& operator[](std::string_view column) const;
    // The index 0 would otherwise pass for a null pointer.
    const Value& operator[](int) const = delete;

    // These read NULL as "", 0 and false.
    std::string text(std::string_view column) const { return (*this)[column].value_or(""); }
    std::int64_t integer(std::string_view column) const { return std::stoll((*this)[column].value_or("0")); }
    bool is_true(std::string_view column) const { return (*this)[column] == "t"; }

private:
    std::shared_ptr<const Table> result_;
    std::size_t place_;
};

struct ResultRows : std::vector<ResultRow> {
    // It has the query's headings, even if no row is left.
    std::shared_ptr<const Table> result = {};

    ResultRows where(const std::function<bool(const ResultRow&)>& is_wanted) const;
    ResultRows where(std::string_view column, const Value& value) const;
    // Neighbouring rows that agree in these columns.
    std::vector<ResultRows> groups(const std::vector<std::string_view>& columns) const;
    // Adds the rows of another call of the same query.
    void append(const ResultRows& more);
};

// A column of a query, and its heading in a table.
struct ShownColumn {
    ShownColumn(const char* name) : ShownColumn(name, name) {}
    ShownColumn(std::string name, std::string heading) : name(std::move(name)), heading(std::move(heading)) {}

    std::string name;
    std::string heading;
};

// These columns, or else all. The query's types say which of them are numbers.
Table table_of(const ResultRows& rows, std::vector<ShownColumn> columns = {});

}  // namespace gridsettle::loaders
