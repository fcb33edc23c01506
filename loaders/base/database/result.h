// The rows that a query returns, read by the names of their columns.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/output/table.h"

namespace gridsettle::loaders {

// A value as text; nothing is NULL.
using Value = std::optional<std::string>;
using Values = std::vector<Value>;

// A name that the query does not return throws std::logic_error.
class ResultRow {
public:
    using Columns = std::shared_ptr<const std::vector<std::string>>;

    ResultRow(Columns columns, Values values) : columns_(std::move(columns)), values_(std::move(values)) {}

    const Value& operator[](std::string_view column) const;
    // The index 0 would otherwise pass for a null pointer.
    const Value& operator[](int) const = delete;

    // These read NULL as "", 0 and false.
    std::string text(std::string_view column) const { return (*this)[column].value_or(""); }
    std::int64_t integer(std::string_view column) const { return std::stoll((*this)[column].value_or("0")); }
    bool is_true(std::string_view column) const { return (*this)[column] == "t"; }

private:
    Columns columns_;
    Values values_;
};

struct ResultRows : std::vector<ResultRow> {
    using vector::vector;

    // The columns of the query, even if it gave no row.
    std::vector<Heading> headings;
};

// The columns that the headings name, in the order of the headings.
Table table_of(std::vector<Heading> headings, const ResultRows& rows);
// All the columns of the query, except those that are left out.
Table table_of(const ResultRows& rows, const std::vector<std::string_view>& left_out = {});

}  // namespace gridsettle::loaders
