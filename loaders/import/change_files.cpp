#include "import/change_files.h"

#include <fmt/format.h>

#include "import/record_table.h"
#include "values/limits.h"

namespace gridsettle::loaders {
namespace {

// Two sheets of one dataset may have different columns, so each row is an object by itself.
void add_rows(std::vector<std::string>& objects, Table table, bool are_removed) {
    if (are_removed) {
        table.headings.push_back({"remove", true});  // written without quotes, as a number is
    }
    for (auto& row : table.rows) {
        row.resize(table.headings.size(), "true");
        objects.push_back(as_json_object(table.headings, row));
    }
}

}  // namespace

std::string read_changes(SourceChoice choice, const std::vector<std::string>& removed_paths,
                         const std::vector<Dataset>& datasets, const ReadingOptions& options) {
    Faults faults;
    Allowance allowance{"changes", most_changed_rows, most_changed_bytes};
    std::set<std::string> used_flags;
    std::map<std::string, std::vector<std::string>> objects;
    for (const bool are_removed : {false, true}) {
        choice.paths = are_removed ? removed_paths : choice.paths;
        const Sources sources =
            choice.paths.empty() ? Sources() : find_sources(choice, datasets, options, faults);
        for (const std::string& note : sources.notes) {
            fmt::print(stderr, "note: {}\n", note);
        }
        for (const Layout& layout : sources.layouts) {
            used_flags.insert(layout.used_flags.begin(), layout.used_flags.end());
            if (layout.dataset->is_hourly) {
                faults.add({layout.sheet.label, 0,
                            fmt::format("it holds {}, and what-if changes an hourly dataset only by --rules",
                                        layout.dataset->name)});
            } else if (Table table = all_records(layout, faults, allowance); !table.rows.empty()) {
                add_rows(objects[layout.dataset->name], std::move(table), are_removed);
            }
        }
    }
    if (faults.count() > 0) {
        fmt::print(stderr, "{}", faults.text());
        throw Refusal("nothing is computed, because the changes cannot be read");
    }
    if (objects.empty()) {
        throw Refusal("there are no changes: no file or sheet that is named after a dataset has a row");
    }
    options.require_all_used(used_flags);
    std::vector<std::string> members;
    members.reserve(objects.size());
    for (const auto& [dataset, rows] : objects) {
        members.push_back(fmt::format(R"("{}": [{}])", dataset, joined(rows, ", ")));
    }
    return fmt::format("{{{}}}", joined(members, ", "));
}

}  // namespace gridsettle::loaders
