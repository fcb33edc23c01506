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

// Until a table has been analysed, it is taken to have as many rows as the nation's.
struct Counted {
    const char* dataset;
    double of_nation;
};

constexpr Counted each_plant{"plants", 250};
constexpr Counted each_unit{"units", 1000};
constexpr Counted each_buyer{"buyers", 75};
constexpr Counted each_customer{"customers", 500};
constexpr Counted in_all{nullptr, 1};

struct RowsForEach {
    std::string_view view;
    double rows;
    Counted each;
};

// A plant is taken to have commitments in 15 hours of a day.
constexpr auto estimates = std::to_array<RowsForEach>({
    {"fuel_network", 1, in_all},
    {"fuel_bills", 1, each_plant},
    {"unit_efficiencies", 1, each_unit},
    {"buyer_fuel_shares", 1, each_buyer},
    {"market_prices", 24, in_all},
    {"support_bills", 1, each_plant},
    {"support_hours", 15, each_plant},
    {"unit_commitments", 15, each_unit},
    {"buyer_positions", 24, each_buyer},
    {"industrial_plant_hours", 240, in_all},
    {"border_hour_payments", 400, in_all},
    {"border_years", 1, in_all},
    {"border_payments", 16, in_all},
    {"statement_lines", 5, each_plant},
    {"statement_lines", 2, each_buyer},
    {"statement_lines", 14, each_customer},
});

double stored_rows(const Counted& counted) {
    if (counted.dataset == nullptr) {
        return counted.of_nation;
    }
    const Oid table = get_relname_relid(counted.dataset, get_namespace_oid("gridsettle", true));
    HeapTuple entry = SearchSysCache1(RELOID, ObjectIdGetDatum(table));
    if (entry == nullptr) {
        return counted.of_nation;
    }
    const double rows = reinterpret_cast<Form_pg_class>(GETSTRUCT(entry))->reltuples;
    ReleaseSysCache(entry);
    return rows < 0 ? counted.of_nation : rows;
}

// live_rows is given the name of its view last. Any other function has the name of its view.
const char* view_of_call(const SupportRequestRows& request) {
    const char* function = get_func_name(request.funcid);
    if (std::string_view(function) != "live_rows" || !IsA(request.node, FuncExpr)) {
        return function;
    }
    const auto* name = static_cast<const Const*>(llast(reinterpret_cast<FuncExpr*>(request.node)->args));
    return IsA(name, Const) && !name->constisnull ? TextDatumGetCString(name->constvalue) : function;
}

}  // namespace

// Without an answer, the planner takes the function's own ROWS.
SQL_FUNCTION(estimate_rows) {
    if (!IsA(PG_GETARG_POINTER(0), SupportRequestRows)) {
        return PointerGetDatum(nullptr);
    }
    auto* request = reinterpret_cast<SupportRequestRows*>(PG_GETARG_POINTER(0));
    const std::string_view view = server([&] { return view_of_call(*request); });
    request->rows = 0;
    for (const RowsForEach& estimate : estimates) {
        if (estimate.view == view) {
            request->rows += estimate.rows * server([&] { return stored_rows(estimate.each); });
        }
    }
    return PointerGetDatum(request->rows > 0 ? request : nullptr);
}

}  // namespace gridsettle::pg
