#include "database/installation.h"

#include <fmt/format.h>

namespace gridsettle::loaders {
namespace {

Value installed_version(Database& database) {
    return database.value("SELECT extversion FROM pg_extension WHERE extname = 'gridsettle'");
}

void require_extension_files(Database& database) {
    const Value available =
        database.value("SELECT default_version FROM pg_available_extensions WHERE name = 'gridsettle'");
    if (!available) {
        throw Refusal("the server does not have the gridsettle extension; run make install on its machine");
    }
    if (available != GRIDSETTLE_VERSION) {
        throw Refusal(
            fmt::format("the server has the files of gridsettle {} and this command is {}; install "
                        "the same version of both",
                        *available, GRIDSETTLE_VERSION));
    }
}

}  // namespace

void install(Database& database, bool own_data) {
    require_extension_files(database);
    database.query("BEGIN");
    const Value installed = installed_version(database);
    if (!installed) {
        database.query("CREATE EXTENSION gridsettle");
    } else if (installed != GRIDSETTLE_VERSION) {
        database.query("ALTER EXTENSION gridsettle UPDATE");
    }
    database.query(own_data ? "CALL gridsettle.install(own_data => true)" : "CALL gridsettle.install()");
    database.query("COMMIT");
}

void require_installation(Database& database) {
    const Value installed = installed_version(database);
    if (installed && installed != GRIDSETTLE_VERSION) {
        throw Refusal(
            fmt::format("the database has gridsettle {} and this command is {}; use the matching "
                        "command, or upgrade an older database with gridsettle init",
                        *installed, GRIDSETTLE_VERSION));
    }
    if (!installed || !database.holds("SELECT to_regclass('gridsettle.datasets') IS NOT NULL")) {
        throw Refusal(fmt::format("gridsettle is not set up in the database {}; run gridsettle init",
                                  database.value("SELECT current_database()").value_or("")));
    }
}

}  // namespace gridsettle::loaders
