#include "pg/functions/composites.h"

#include "pg/arguments.h"

namespace gridsettle::pg {

std::vector<Datum> elements_of(Datum array, const std::function<std::string()>& name) {
    ArrayType* stored = server([&] { return DatumGetArrayTypeP(array); });
    if (ARR_NDIM(stored) > 1) {
        throw SqlError(ERRCODE_ARRAY_SUBSCRIPT_ERROR,
                       fmt::format("{} must have one dimension, not {}", name(), ARR_NDIM(stored)));
    }
    if (array_contains_nulls(stored)) {
        throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED, name() + " must not hold a NULL");
    }
    Datum* elements = nullptr;
    int count = 0;
    server([&] {
        const TypeCacheEntry* type = lookup_type_cache(ARR_ELEMTYPE(stored), 0);
        deconstruct_array(stored, ARR_ELEMTYPE(stored), type->typlen, type->typbyval, type->typalign,
                          &elements, nullptr, &count);
    });
    return {elements, elements + count};
}

Datum array_datum(Oid element_type, std::span<const Datum> elements) {
    std::vector<char> nulls(elements.size());
    std::ranges::transform(elements, nulls.begin(), std::logical_not());
    int count = static_cast<int>(elements.size());
    int first_index = 1;
    return server([&] {
        const TypeCacheEntry* type = lookup_type_cache(element_type, 0);
        return PointerGetDatum(construct_md_array(
            const_cast<Datum*>(elements.data()), reinterpret_cast<bool*>(nulls.data()), 1, &count,
            &first_index, element_type, type->typlen, type->typbyval, type->typalign));
    });
}

Fields fields_of(Datum composite) {
    HeapTupleHeader stored = server([&] { return DatumGetHeapTupleHeader(composite); });
    Fields fields(HeapTupleHeaderGetNatts(stored));
    for (AttrNumber number = 1; std::optional<Datum> & field : fields) {
        bool is_null = false;
        const Datum value = server([&] { return GetAttributeByNum(stored, number++, &is_null); });
        field = is_null ? std::nullopt : std::optional(value);
    }
    return fields;
}

Datum composite_datum(Oid type, const Fields& fields) {
    std::vector<Datum> values;
    std::vector<char> nulls;
    for (const std::optional<Datum>& field : fields) {
        values.push_back(field.value_or(0));
        nulls.push_back(field ? 0 : 1);
    }
    TupleDesc columns = server([&] { return lookup_rowtype_tupdesc_copy(type, -1); });
    if (columns->natts != static_cast<int>(fields.size())) {
        throw SqlError(ERRCODE_DATATYPE_MISMATCH,
                       "a type of gridsettle has other columns than its library expects");
    }
    return server([&] {
        return HeapTupleGetDatum(
            heap_form_tuple(columns, values.data(), reinterpret_cast<bool*>(nulls.data())));
    });
}

Oid result_type(FunctionCallInfo call) {
    return server([&] { return get_func_rettype(call->flinfo->fn_oid); });
}

Oid result_element_type(FunctionCallInfo call) {
    return server([&] { return get_element_type(get_func_rettype(call->flinfo->fn_oid)); });
}

}  // namespace gridsettle::pg
