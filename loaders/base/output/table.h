// A result, and the formats in which it is printed.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "values/numbers.h"

namespace gridsettle::loaders {

struct Heading {
    std::string name;
    bool is_number = false;
    bool is_truth = false;  // t or f, as the server writes it
};

struct Table {
    std::vector<Heading> headings;
    // Nothing stands for a value that is not known.
    std::vector<std::vector<std::optional<std::string>>> rows;
};

// Aligned columns for a terminal, with digits grouped and "unknown" for a missing number.
std::string as_text(const Table& table);
// Text that a spreadsheet would run as a formula gets an apostrophe before it.
std::string as_csv(const Table& table);
// An array with an object for each row; numbers keep all their digits.
std::string as_json(const Table& table);
std::string as_json_object(const std::vector<Heading>& headings,
                           const std::vector<std::optional<std::string>>& row);

inline const std::vector<std::string> table_formats{"table", "csv", "json"};
// --bom sets it for the whole command. Excel takes a CSV file for UTF-8 only if it has a byte order mark.
inline bool csv_has_byte_order_mark = false;
std::string formatted(const Table& table, std::string_view format);

// "1 row", "2,500 rows".
std::string counted(std::int64_t count, const std::string& noun);
// Users' text made safe for one line of a terminal: it has no control characters, and any right-to-left part
// cannot reorder what stands around it.
std::string for_terminal(std::string_view text);

}  // namespace gridsettle::loaders
