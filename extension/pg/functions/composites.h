// Arrays and composite values, as arguments and as results.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "pg/guard.h"

namespace gridsettle::pg {

using Fields = std::vector<std::optional<Datum>>;

// Refuses an array that has several dimensions or holds a NULL.
std::vector<Datum> elements_of(Datum array, const std::function<std::string()>& name);
// Of a type that is passed by reference. A null pointer stands for NULL.
Datum array_datum(Oid element_type, std::span<const Datum> elements);

Fields fields_of(Datum composite);
Datum composite_datum(Oid type, const Fields& fields);

Oid result_type(FunctionCallInfo call);
Oid result_element_type(FunctionCallInfo call);

}  // namespace gridsettle::pg
