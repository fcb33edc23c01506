// Rows that come as a jsonb argument: one object, or an array of them, with a dataset's column names.
#pragma once

#include <map>

#include "pg/functions/input_rules.h"
#include "pg/functions/numbers.h"

struct JsonbContainer;
struct JsonbValue;

namespace gridsettle::pg {

std::string_view string_of(const JsonbValue& value);
// An array's elements, or an object's keys and values in turn. They last until the call returns.
std::vector<const JsonbValue*> members_of(const JsonbContainer* container);

// Has the readers of Row. No table has checked these values, so each is checked as it is read, by the
// rule of its column in the dataset.
class JsonRow {
public:
    JsonRow(std::string_view argument, std::string_view dataset, const JsonbContainer* object);

    // The same fields, checked by the rules of another dataset.
    JsonRow as_row_of(std::string_view dataset) const;

    // Lists of names are separated by spaces.
    void allow_only(std::string_view columns) const;
    void require(std::string_view columns) const;
    [[noreturn]] void refuse(std::string_view column, std::string_view expected,
                             std::string_view given) const;

    bool has(std::string_view column) const { return cell(column) != nullptr; }
    std::vector<std::string> columns() const;
    // Whether the column is that very string. Nothing is checked.
    bool says(std::string_view column, std::string_view word) const;
    void leave_out(std::string_view column) { cells_.erase(column); }

    // These read a blank as "", 0 or `fallback`. Numbers keep 6 decimals, as they would in a table.
    std::string text(const char* column) const;
    // A code is respelt as a table would store it, and a choice in Persian gives its English word.
    std::string code(const char* column) const;
    Micros micros(const char* column) const;
    Ratio number(const char* column) const { return micros(column).ratio(); }
    std::optional<Ratio> optional_number(const char* column) const;
    std::optional<int> optional_integer(const char* column) const;
    bool truth(const char* column, bool fallback) const;
    // A blank day is before all others.
    Day day(const char* column) const;
    std::optional<Day> optional_day(const char* column) const;
    Month month(const char* column) const;
    int hour() const;
    Source source() const { return {argument_}; }

private:
    const JsonbValue* cell(std::string_view column) const;
    std::string written(std::string_view column) const;
    std::string name_of(std::string_view column) const;

    std::string_view argument_;
    std::string_view dataset_;
    std::map<std::string_view, const JsonbValue*> cells_;
};

// None for a NULL.
std::vector<JsonRow> json_rows(const NullableDatum& value, std::string_view argument,
                               std::string_view dataset, std::optional<std::size_t> most_rows = std::nullopt);

}  // namespace gridsettle::pg
