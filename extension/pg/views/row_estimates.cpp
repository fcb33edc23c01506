// Tells the planner how many rows one period of a live view has, from the number of parties in the database.
#include <array>

#include "pg/guard.h"

extern "C" {
#include <catalog/namespace.h>
#include <catalog/pg_class.h>
#include <nodes/supportnodes.h>
#include <utils/syscache.h>
}

namespace gridsettle::pg {
namespace {

struct RowsForEach {
    std::string_view function;
    const char* dataset;
    double rows;
};

// A plant is taken to have commitments in 15 hours of a day.
constexpr auto estimates = std::to_array<RowsForEach>({
    {"fuel_bills", "plants", 1},
    {"unit_efficiencies", "units", 1},
    {"buyer_fuel_shares", "buyers", 1},
    {"support_bills", "plants", 1},
    {"support_hours", "plants", 15},
    {"unit_commitments", "units", 15},
    {"buyer_positions", "buyers", 24},
    {"statement_lines", "plants", 5},
    {"statement_lines", "buyers", 2},
    {"statement_lines", "customers", 14},
});

// Zero until the table has been analysed.
double stored_rows(const char* dataset) {
    const Oid table = get_relname_relid(dataset, get_namespace_oid("gridsettle", true));
    HeapTuple entry = SearchSysCache1(RELOID, ObjectIdGetDatum(table));
    if (entry == nullptr) {
        return 0;
    }
    const double rows = reinterpret_cast<Form_pg_class>(GETSTRUCT(entry))->reltuples;
    ReleaseSysCache(entry);
    return std::max(rows, 0.0);
}

}  // namespace

// Without an answer, the planner takes the function's own ROWS, which suits the nation's data.
SQL_FUNCTION(estimate_rows) {
    if (!IsA(PG_GETARG_POINTER(0), SupportRequestRows)) {
        return PointerGetDatum(nullptr);
    }
    auto* request = reinterpret_cast<SupportRequestRows*>(PG_GETARG_POINTER(0));
    const std::string_view function = server([&] { return get_func_name(request->funcid); });
    request->rows = 0;
    for (const RowsForEach& estimate : estimates) {
        if (estimate.function == function) {
            request->rows += estimate.rows * server([&] { return stored_rows(estimate.dataset); });
        }
    }
    return PointerGetDatum(request->rows > 0 ? request : nullptr);
}

}  // namespace gridsettle::pg
