// A result, and the formats in which it is printed.
#pragma once

#include <optional>

#include "base/output/text.h"

namespace gridsettle::loaders {

// A value as text; nothing is NULL.
using Value = std::optional<std::string>;
using Values = std::vector<Value>;

struct Heading {
    std::string name;
    bool is_number = false;
    bool is_truth = false;  // t or f, as the server writes it
};

struct Table {
    std::vector<Heading> headings;
    // Nothing stands for a value that is not known.
    std::vector<Values> rows;
};

// A table without rows. Its headings are those of text, but for the `numbers` among them.
Table table_with(const std::vector<std::string>& headings, const std::vector<std::string>& numbers = {});
// A name that is not among the headings is passed over.
Table without_columns(Table table, const std::vector<std::string>& names);
// Leaves out the columns in which no row has anything.
Table without_empty_columns(Table table);
// Writes that word, which may be empty, for each number that is missing.
Table with_missing_numbers_as(const std::string& word, Table table);

// Aligned columns for a terminal, with digits grouped and "unknown" for a missing number. It has no empty
// column.
std::string as_text(Table table);
// Text that a spreadsheet would run as a formula gets an apostrophe before it.
std::string as_csv(const Table& table);
// An array with an object for each row; numbers keep all their digits.
std::string as_json(const Table& table);
std::string as_json_object(const std::vector<Heading>& headings, const Values& row);

inline const std::vector<std::string> table_formats{"table", "csv", "json"};
// --bom sets it for the whole command. Excel takes a CSV file for UTF-8 only if it has a byte order mark.
inline bool csv_has_byte_order_mark = false;
std::string formatted(const Table& table, std::string_view format);

}  // namespace gridsettle::loaders
