// The result of a set-returning function. It spills to disk as work_mem says.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "calendar/jalali.h"
#include "pg/guard.h"
#include "rules/trace/quantity.h"

namespace gridsettle::pg {

// A numeric cell, which is NULL where the quantity is absent or unknown.
struct Number {
    const Ratio* value;
    int decimals;
};

inline Number with_decimals(const Ratio& value, int decimals) {
    return {&value, decimals};
}
inline Number with_decimals(const Quantity& quantity, int decimals) {
    return {quantity.is_known() ? &quantity.value() : nullptr, decimals};
}
template <class Value>
Number with_decimals(const std::optional<Value>& value, int decimals) {
    return value ? with_decimals(*value, decimals) : Number{nullptr, decimals};
}

Number without_trailing_zeros(const auto& quantity, int most_decimals) {
    Number number = with_decimals(quantity, 0);
    while (number.value != nullptr &&
           number.value->rounded(number.decimals) != number.value->rounded(most_decimals)) {
        ++number.decimals;
    }
    return number;
}

Number rials(const auto& amount) {
    return with_decimals(amount, 0);
}
Number measure(const auto& quantity) {
    return with_decimals(quantity, 6);
}
// For a value that is published or computed with, where the sixth decimal moves a bill by millions.
Number in_full(const auto& quantity) {
    return with_decimals(quantity, 18);
}

struct Date {
    Day day;
};

// A jsonb cell.
struct JsonText {
    std::string text;
};

// A cell that is already in the server's form.
struct Stored {
    Oid type;
    Datum value;
};

class ResultRows {
public:
    explicit ResultRows(FunctionCallInfo call);
    // Rows of these columns that go somewhere else.
    using Destination = std::function<void(Datum* values, bool* nulls)>;
    ResultRows(TupleDesc columns, Destination destination);

    // One cell for each of the function's columns, in order.
    template <class... Cells>
    void add(const Cells&... cells) {
        put_all(cells...);
        end_row();
    }

    void put_all(const auto&... cells) { (put(cells), ...); }
    void put(Number number);
    void put(Date date) { put_datum(DATEOID, DateADTGetDatum(date.day)); }
    void put(int number) { put_datum(INT4OID, Int32GetDatum(number)); }
    void put(std::int64_t number) { put_datum(INT8OID, Int64GetDatum(number)); }
    void put(std::same_as<bool> auto flag) { put_datum(BOOLOID, BoolGetDatum(flag)); }
    void put(std::string_view text);
    void put(const std::vector<std::string>& texts);
    void put(const std::vector<Number>& numbers);
    void put(const JsonText& json);
    void put(Stored cell) { put_datum(cell.type, cell.value); }
    template <class Value>
    void put(const std::optional<Value>& cell) {
        cell ? put(*cell) : put_null();
    }
    void put(std::nullopt_t /*none*/) { put_null(); }
    void put_null();
    void end_row();
    // The columns after those that were put are NULL.
    void end_short_row();

    Oid type_of_last_column() const { return TupleDescAttr(columns_, columns_->natts - 1)->atttypid; }

private:
    void put_datum(Oid type, Datum value);

    TupleDesc columns_;
    Destination destination_;
    int column_ = 0;
    std::vector<Datum> values_;
    std::vector<char> nulls_;
    std::vector<std::string> buffers_;
};

inline std::optional<std::string_view> null_if_empty(std::string_view text) {
    return text.empty() ? std::nullopt : std::optional(text);
}

}  // namespace gridsettle::pg
