// What all subcommands have: a usage, the database, a format and a language.
#pragma once

#include <fmt/format.h>

#include "base/argument.h"
#include "base/database/catalog.h"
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

inline const std::vector<std::string> language_choices{"en", "fa"};

class Subcommand {
public:
    virtual ~Subcommand() = default;

    // The arguments point to members, which are filled in before run().
    virtual Usage usage() = 0;
    // Whether a party's role may run it too. It then reads with Database::query_own.
    virtual bool is_for_parties() const { return false; }
    // `database_name` is what -d gave: nothing, a name, a URI or a connection string.
    ExitStatus run_on(const std::string& database_name);

protected:
    virtual ExitStatus run() = 0;

    Argument format_option() { return {"--format", &format_, "How to print the result", "", table_formats}; }
    Argument language_option(const std::string& help = "The language of what is printed for people") {
        return {"--lang", &language_, help, "", language_choices};
    }

    // The first call connects, and refuses a database that is not set up. So check the arguments before it.
    Database& database() const;
    const Catalog& catalog() const;

    // The database lists the bills and the kinds of party. An option that was not given passes.
    void require_bill_and_kind(const std::string& bill, const std::string& kind) const;
    // A run's number, or "last": the latest of the month if there is one, else of all. Nothing for no text.
    Value run_argument(const std::string& name, const std::string& text,
                       const Value& month = std::nullopt) const;
    void refuse_workbook_on_terminal(const std::string& remedy = "add > FILE.xlsx") const;

    // Only a table for a terminal is translated. CSV and JSON keep the names that programs know.
    void print(Table table) const;
    // The same for a result in which a missing number is not known, and says so.
    void print_with_unknowns(Table table) const;
    // A line on standard error.
    void remark(const Phrase& phrase, const auto&... arguments) const {
        fmt::print(stderr, "{}\n", say_(phrase, arguments...));
    }

    std::string database_name_;
    std::string format_ = "table";
    std::string language_ = "en";
    Voice say_{Language::english};

private:
    mutable std::optional<Database> database_;
    mutable std::optional<Catalog> catalog_;
    std::string name_;
};

// A number that a row does not have is blank. For a terminal, a result without rows prints nothing.
void print_result(Table table, const std::string& format);

// Each subcommand enters itself with a Listed in its own file.
std::vector<std::unique_ptr<Subcommand>>& subcommands();

template <class Kind>
struct Listed {
    Listed() { subcommands().push_back(std::make_unique<Kind>()); }
};

}  // namespace gridsettle::loaders
