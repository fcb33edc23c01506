#include "pg/ledger/view_rows.h"

#include "pg/numeric.h"
#include "pg/views/view_columns.h"

extern "C" {
#include <utils/json.h>
#include <utils/jsonb.h>
}

namespace gridsettle::pg {
namespace {

// The next three call the server.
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

void push_row(JsonbParseState** state, HeapTuple row, TupleDesc columns, ViewPeriod period) {
    const auto push_member = [&](std::string_view name, JsonbValue value) {
        JsonbValue key = jsonb_string(name);
        pushJsonbValue(state, WJB_KEY, &key);
        pushJsonbValue(state, WJB_VALUE, &value);
    };
    auto* values = static_cast<Datum*>(palloc(columns->natts * sizeof(Datum)));
    auto* nulls = static_cast<bool*>(palloc(columns->natts * sizeof(bool)));
    heap_deform_tuple(row, columns, values, nulls);

    pushJsonbValue(state, WJB_BEGIN_OBJECT, nullptr);
    push_member(period.column, jsonb_cell(INT4OID, Int32GetDatum(period.value)));
    for (int position = 0; position < columns->natts; ++position) {
        const FormData_pg_attribute* column = TupleDescAttr(columns, position);
        push_member(NameStr(column->attname),
                    nulls[position] ? JsonbValue{} : jsonb_cell(column->atttypid, values[position]));
    }
    pushJsonbValue(state, WJB_END_OBJECT, nullptr);
}

}  // namespace

std::optional<ResultRows> ViewRows::collect_details(std::string_view view, ViewPeriod period) {
    for (const BillDeclaration& bill : all_bills()) {
        const auto detail = std::ranges::find(bill.detail_views, view, &DetailView::name);
        if (detail != bill.detail_views.end()) {
            return collect(bill.name, *detail, period);
        }
    }
    return std::nullopt;
}

std::optional<ResultRows> ViewRows::collect_kept(std::string_view view, ViewPeriod period) {
    for (const BillDeclaration& bill : all_bills()) {
        const auto kept = std::ranges::find(bill.kept_views, view);
        if (kept != bill.kept_views.end()) {
            return collect(bill.name, {*kept}, period);
        }
    }
    return std::nullopt;
}

ResultRows ViewRows::collect(std::string_view bill, DetailView view, ViewPeriod period) {
    View& held =
        views_.emplace_back(View{view.name, period, view_columns(std::string(view.name), period.column)});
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
                held.rows[{party, bill, view.party_kind}].push_back(server([&] {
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

Datum ViewRows::as_jsonb(const BillOfParty& whose) const {
    return server([&] {
        JsonbParseState* state = nullptr;
        pushJsonbValue(&state, WJB_BEGIN_OBJECT, nullptr);
        for (const View& view : views_) {
            if (const auto own = view.rows.find(whose); own != view.rows.end()) {
                JsonbValue name = jsonb_string(view.name);
                pushJsonbValue(&state, WJB_KEY, &name);
                pushJsonbValue(&state, WJB_BEGIN_ARRAY, nullptr);
                for (HeapTuple row : own->second) {
                    push_row(&state, row, view.columns, view.period);
                }
                pushJsonbValue(&state, WJB_END_ARRAY, nullptr);
            }
        }
        return PointerGetDatum(JsonbValueToJsonb(pushJsonbValue(&state, WJB_END_OBJECT, nullptr)));
    });
}

}  // namespace gridsettle::pg
