#include "pg/version.h"

#include "pg/server.h"

extern "C" {
#include <access/genam.h>
#include <access/table.h>
#include <access/xact.h>
#include <catalog/pg_extension.h>
#include <commands/extension.h>
#include <miscadmin.h>
#include <tcop/tcopprot.h>
#include <utils/fmgroids.h>
#include <utils/inval.h>
#include <utils/rel.h>
#include <utils/syscache.h>
}

namespace gridsettle::pg {
namespace {

bool is_known_to_match = false;

const char* installed_version() {
    ScanKeyData by_name;
    ScanKeyInit(&by_name, Anum_pg_extension_extname, BTEqualStrategyNumber, F_NAMEEQ,
                CStringGetDatum("gridsettle"));
    Relation extensions = table_open(ExtensionRelationId, AccessShareLock);
    SysScanDesc scan = systable_beginscan(extensions, ExtensionNameIndexId, true, nullptr, 1, &by_name);
    const char* version = "none";
    if (HeapTuple row = systable_getnext(scan)) {
        bool is_null = false;
        version = TextDatumGetCString(
            heap_getattr(row, Anum_pg_extension_extversion, RelationGetDescr(extensions), &is_null));
    }
    systable_endscan(scan);
    table_close(extensions, AccessShareLock);
    return version;
}

// An upgrade in another session replaces every function, and this session hears of that.
void check_again_when_functions_change() {
    static bool is_listening = false;
    if (!is_listening) {
        CacheRegisterSyscacheCallback(
            PROCOID, [](Datum, auto, uint32) { is_known_to_match = false; }, 0);
        is_listening = true;
    }
}

}  // namespace

void require_matching_version() {
    if (is_known_to_match) [[likely]] {
        return;
    }
    check_again_when_functions_change();
    const char* version = installed_version();
    if (std::string_view(version) != GRIDSETTLE_VERSION) {
        ereport(ERROR,
                (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                 errmsg("the database has gridsettle %s and this session's library is %s", version,
                        GRIDSETTLE_VERSION),
                 errhint("Upgrade the database with gridsettle init, or connect again if that is done.")));
    }
    is_known_to_match = true;
}

// A library that is preloaded must not keep anyone from connecting and upgrading.
void require_matching_version_on_load() {
    const bool is_loaded_by_query = debug_query_string != nullptr && IsTransactionState() && !IsBinaryUpgrade;
    if (is_loaded_by_query && OidIsValid(get_extension_oid("gridsettle", true))) {
        require_matching_version();
    }
}

}  // namespace gridsettle::pg
