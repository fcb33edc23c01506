// What the server asks of a library when it loads it.
#include "pg/bills/catalog.h"
#include "pg/bills/kept_results.h"
#include "pg/second_core.h"
#include "pg/server.h"
#include "pg/version.h"

extern "C" {
#include <utils/guc.h>
}

namespace {

// SQL reads the setting by its name.
bool is_strict = false;

}  // namespace

extern "C" {
// The static GMP is compiled for programs, which reach stderr directly. A library can do that only for a
// variable of its own, so the linker gives GMP this one (see CMakeLists.txt).
// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses the names
extern FILE* __real_stderr;
FILE* __wrap_stderr = __real_stderr;
// NOLINTEND(bugprone-reserved-identifier)

PG_MODULE_MAGIC;

// NOLINTNEXTLINE(bugprone-reserved-identifier): the server chooses the name
PGDLLEXPORT void _PG_init() {
    gridsettle::pg::require_matching_version_on_load();
    gridsettle::pg::SecondCore::define_setting();
    gridsettle::pg::define_kept_results_setting();
    gridsettle::label_parameter(gridsettle::term::own_data.name, gridsettle::term::own_data.label.persian);
    for (const auto& bill : gridsettle::pg::all_bills()) {
        for (const gridsettle::Term* parameter : bill.parameters) {
            gridsettle::label_parameter(parameter->name, parameter->label.persian);
        }
    }
    DefineCustomBoolVariable("gridsettle.strict",
                             "Makes settle and the job refuse while a warning is not accepted.",
                             "accept_finding records that someone has looked at a warning.", &is_strict,
                             false, PGC_USERSET, 0, nullptr, nullptr, nullptr);
}
}
