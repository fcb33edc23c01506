#include "pg/readers/row.h"

#include "calendar/clock_changes.h"

namespace gridsettle::pg {

void Row::look_up(const char* name, Oid type) {
    for (int position = 0; position < columns_->natts; ++position) {
        const FormData_pg_attribute* column = TupleDescAttr(columns_, position);
        if (std::strcmp(NameStr(column->attname), name) == 0 && column->atttypid == type) {
            asked_.resize(std::max(asked_.size(), next_ + 1));
            asked_[next_] = {name, position};
            return;
        }
    }
    throw SqlError(ERRCODE_DATATYPE_MISMATCH,
                   fmt::format("gridsettle.{} has lost its column {}, or that column's type was changed",
                               dataset_, name));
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

int Row::hour() {
    const int hour = DatumGetInt16(cell("hour", INT2OID).value_or(0));
    if (hour < 1 || hour > hours_in_longest_day) {
        refuse_value("hour");
    }
    return hour;
}

std::optional<Ratio> Row::optional_number(const char* column) {
    const std::optional<Datum> value = cell(column, NUMERICOID);
    return value ? std::optional(StoredNumeric(*value).ratio()) : std::nullopt;
}

std::optional<bool> Row::optional_truth(const char* column) {
    const std::optional<Datum> value = cell(column, BOOLOID);
    return value ? std::optional(DatumGetBool(*value)) : std::nullopt;
}

std::optional<Day> Row::optional_day(const char* column) {
    const std::optional<Datum> value = cell(column, DATEOID);
    if (value && !is_in_calendar(DatumGetDateADT(*value))) {
        refuse_value(column);
    }
    return value ? std::optional(DatumGetDateADT(*value)) : std::nullopt;
}

}  // namespace gridsettle::pg
