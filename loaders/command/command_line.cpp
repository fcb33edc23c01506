// Runs the subcommand that the arguments name, and reports any error on standard error.
#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>

#include "command/subcommand.h"

namespace gridsettle::loaders {
namespace {

// The headings of --help, with the subcommands that each lists.
const std::vector<std::pair<std::string, std::vector<std::string>>> groups{
    {"Get started", {"init", "sample", "template"}},
    {"Load inputs", {"load", "load-rates", "loads", "undo"}},
    {"Check a month", {"status", "check", "accept"}},
    {"Read a bill", {"statement", "explain", "why", "costly-hours", "reconcile"}},
    {"Plan ahead", {"estimate", "what-if", "scenarios", "plan"}},
    {"Issue and correct", {"settle", "publish", "pending", "changes"}},
    {"Post and close", {"balance", "journal", "close", "reopen"}},
    {"Watch and audit", {"health", "runs", "verify"}},
};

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
        option->type_name(joined(argument.choices, "|"));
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
    parser->footer("Example:\n  " + joined(usage.examples, "\n  "));
    return parser;
}

ExitStatus parse_and_run(int argc, char** argv) {
    CLI::App app("Settles Iran's wholesale electricity market inside PostgreSQL.", "gridsettle");
    app.set_version_flag("-V,--version", "gridsettle " GRIDSETTLE_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(34);
    std::string database;
    add_database_option(app, database);

    // Owned here, so that a connection is closed before the libraries that it uses shut down.
    std::map<std::string, std::unique_ptr<Subcommand>> by_name;
    for (std::unique_ptr<Subcommand>& subcommand : subcommands()) {
        const std::string name = subcommand->usage().name;
        by_name[name] = std::move(subcommand);
    }
    for (const auto& [task, names] : groups) {
        for (const std::string& name : names) {
            add_database_option(*add_subcommand(app, by_name.at(name)->usage())->group(task), database);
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
    if (app.get_subcommands().empty()) {
        fmt::print(stderr, "{}", app.help());
        return ExitStatus::wrong_usage;
    }
    return by_name.at(app.get_subcommands().front()->get_name())->run_on(database);
}

int report(const std::exception& error, ExitStatus status) {
    std::fflush(stdout);
    std::fprintf(stderr, "gridsettle: %s\n", error.what());
    return static_cast<int>(status);
}

}  // namespace
}  // namespace gridsettle::loaders

int main(int argc, char** argv) {
    using namespace gridsettle::loaders;
    try {
        const ExitStatus status = parse_and_run(argc, argv);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            throw Refusal("the output could not be written");
        }
        return static_cast<int>(status);
    } catch (const WrongUsage& error) {
        return report(error, ExitStatus::wrong_usage);
    } catch (const Unreachable& error) {
        return report(error, ExitStatus::unreachable);
    } catch (const std::exception& error) {
        return report(error, ExitStatus::refused);
    }
}
