#include "pg/readers/row.h"

#include <fmt/core.h>

#include <cstring>

namespace gridsettle::pg {

const Cell* Row::find_cell(const char* name, Oid type) {
    for (int position = 0; position < columns_->natts; ++position) {
        const FormData_pg_attribute* column = TupleDescAttr(columns_, position);
        if (std::strcmp(NameStr(column->attname), name) == 0 && column->atttypid == type) {
            return &cells_[position];
        }
    }
    throw SqlError(ERRCODE_DATATYPE_MISMATCH,
                   fmt::format("gridsettle.{} has lost its column {}, or that column's type was changed",
                               dataset_, name));
}

void Row::look_up(const char* name, Oid type) {
    const Cell* found = find_cell(name, type);
    const std::size_t turn = next_ - asked_.data();
    asked_.resize(std::max(asked_.size(), turn + 2));
    next_ = &asked_[turn];
    *next_ = {name, found};
}

// The tables' checks refuse such values, but a superuser can switch those off.
void Row::refuse_value(std::string_view column) const {
    throw SqlError(
        ERRCODE_DATA_EXCEPTION,
        fmt::format("gridsettle.{} holds a value of {} that its checks would refuse", dataset_, column));
}

Month Row::month(const char* column) {
    const std::optional<Month> month = Month::from_code(integer(column));
    if (!month) {
        refuse_value(column);
    }
    return *month;
}

std::optional<Ratio> Row::optional_number(const char* column) {
    const Cell& found = cell(column, NUMERICOID);
    return found.is_null ? std::nullopt : std::optional(StoredNumeric(found.value).ratio());
}

std::optional<int> Row::optional_integer(const char* column) {
    const Cell& found = cell(column, INT4OID);
    return found.is_null ? std::nullopt : std::optional(DatumGetInt32(found.value));
}

std::optional<bool> Row::optional_truth(const char* column) {
    const Cell& found = cell(column, BOOLOID);
    return found.is_null ? std::nullopt : std::optional(DatumGetBool(found.value));
}

std::optional<Day> Row::optional_day(const char* column) {
    const Cell& found = cell(column, DATEOID);
    if (found.is_null) {
        return std::nullopt;
    }
    if (!is_in_calendar(DatumGetDateADT(found.value))) {
        refuse_value(column);
    }
    return DatumGetDateADT(found.value);
}

}  // namespace gridsettle::pg
