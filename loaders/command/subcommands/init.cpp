#include "base/database/installation.h"
#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// The upgrade is committed by now, so a failure here is only a note.
void name_bills_made_pending(Database& database) {
    try {
        const ResultRows bills = database.query(R"(
            SELECT gridsettle.month_text(month) AS month, bill, count(*) AS parties, min(issued_by_version) AS issued_by
            FROM gridsettle.pending_from_upgrade() GROUP BY 1, 2 ORDER BY 1, 2)");
        if (!bills.empty()) {
            print_result(table_of(bills), "table");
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
