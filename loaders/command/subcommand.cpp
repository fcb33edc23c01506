#include "command/subcommand.h"

#include <unistd.h>

#include <algorithm>
#include <cctype>

#include "command/persian_tables.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase one_warning{"warning: {} [{}]", "هشدار: {} [{}]"};
constexpr Phrase further_warnings{
    "warning: and {} more, which {} lists [{}]",
    "هشدار: و {} مورد دیگر، که {} آن‌ها را نشان می‌دهد [{}]"};
// clang-format on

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
    database.query("SELECT gridsettle_internal.require_current_schema()");
}

void require_choice(const std::string& option, const std::string& text, const Labelled& choices) {
    if (!text.empty() && std::ranges::count(choices.names, text) == 0) {
        throw WrongUsage(bad_value_text(option, text, "one of " + joined(choices.names, ", ")));
    }
}

}  // namespace

Value installed_version(Database& database) {
    return database.value("SELECT extversion FROM pg_extension WHERE extname = 'gridsettle'");
}

std::string tehran_time_sql(std::string_view column) {
    return fmt::format("gridsettle.jalali(({0})::date) || to_char({0}, ' HH24:MI')",
                       fmt::format("{} AT TIME ZONE 'Asia/Tehran'", column));
}

Usage Usage::with(const std::vector<Argument>& more) const {
    Usage longer = *this;
    longer.arguments.insert(longer.arguments.end(), more.begin(), more.end());
    return longer;
}

std::vector<std::unique_ptr<Subcommand>>& subcommands() {
    static std::vector<std::unique_ptr<Subcommand>> all;
    return all;
}

ExitStatus Subcommand::run_on(const std::string& database_name) {
    database_name_ = database_name;
    name_ = usage().name;
    say_ = Voice(language_);
    for (const Argument& argument : usage().arguments) {
        name_argument(name_in_sql(argument), argument.name);
    }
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
        if (!bill_.empty() || !kind_.empty()) {
            require_choice("--bill", bill_, catalog().issued_bills);
            require_choice("--kind", kind_, catalog().party_kinds);
        }
    }
    return *database_;
}

const Catalog& Subcommand::catalog() const {
    return catalog_ ? *catalog_ : catalog_.emplace(read_catalog(database()));
}

Argument Subcommand::format_option(const std::string& help, const std::vector<std::string>& more_formats) {
    std::vector<std::string> formats = table_formats;
    formats.insert(formats.end(), more_formats.begin(), more_formats.end());
    return {"--format", &format_, help, "", formats};
}

Argument Subcommand::language_option(const std::string& help) {
    return {"--lang", &language_, help, "", {"en", "fa"}};
}

Argument Subcommand::party_option(const std::string& help) {
    return {"--party", &party_, help, "CODE"};
}

Argument Subcommand::kind_option() {
    return {"--kind", &kind_, "The party's kind, such as plant or buyer, where two share a code", "KIND"};
}

Argument Subcommand::top_option(const std::string& things) {
    return {"--top", &top_,
            "How many " + things + " to list; without it, 20 in a table and all in CSV or JSON", "N|all"};
}

std::optional<Month> Subcommand::given_month() const {
    return month_.empty() ? std::nullopt : std::optional(month_argument(month_));
}

Value Subcommand::party() const {
    return party_.empty() ? Value() : normal_code(party_);
}

Value Subcommand::owner() const {
    return owner_.empty() ? Value() : normal_code(owner_);
}

Value Subcommand::top(const std::string& things) const {
    if (top_.empty() && is_for_terminal()) {
        return "20";
    }
    return top_ == "all" ? Value() : number_option("--top", top_, "a number of " + things + ", or all");
}

Value Subcommand::run_argument(const std::string& name, const std::string& text,
                               const std::optional<Month>& month) const {
    if (text.empty() && name.starts_with('-')) {
        return std::nullopt;
    }
    if (text != "last") {
        return whole_number_argument(name, text, "a run's number, or last");
    }
    Value last =
        database().value("SELECT max(run) FROM $own.runs WHERE month = coalesce($1, month)", {month});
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

Table Subcommand::translated(Table table) const {
    return wants_persian_labels() ? in_persian(std::move(table), catalog()) : std::move(table);
}

void Subcommand::print(Table table) const {
    if (!is_for_terminal()) {
        print_bytes(formatted(table, format_));
    } else if (!table.rows.empty()) {
        print_bytes(as_text(translated(with_missing_numbers_as("", std::move(table)))));
    }
}

void Subcommand::print_with_unknowns(Table table) const {
    print(is_for_terminal() ? with_missing_numbers_as(say_({"unknown", "نامعلوم"}), std::move(table))
                            : std::move(table));
}

std::string Subcommand::list_of_findings(Month month) const {
    return database().is_party ? "gridsettle_party.findings" : "gridsettle check " + month.text();
}

// A month may have thousands with one code, so all but the first few of each are only counted.
void Subcommand::print_warnings(const ResultRows& warnings, Month month) const {
    constexpr std::ptrdiff_t most_of_a_code = 3;
    for (const ResultRows& alike : warnings.groups({"code"})) {
        const std::string code = alike.front().text("code");
        for (std::ptrdiff_t place = 0; place < std::min(std::ssize(alike), most_of_a_code); ++place) {
            remark(one_warning, for_terminal(alike[place].text(say_({"message", "message_fa"}))), code);
        }
        if (std::ssize(alike) > most_of_a_code) {
            remark(further_warnings, say_.number(std::ssize(alike) - most_of_a_code), list_of_findings(month),
                   code);
        }
    }
}

}  // namespace gridsettle::loaders
