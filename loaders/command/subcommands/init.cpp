#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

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

void upgrade_extension(Database& database, const std::string& installed) {
    if (!database.holds("SELECT path IS NOT NULL FROM pg_extension_update_paths('gridsettle') "
                        "WHERE source = $1 AND target = $2",
                        {installed, GRIDSETTLE_VERSION})) {
        throw Refusal(
            fmt::format("the database has gridsettle {}, which this version, {}, cannot upgrade; "
                        "install that version or a later one",
                        installed, GRIDSETTLE_VERSION));
    }
    database.query("ALTER EXTENSION gridsettle UPDATE");
}

// Creates or updates the extension, and then the tables and views, in one transaction.
void install(Database& database, bool own_data) {
    if (!database.holds("SELECT current_setting('is_superuser')::boolean")) {
        throw Refusal("init needs a superuser, as any extension in C does; the daily work needs none");
    }
    require_extension_files(database);
    database.begin();
    // The lock that gridsettle.install() takes, so that two commands do not both create the extension.
    database.query("LOCK pg_extension IN SHARE UPDATE EXCLUSIVE MODE");
    const Value installed = installed_version(database);
    if (!installed) {
        database.query("CREATE EXTENSION gridsettle");
    } else if (installed != GRIDSETTLE_VERSION) {
        upgrade_extension(database, *installed);
    }
    database.query(own_data ? "CALL gridsettle.install(own_data => true)" : "CALL gridsettle.install()");
    database.commit();
}

// The upgrade is committed by now, so a failure here is only a note.
void name_bills_made_pending(Database& database) {
    try {
        const ResultRows bills = database.query(R"(
            SELECT gridsettle.month_text(month) AS month, bill, count(*) AS parties, min(issued_by_version) AS issued_by
            FROM gridsettle.pending_from_upgrade() GROUP BY 1, 2 ORDER BY 1, 2)");
        if (!bills.empty()) {
            print_bytes(as_text(table_of(bills)));
            fmt::print(
                stderr,
                "The defaults of this version change what was issued for these bills. gridsettle pending "
                "shows the differences.\nThe job leaves them to you: issue them with gridsettle settle, or "
                "load the former values as parameters.\n");
        }
    } catch (const DatabaseError& error) {
        fmt::print(stderr, "The issued months could not be compared with this version's amounts: {}\n",
                   error.what());
    }
}

class Init : public Subcommand {
public:
    Usage usage() override {
        return {"init",
                "Create the extension, its tables and its views in a database; safe to repeat",
                {"createdb market && gridsettle init -d market"},
                {{"--own-data", &own_data_,
                  "The database holds one party's own data, and takes the network's values as published"}}};
    }

    ExitStatus run() override {
        Database bare(database_name_);
        install(bare, own_data_);
        fmt::print(stderr, "gridsettle {} is ready in the database {}.\n", GRIDSETTLE_VERSION,
                   bare.value("SELECT current_database()").value_or(""));
        name_bills_made_pending(bare);
        return ExitStatus::done;
    }

private:
    bool own_data_ = false;
};

const Listed<Init> init_entry;

}  // namespace
}  // namespace gridsettle::loaders
