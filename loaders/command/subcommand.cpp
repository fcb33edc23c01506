#include "command/subcommand.h"

#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>

#include "base/database/installation.h"
#include "command/persian_tables.h"

namespace gridsettle::loaders {
namespace {

// --change-issued is change_issued in SQL, and RUN is run.
std::string name_in_sql(const Argument& argument) {
    std::string name = argument.name.substr(argument.name.find_first_not_of('-'));
    std::ranges::transform(name, name.begin(), [](unsigned char letter) {
        return static_cast<char>(letter == '-' ? '_' : std::tolower(letter));
    });
    return name == "kind" ? "party_kind" : name;
}

constexpr auto is_party_sql = R"(
    SELECT CASE WHEN pg_has_role('gridsettle_reader', 'USAGE') OR pg_has_role('gridsettle_loader', 'USAGE')
                     OR pg_has_role('gridsettle_settler', 'USAGE') THEN false
                ELSE EXISTS (TABLE gridsettle_party.my_parties) END)";

}  // namespace

Usage Usage::with(const std::vector<Argument>& more) const {
    Usage longer = *this;
    longer.arguments.insert(longer.arguments.end(), more.begin(), more.end());
    return longer;
}

std::vector<std::unique_ptr<Subcommand>>& subcommands() {
    static std::vector<std::unique_ptr<Subcommand>> listed;
    return listed;
}

ExitStatus Subcommand::run_on(const std::string& database_name) {
    database_name_ = database_name;
    name_ = usage().name;
    say_ = Voice(language_);
    for (const Argument& argument : usage().arguments) {
        name_argument(name_in_sql(argument), argument.name);
    }
    // A subcommand lasts until the program ends, when the libraries of its connection may have shut down.
    const auto disconnect = [](std::optional<Database>* connection) { connection->reset(); };
    const std::unique_ptr<std::optional<Database>, decltype(disconnect)> while_running(&database_);
    try {
        return run();
    } catch (const DatabaseError& error) {
        // The staff's roles reach the data of every party, so a party is never sent to ask for one.
        if (error.sqlstate != "42501" || (database_ && database_->is_party)) {  // insufficient_privilege
            throw;
        }
        throw Refusal(fmt::format(
            "{}; {} needs a member of the role {}, and that is for the operator's staff. A party asks the operator for grant_party instead, and then runs statement, explain and why",
            error.what(), name_, usage().role));
    }
}

Database& Subcommand::database() const {
    if (!database_) {
        require_installation(database_.emplace(database_name_));
        database_->is_party = database_->holds(is_party_sql);
        if (database_->is_party && !is_for_parties()) {
            throw Refusal(
                name_ +
                " is for the operator's staff. A party runs statement, explain and why, or reads its own rows with SQL in the schema gridsettle_party");
        }
    }
    return *database_;
}

const Catalog& Subcommand::catalog() const {
    return catalog_ ? *catalog_ : catalog_.emplace(read_catalog(database()));
}

void Subcommand::require_bill_and_kind(const std::string& bill, const std::string& kind) const {
    const auto require = [](const std::string& option, const std::string& text, const Labelled& choices) {
        if (!text.empty() && std::ranges::count(choices.names, text) == 0) {
            throw WrongUsage(
                bad_value_text(option, text, fmt::format("one of {}", fmt::join(choices.names, ", "))));
        }
    };
    require("--bill", bill, catalog().issued_bills);
    require("--kind", kind, catalog().party_kinds);
}

Value Subcommand::run_argument(const std::string& name, const std::string& text, const Value& month) const {
    if (text.empty() && name.starts_with('-')) {
        return std::nullopt;
    }
    if (text != "last") {
        return whole_number_argument(name, text, "a run's number, or last");
    }
    Value last = database()
                     .query_own("SELECT max(run) FROM $own.runs WHERE month = coalesce($1, month)", {month})
                     .front()["max"];
    if (!last) {
        throw Refusal(month ? "there is no last run, since that month has not been issued"
                            : "there is no last run, since nothing has been issued");
    }
    return last;
}

void Subcommand::refuse_workbook_on_terminal(const std::string& remedy) const {
    if (format_ == "xlsx" && isatty(STDOUT_FILENO) != 0) {
        throw WrongUsage("a workbook is not for the terminal; " + remedy);
    }
}

void print_result(Table table, const std::string& format) {
    if (format == "table") {
        if (table.rows.empty()) {
            return;
        }
        for (Values& row : table.rows) {
            for (Value& cell : row) {
                cell = cell.value_or("");
            }
        }
    }
    fmt::print("{}", formatted(table, format));
    std::fflush(stdout);
}

void Subcommand::print(Table table) const {
    print_result(
        format_ == "table" && say_.is_persian() ? in_persian(std::move(table), catalog()) : std::move(table),
        format_);
}

void Subcommand::print_with_unknowns(Table table) const {
    for (Values& row : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (format_ == "table" && table.headings[column].is_number && !row[column]) {
                row[column] = say_({"unknown", "نامعلوم"});
            }
        }
    }
    print(std::move(table));
}

}  // namespace gridsettle::loaders
