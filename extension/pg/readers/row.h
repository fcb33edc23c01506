// One row of a query's result, read by column name.
#pragma once

#include <optional>

#include "calendar/clock_changes.h"
#include "pg/numeric.h"
#include "pg/readers/cells.h"
#include "rules/trace/term.h"

namespace gridsettle::pg {

// A reader asks for the same columns in the same order on every row, so each name is looked up only once.
// Names must therefore be string literals.
class Row {
public:
    explicit Row(std::string_view dataset) : dataset_(dataset) {}

    // Slots do not always carry the names, so they come from the result's description.
    void describe(TupleDesc columns) {
        columns_ = columns;
        cells_.describe(columns);
    }
    void move_to(TupleTableSlot* slot) {
        cells_.take(slot);
        next_ = asked_.data();
    }

    // These read a blank as "", 0 or `fallback`.
    [[gnu::always_inline]] std::string_view text(const char* column) {
        const Cell& found = cell(column, TEXTOID);
        return found.is_null ? std::string_view() : bytes_of(found.value);
    }
    std::string code(const char* column) { return std::string(text(column)); }
    Ratio number(const char* column) { return micros(column).ratio(); }
    int integer(const char* column) { return DatumGetInt32(or_zero(column, INT4OID)); }
    bool truth(const char* column, bool fallback) { return optional_truth(column).value_or(fallback); }
    std::int64_t microsecond_of_day(const char* column) { return DatumGetTimeADT(or_zero(column, TIMEOID)); }
    Day day(const char* column) { return optional_day(column).value_or(0); }
    Month month(const char* column);

    int hour() {
        const int hour = DatumGetInt16(or_zero("hour", INT2OID));
        if (hour < 1 || hour > hours_in_longest_day) {
            refuse_value("hour");
        }
        return hour;
    }
    [[gnu::always_inline]] Micros micros(const char* column) {
        const Cell& found = cell(column, NUMERICOID);
        return found.is_null ? Micros() : micros_of(found.value);
    }
    // With all of its decimals.
    std::optional<Ratio> optional_number(const char* column);
    std::optional<int> optional_integer(const char* column);
    std::optional<bool> optional_truth(const char* column);
    std::optional<Day> optional_day(const char* column);

    // For a reader that takes any columns.
    TupleDesc columns() const { return columns_; }
    const Cells& cells() const { return cells_; }

    Source source() { return {dataset_, DatumGetInt64(or_zero("change", INT8OID)), integer("source_line")}; }

private:
    struct Column {
        const char* name = nullptr;
        const Cell* cell = nullptr;
    };

    [[gnu::always_inline]] const Cell& cell(const char* name, Oid type) {
        if (next_->name != name) [[unlikely]] {
            look_up(name, type);
        }
        return *(next_++)->cell;
    }
    [[gnu::always_inline]] Datum or_zero(const char* name, Oid type) {
        const Cell& found = cell(name, type);
        return found.is_null ? 0 : found.value;
    }
    const Cell* find_cell(const char* name, Oid type);
    void look_up(const char* name, Oid type);
    [[noreturn]] void refuse_value(std::string_view column) const;

    std::string_view dataset_;
    TupleDesc columns_ = nullptr;
    Cells cells_;
    std::vector<Column> asked_{1};  // ends with a blank entry
    Column* next_ = nullptr;
};

}  // namespace gridsettle::pg
