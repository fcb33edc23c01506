#include "pg/ledger/view_rows.h"

#include "pg/numeric.h"
#include "pg/views/view_columns.h"

extern "C" {
#include <access/toast_internals.h>
#include <utils/json.h>
#include <utils/jsonb.h>
}

namespace gridsettle::pg {
namespace {

// These call the server.
JsonbValue jsonb_string(std::string_view text) {
    JsonbValue json{};
    json.type = jbvString;
    json.val.string = {static_cast<int>(text.size()), const_cast<char*>(text.data())};
    return json;
}

// As to_jsonb gives it.
JsonbValue jsonb_cell(Oid type, Datum value) {
    if (type == TEXTOID) {
        return jsonb_string(TextDatumGetCString(value));
    }
    if (type == DATEOID) {
        return jsonb_string(JsonEncodeDateTime(nullptr, value, type, nullptr));
    }
    if (type != NUMERICOID && type != INT4OID) {
        elog(ERROR, "a view's column of type %s cannot be stored", format_type_be(type));
    }
    JsonbValue json{};
    json.type = jbvNumeric;
    json.val.numeric = type == INT4OID ? int64_to_numeric(DatumGetInt32(value)) : DatumGetNumeric(value);
    return json;
}

void push_value(JsonbParseState** state, JsonbIteratorToken token, JsonbValue value) {
    pushJsonbValue(state, token, &value);
}

// The default method would take a fifth of a large run.
Datum compressed(Jsonb* json) {
#ifdef USE_LZ4
    const Datum smaller = toast_compress_datum(PointerGetDatum(json), TOAST_LZ4_COMPRESSION);
#else
    const Datum smaller = toast_compress_datum(PointerGetDatum(json), TOAST_PGLZ_COMPRESSION);
#endif
    return smaller == 0 ? PointerGetDatum(json) : smaller;
}

}  // namespace

ViewRows::View::View(DetailView view, ViewPeriod of_period)
    : declared(view), period(of_period), columns(view_columns(std::string(view.name), period.column)) {
    keys.emplace_back(period.column, -1);
    for (int position = 0; position < columns->natts; ++position) {
        keys.emplace_back(NameStr(TupleDescAttr(columns, position)->attname), position);
    }
    std::ranges::sort(keys, {}, [](const auto& key) { return std::pair(key.first.size(), key.first); });
}

void ViewRows::View::push(JsonbParseState** state, const std::vector<HeapTuple>& of_owner) const {
    auto* values = static_cast<Datum*>(palloc(columns->natts * sizeof(Datum)));
    auto* nulls = static_cast<bool*>(palloc(columns->natts * sizeof(bool)));
    const auto cell_at = [&](int position) {
        return nulls[position] ? JsonbValue{}
                               : jsonb_cell(TupleDescAttr(columns, position)->atttypid, values[position]);
    };

    push_value(state, WJB_KEY, jsonb_string(declared.name));
    pushJsonbValue(state, WJB_BEGIN_ARRAY, nullptr);
    for (HeapTuple row : of_owner) {
        heap_deform_tuple(row, columns, values, nulls);
        pushJsonbValue(state, WJB_BEGIN_OBJECT, nullptr);
        for (const auto& [name, position] : keys) {
            push_value(state, WJB_KEY, jsonb_string(name));
            push_value(state, WJB_VALUE,
                       position < 0 ? jsonb_cell(INT4OID, Int32GetDatum(period.value)) : cell_at(position));
        }
        pushJsonbValue(state, WJB_END_OBJECT, nullptr);
    }
    pushJsonbValue(state, WJB_END_ARRAY, nullptr);
}

std::optional<ResultRows> ViewRows::place_for(std::string_view view, ViewPeriod period) {
    for (const BillDeclaration& bill : all_bills()) {
        const auto selected = std::ranges::find(bill.*selection_, view, &DetailView::name);
        if (selected != (bill.*selection_).end()) {
            return collect(bill.name, *selected, period);
        }
    }
    return std::nullopt;
}

ResultRows ViewRows::collect(std::string_view bill, DetailView view, ViewPeriod period) {
    View& held = views_.emplace_back(view, period);
    int party_column = 0;
    if (!view.party_kind.empty()) {
        const std::string name(
            std::ranges::find(party_kinds(), view.party_kind, &PartyKind::name)->code_column);
        party_column = SPI_fnumber(held.columns, name.c_str());
    }
    // A row may be written while a query reads, and must outlive that query's memory.
    MemoryContext lasting = CurrentMemoryContext;
    return {held.columns, [=, &held](Datum* values, bool* nulls) {
                const std::string party(party_column > 0 ? bytes_of(values[party_column - 1]) : "");
                held.by_owner[BillOfParty{party, bill, view.party_kind}].push_back(server([&] {
                    MemoryContext outer = MemoryContextSwitchTo(lasting);
                    HeapTuple row = heap_form_tuple(held.columns, values, nulls);
                    MemoryContextSwitchTo(outer);
                    return row;
                }));
            }};
}

std::vector<BillOfParty> ViewRows::owners() const {
    std::set<BillOfParty> owners;
    for (const View& view : views_) {
        for (const auto& [whose, rows] : view.rows) {
            owners.insert(whose);
        }
    }
    return {owners.begin(), owners.end()};
}

Stored ViewRows::as_jsonb(std::initializer_list<BillOfParty> owners) {
    JsonbParseState* state = nullptr;
    server([&] { pushJsonbValue(&state, WJB_BEGIN_OBJECT, nullptr); });
    for (View& view : views_) {
        for (const BillOfParty& whose : owners) {
            const auto* rows =
                whose.party_kind == view.declared.party_kind ? view.by_owner.find(whose) : nullptr;
            if (rows != nullptr) {
                server([&] { view.push(&state, *rows); });
            }
        }
    }
    return {JSONBOID, server([&] {
                return compressed(JsonbValueToJsonb(pushJsonbValue(&state, WJB_END_OBJECT, nullptr)));
            })};
}

}  // namespace gridsettle::pg
