#include "values/json.h"
#include "base/output/table.h"

namespace gridsettle::loaders {
namespace {

std::string json_value(const std::optional<std::string>& value, const Heading& heading) {
    if (!value) {
        return "null";
    }
    if (heading.is_truth) {
        return value == "t" ? "true" : "false";
    }
    return heading.is_number ? *value : json_string(*value);
}

}  // namespace

std::string as_json_object(const std::vector<Heading>& headings,
                           const std::vector<std::optional<std::string>>& row) {
    std::string json = "{";
    for (std::size_t column = 0; column < row.size(); ++column) {
        const Heading& heading = headings[column];
        json += column == 0 ? "" : ", ";
        json += json_string(heading.name) + ": " + json_value(row[column], heading);
    }
    return json + '}';
}

std::string as_json(const Table& table) {
    std::string json = "[";
    for (const auto& row : table.rows) {
        json += &row == &table.rows.front() ? "\n  " : ",\n  ";
        json += as_json_object(table.headings, row);
    }
    return json + (table.rows.empty() ? "]\n" : "\n]\n");
}

}  // namespace gridsettle::loaders
