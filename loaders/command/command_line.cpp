#include "command/command_line.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cctype>
#include <cstdio>
#include <memory>

#include "base/database/database.h"
#include "base/output/table.h"
#include "command/subcommands/all.h"

namespace gridsettle::loaders {
namespace {

CLI::Option* add_target(CLI::App& app, const Argument& argument) {
    if (auto* const* text = std::get_if<std::string*>(&argument.target)) {
        return app.add_option(argument.name, **text, argument.help)->capture_default_str();
    }
    if (auto* const* list = std::get_if<std::vector<std::string>*>(&argument.target)) {
        return app.add_option(argument.name, **list, argument.help);
    }
    return app.add_flag(argument.name, *std::get<bool*>(argument.target), argument.help);
}

void add_argument(CLI::App& app, const Argument& argument) {
    CLI::Option* option = add_target(app, argument)->type_name(argument.value_name);
    if (!argument.choices.empty()) {
        option->check(CLI::IsMember(argument.choices).description(""));
        option->type_name(fmt::format("{}", fmt::join(argument.choices, "|")));
    }
    if (argument.name.starts_with('-')) {
        // Otherwise an option that can be repeated would swallow the paths after it.
        option->allow_extra_args(false);
    } else {
        option->required(!argument.is_optional);
    }
}

void add_database_option(CLI::App& app, std::string& database) {
    app.add_option("-d,--dbname", database,
                   "The database, by name or URI; the PG* variables apply as in psql")
        ->type_name("DATABASE");
}

CLI::App* add_subcommand(CLI::App& app, const Usage& usage) {
    CLI::App* parser = app.add_subcommand(usage.name, usage.summary);
    for (const Argument& argument : usage.arguments) {
        add_argument(*parser, argument);
        const auto offers = [&](const std::string& format) {
            return std::ranges::count(argument.choices, format) > 0;
        };
        if (std::ranges::all_of(table_formats, offers)) {
            add_argument(*parser, {"--bom", &csv_has_byte_order_mark,
                                   "Begin CSV with the mark by which Excel knows UTF-8"});
        }
    }
    parser->footer(fmt::format("Example:\n  {}", fmt::join(usage.examples, "\n  ")));
    return parser;
}

// --change-issued is change_issued in SQL, and RUN is run.
std::string name_in_sql(const Argument& argument) {
    std::string name = argument.name.substr(argument.name.find_first_not_of('-'));
    std::ranges::transform(name, name.begin(), [](unsigned char letter) {
        return static_cast<char>(letter == '-' ? '_' : std::tolower(letter));
    });
    return name == "kind" ? "party_kind" : name;
}

// The staff's roles reach the data of every party, so a party is never sent to ask for one.
std::string advice_on_rights(const Usage& usage, const std::string& database) {
    if (Database(database).holds("SELECT EXISTS (TABLE gridsettle_party.my_parties)")) {
        return fmt::format(
            "{} works on the data of all parties, so it is for the operator's staff. Read your own rows "
            "with SQL in the schema gridsettle_party, such as TABLE gridsettle_party.issued_lines",
            usage.name);
    }
    return fmt::format(
        "{} needs a member of the role {}, and that is for the operator's staff. A party asks the operator "
        "for grant_party instead, and then reads its own rows in the schema gridsettle_party",
        usage.name, usage.role);
}

ExitStatus run_subcommand(Subcommand& subcommand, const std::string& database) {
    const Usage usage = subcommand.usage();
    for (const Argument& argument : usage.arguments) {
        name_argument(name_in_sql(argument), argument.name);
    }
    try {
        return subcommand.run(database);
    } catch (const DatabaseError& error) {
        if (error.sqlstate != "42501") {  // insufficient_privilege
            throw;
        }
        throw Refusal(fmt::format("{}; {}", error.what(), advice_on_rights(usage, database)));
    }
}

ExitStatus parse_and_run(int argc, char** argv) {
    CLI::App app("Settles Iran's wholesale electricity market inside PostgreSQL.", "gridsettle");
    app.set_version_flag("-V,--version", "gridsettle " GRIDSETTLE_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(34);
    std::string database;
    add_database_option(app, database);

    std::shared_ptr<Subcommand> chosen;
    for (const SubcommandGroup& group : subcommand_groups()) {
        for (const auto& make : group.makers) {
            const std::shared_ptr<Subcommand> subcommand = make();
            CLI::App* parser = add_subcommand(app, subcommand->usage())->group(group.task);
            add_database_option(*parser, database);
            parser->callback([&chosen, subcommand] { chosen = subcommand; });
        }
    }
    app.footer(
        "Example:\n  gridsettle init && gridsettle load month/ && gridsettle statement 1402/07\n\n"
        "Exit status: 0 done, 1 refused input or blockers, 2 wrong usage, 3 database unreachable.");

    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return ExitStatus::done;
    } catch (const CLI::ParseError& error) {
        const std::vector<CLI::App*> named = app.get_subcommands();
        throw WrongUsage(fmt::format("{}; see gridsettle {}--help", error.what(),
                                     named.empty() ? "" : named.front()->get_name() + " "));
    }
    if (chosen == nullptr) {
        fmt::print(stderr, "{}", app.help());
        return ExitStatus::wrong_usage;
    }
    return run_subcommand(*chosen, database);
}

ExitStatus report(const std::exception& error, ExitStatus status) {
    std::fflush(stdout);
    std::fprintf(stderr, "gridsettle: %s\n", error.what());
    return status;
}

}  // namespace

ExitStatus run_command_line(int argc, char** argv) {
    try {
        const ExitStatus status = parse_and_run(argc, argv);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            throw Refusal("the output could not be written");
        }
        return status;
    } catch (const WrongUsage& error) {
        return report(error, ExitStatus::wrong_usage);
    } catch (const Unreachable& error) {
        return report(error, ExitStatus::unreachable);
    } catch (const std::exception& error) {
        return report(error, ExitStatus::refused);
    }
}

}  // namespace gridsettle::loaders
