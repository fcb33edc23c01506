// What SQL asks of the engine, so that it needs no copy of its own.
#include "pg/numeric.h"
#include "pg/readers/parameters.h"
#include "pg/views/view_call.h"

namespace gridsettle::pg {

SQL_FUNCTION(parameter_on) {
    if (PG_ARGISNULL(0) || PG_ARGISNULL(2)) {
        return null_result(fcinfo);
    }
    Inputs inputs(fcinfo, 1);
    const Term parameter{text_argument(fcinfo, 2), "", "", {}};
    const Quantity value = read_parameters(inputs).on(Trace(), parameter, day_argument(fcinfo, 0, "day"));
    return value.is_known() ? numeric_datum(value.value(), in_full(value).decimals) : null_result(fcinfo);
}

}  // namespace gridsettle::pg
