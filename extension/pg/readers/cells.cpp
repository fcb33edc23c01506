#include "pg/readers/cells.h"

namespace gridsettle::pg {
namespace {

// Each of these is aligned to its own length, or else has a length header.
bool has_plain_layout(Oid type) {
    constexpr std::array<Oid, 7> plain{TEXTOID, NUMERICOID, BOOLOID, INT2OID, INT4OID, INT8OID, DATEOID};
    return std::ranges::find(plain, type) != plain.end();
}

}  // namespace

void Cells::describe(TupleDesc columns) {
    cells_.resize(columns->natts);
    for (int position = 0; position < columns->natts; ++position) {
        const FormData_pg_attribute* column = TupleDescAttr(columns, position);
        if (!has_plain_layout(column->atttypid)) {
            lengths_.clear();
            return;
        }
        lengths_.push_back(column->attlen);
    }
}

void Cells::take(TupleTableSlot* slot) {
    if (TTS_IS_BUFFERTUPLE(slot)) {
        const HeapTupleData* tuple = reinterpret_cast<HeapTupleTableSlot*>(slot)->tuple;
        if (tuple != nullptr && take_stored(tuple->t_data)) {
            return;
        }
    }
    slot_getallattrs(slot);
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        cells_[position] = {slot->tts_values[position], slot->tts_isnull[position]};
    }
}

bool Cells::take_stored(const HeapTupleHeaderData* tuple) {
    const std::size_t count = lengths_.size();
    if (count == 0 || static_cast<std::size_t>(HeapTupleHeaderGetNatts(tuple)) != count) {
        return false;
    }
    const bool has_nulls = (tuple->t_infomask & HEAP_HASNULL) != 0;
    const char* data = reinterpret_cast<const char*>(tuple) + tuple->t_hoff;
    const int* lengths = lengths_.data();
    Cell* cells = cells_.data();
    std::size_t offset = 0;
    for (std::size_t position = 0; position < count; ++position) {
        if (has_nulls && att_isnull(static_cast<int>(position), tuple->t_bits)) {
            cells[position].is_null = true;
        } else if (const int length = lengths[position]; length > 0) {
            offset = TYPEALIGN(length, offset);
            cells[position] = {fetch_att(data + offset, true, length), false};
            offset += length;
        } else if (VARATT_IS_1B(data + offset) && !VARATT_IS_1B_E(data + offset)) {
            cells[position] = {PointerGetDatum(data + offset), false};
            offset += VARSIZE_1B(data + offset);
        } else {
            return false;  // a long, compressed or external value
        }
    }
    return true;
}

}  // namespace gridsettle::pg
