// A call of the function behind a live view: its period, then the state of the inputs.
#pragma once

#include "pg/arguments.h"
#include "pg/readers/inputs.h"
#include "pg/result_rows.h"

namespace gridsettle::pg {

struct ViewCall {
    explicit ViewCall(FunctionCallInfo fcinfo) : call(fcinfo), rows(fcinfo), inputs(fcinfo, 1) {
        if (PG_ARGISNULL(0)) {
            throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED, "the month, year or day must not be NULL");
        }
    }

    Month month() const { return month_argument(call, 0, "month"); }
    bool is_of_present_inputs() const { return call->args[1].isnull; }
    Day day() const { return day_argument(call, 0, "day"); }
    std::string jsonb_sql(int position) const { return pg::jsonb_sql(call, position); }

    FunctionCallInfo call;
    ResultRows rows;
    Inputs inputs;
};

}  // namespace gridsettle::pg
