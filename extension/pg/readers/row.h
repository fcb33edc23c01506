// One row of a query's result, read by column name.
#pragma once

#include <optional>
#include <vector>

#include "calendar/jalali.h"
#include "pg/numeric.h"
#include "rules/trace/term.h"

namespace gridsettle::pg {

// A reader asks for the same columns in the same order on every row, so each name is looked up only once.
// Names must therefore be string literals.
class Row {
public:
    explicit Row(std::string_view dataset) : dataset_(dataset) {}

    // The query's own description: a slot that comes out of a UNION ALL has no column names.
    void describe(TupleDesc columns) { columns_ = columns; }

    void move_to(TupleTableSlot* slot) {
        slot_ = slot;
        next_ = 0;
    }

    // These read a blank as "", 0 or `fallback`.
    std::string_view text(const char* column) {
        const std::optional<Datum> value = cell(column, TEXTOID);
        return value ? bytes_of(*value) : std::string_view();
    }
    std::string code(const char* column) { return std::string(text(column)); }
    Ratio number(const char* column) { return micros(column).ratio(); }
    int integer(const char* column) { return DatumGetInt32(cell(column, INT4OID).value_or(0)); }
    bool truth(const char* column, bool fallback) { return optional_truth(column).value_or(fallback); }
    std::int64_t microsecond_of_day(const char* column) {
        return DatumGetTimeADT(cell(column, TIMEOID).value_or(0));
    }
    Day day(const char* column) { return optional_day(column).value_or(0); }
    Month month(const char* column);
    int hour();

    Micros micros(const char* column) {
        const std::optional<Datum> value = cell(column, NUMERICOID);
        return value ? StoredNumeric(*value).micros() : Micros();
    }
    // With all of its decimals.
    std::optional<Ratio> optional_number(const char* column);
    std::optional<bool> optional_truth(const char* column);
    std::optional<Day> optional_day(const char* column);

    Source source() {
        return {dataset_, DatumGetInt64(cell("change", INT8OID).value_or(0)), integer("source_line")};
    }

private:
    struct Column {
        const char* name;
        int position;
    };

    std::optional<Datum> cell(const char* name, Oid type) {
        if (next_ == asked_.size() || asked_[next_].name != name) [[unlikely]] {
            look_up(name, type);
        }
        const int position = asked_[next_++].position;
        return slot_->tts_isnull[position] ? std::nullopt : std::optional(slot_->tts_values[position]);
    }
    void look_up(const char* name, Oid type);
    [[noreturn]] void refuse_value(std::string_view column) const;

    std::string_view dataset_;
    TupleDesc columns_ = nullptr;
    TupleTableSlot* slot_ = nullptr;
    std::vector<Column> asked_;
    std::size_t next_ = 0;
};

}  // namespace gridsettle::pg
