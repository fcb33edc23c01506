// What all subcommands have: a usage, the database, and the options that several of them take.
#pragma once

#include <fmt/format.h>

#include "base/argument.h"
#include "base/database/catalog.h"
#include "base/output/files.h"
#include "base/output/voice.h"
#include "command/arguments.h"

namespace gridsettle::loaders {

struct Usage {
    std::string name;
    std::string summary;
    std::vector<std::string> examples;
    std::vector<Argument> arguments;
    // Named when the database refuses for lack of rights.
    std::string role = "gridsettle_reader";

    Usage with(const std::vector<Argument>& more) const;
};

class Subcommand {
public:
    virtual ~Subcommand() = default;

    // The arguments point to members, which are filled in before run().
    virtual Usage usage() = 0;
    // Whether a party's role may run it too. Its queries then write $own for the schema.
    virtual bool is_for_parties() const { return false; }
    // `database_name` is what -d gave: nothing, a name, a URI or a connection string.
    ExitStatus run_on(const std::string& database_name);

protected:
    virtual ExitStatus run() = 0;

    Argument format_option(const std::string& help = "How to print the result",
                           const std::vector<std::string>& more_formats = {});
    Argument language_option(const std::string& help = "The language of what is printed for people");
    Argument party_option(const std::string& help = "Only this party");
    Argument kind_option();
    Argument top_option(const std::string& things);

    // Each is nothing if it was not given. A code is spelt as tables store it.
    std::optional<Month> given_month() const;
    Value party() const;
    Value owner() const;
    // How many rows --top asks for, or nothing for all.
    Value top(const std::string& things) const;
    // A run's number, or "last": the latest of the month if there is one, else of all. Nothing for no text.
    Value run_argument(const std::string& name, const std::string& text,
                       const std::optional<Month>& month = std::nullopt) const;

    bool is_for_terminal() const { return format_ == "table"; }
    bool wants_documents() const { return format_ == "html" || format_ == "xlsx"; }
    // CSV and JSON keep the names that programs know.
    bool wants_persian_labels() const {
        return say_.is_persian() && (is_for_terminal() || wants_documents());
    }
    void refuse_workbook_on_terminal(const std::string& remedy = "add > FILE.xlsx") const;

    // The first call connects, and refuses a database that is not set up. So check the arguments before it.
    // It also refuses a --bill or a --kind that the database does not list.
    Database& database() const;
    const Catalog& catalog() const;

    Table translated(Table table) const;
    // A terminal shows a missing number as a blank, and nothing at all of a result without rows.
    void print(Table table) const;
    // The same for a result in which a missing number is not known, and says so.
    void print_with_unknowns(Table table) const;
    // A line on standard error.
    void remark(const Phrase& phrase, const auto&... arguments) const {
        fmt::print(stderr, "{}\n", say_(phrase, arguments...));
    }
    // Where the user finds a month's findings. A party cannot run gridsettle check.
    std::string list_of_findings(Month month) const;
    // The rows have the columns of the view findings, and are ordered by their code.
    void print_warnings(const ResultRows& warnings, Month month) const;

    std::string database_name_;
    std::string format_ = "table";
    std::string language_ = "en";
    Voice say_{Language::english};
    // As they were typed. A subcommand names in its usage those that it takes.
    std::string month_;
    std::string party_;
    std::string owner_;
    std::string kind_;
    std::string bill_;
    std::string run_;
    std::string top_;

private:
    mutable std::optional<Database> database_;
    mutable std::optional<Catalog> catalog_;
    std::string name_;
};

// Nothing if the database lacks the extension.
Value installed_version(Database& database);

// SQL for a column of moments as Tehran's people write them, such as 1402/08/03 14:05.
std::string tehran_time_sql(std::string_view column);

// Each subcommand enters itself with a Listed in its own file.
std::vector<std::unique_ptr<Subcommand>>& subcommands();

template <class Kind>
struct Listed {
    Listed() { subcommands().push_back(std::make_unique<Kind>()); }
};

}  // namespace gridsettle::loaders
