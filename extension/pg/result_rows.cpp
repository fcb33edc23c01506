#include "pg/result_rows.h"

#include "pg/arguments.h"
#include "pg/functions/composites.h"
#include "pg/numeric.h"

namespace gridsettle::pg {
namespace {

[[noreturn]] void refuse_other_columns() {
    throw SqlError(
        ERRCODE_DATATYPE_MISMATCH,
        "gridsettle's library and its SQL functions are of different versions; run gridsettle init");
}

const ReturnSetInfo& begin_result(FunctionCallInfo call) {
    // A function that returns records has only the caller's description of them, and must hand back a copy.
    server([&] { InitMaterializedSRF(call, MAT_SRF_USE_EXPECTED_DESC); });
    return *reinterpret_cast<ReturnSetInfo*>(call->resultinfo);
}

ResultRows rows_into(const ReturnSetInfo& result) {
    return {result.setDesc, [&result](Datum* values, bool* nulls) {
                server([&] { tuplestore_putvalues(result.setResult, result.setDesc, values, nulls); });
            }};
}

}  // namespace

ResultRows::ResultRows(FunctionCallInfo call) : ResultRows(rows_into(begin_result(call))) {}

ResultRows::ResultRows(TupleDesc columns, Destination destination)
    : columns_(columns),
      destination_(std::move(destination)),
      values_(columns->natts),
      nulls_(columns->natts),
      buffers_(columns->natts + 1) {}  // one spare, so that a cell too many is refused, not written

void ResultRows::put_datum(Oid type, Datum value) {
    if (column_ >= columns_->natts || TupleDescAttr(columns_, column_)->atttypid != type) {
        refuse_other_columns();
    }
    values_[column_] = value;
    nulls_[column_++] = 0;
}

void ResultRows::put_null() {
    if (column_ >= columns_->natts) {
        refuse_other_columns();
    }
    nulls_[column_++] = 1;
}

void ResultRows::put(Number number) {
    if (number.value == nullptr) {
        put_null();
        return;
    }
    store_numeric(*number.value, number.decimals, buffers_[column_]);
    put_datum(NUMERICOID, PointerGetDatum(buffers_[column_].data()));
}

void ResultRows::put(std::string_view text) {
    std::string& stored = buffers_[column_];
    stored.assign(VARHDRSZ, '\0').append(text);
    SET_VARSIZE(stored.data(), stored.size());
    put_datum(TEXTOID, PointerGetDatum(stored.data()));
}

void ResultRows::put(const std::vector<std::string>& texts) {
    std::vector<Datum> elements(texts.size());
    std::ranges::transform(texts, elements.begin(), text_datum);
    put_datum(TEXTARRAYOID, array_datum(TEXTOID, elements));
}

void ResultRows::put(const std::vector<Number>& numbers) {
    std::vector<Datum> elements(numbers.size());
    std::ranges::transform(numbers, elements.begin(), [](Number number) {
        return number.value == nullptr ? Datum() : numeric_datum(*number.value, number.decimals);
    });
    put_datum(NUMERICARRAYOID, array_datum(NUMERICOID, elements));
}

void ResultRows::put(const JsonText& json) {
    const Datum parsed =
        server([&] { return DirectFunctionCall1(jsonb_in, CStringGetDatum(json.text.c_str())); });
    put_datum(JSONBOID, parsed);
}

void ResultRows::end_short_row() {
    while (column_ < columns_->natts) {
        put_null();
    }
    end_row();
}

void ResultRows::end_row() {
    if (column_ != columns_->natts) {
        refuse_other_columns();
    }
    column_ = 0;
    check_interrupts();
    destination_(values_.data(), reinterpret_cast<bool*>(nulls_.data()));
}

}  // namespace gridsettle::pg
