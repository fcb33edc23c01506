// The check that runs on nearly every cell of a load. In SQL it would copy each number and compare it twice.
#include "pg/numeric.h"

namespace gridsettle::pg {

SQL_FUNCTION(is_input_number) {
    constexpr int most_whole_digits = 18;
    const StoredNumeric number(PG_GETARG_DATUM(0));
    const bool may_be_negative = PG_GETARG_BOOL(1);
    return BoolGetDatum(number.is_finite() && (may_be_negative || !number.is_negative()) &&
                        number.has_at_most_whole_digits(most_whole_digits));
}

}  // namespace gridsettle::pg
