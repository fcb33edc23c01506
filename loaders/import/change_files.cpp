#include "import/change_files.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "import/record_table.h"
#include "values/limits.h"

namespace gridsettle::loaders {
namespace {

class ChangeFiles {
public:
    ChangeFiles(const std::vector<Dataset>& datasets, const ReadingOptions& options)
        : datasets_(datasets), options_(options) {}

    void read(const SourceChoice& choice, bool are_removed) {
        const Sources sources = find_sources(choice, datasets_, options_, faults_);
        for (const std::string& note : sources.notes) {
            fmt::print(stderr, "note: {}\n", note);
        }
        for (const Layout& layout : sources.layouts) {
            used_flags_.insert(layout.used_flags.begin(), layout.used_flags.end());
            if (layout.dataset->is_hourly) {
                faults_.add({layout.sheet.label, 0,
                             fmt::format("it holds {}, and what-if changes an hourly dataset only by --rules",
                                         layout.dataset->name)});
            } else {
                add_rows(layout.dataset->name, all_records(layout, faults_, allowance_), are_removed);
            }
        }
    }

    std::string json() const {
        if (faults_.count() > 0) {
            fmt::print(stderr, "{}", faults_.text());
            throw Refusal("nothing is computed, because the changes cannot be read");
        }
        if (rows_.empty()) {
            throw Refusal("there are no changes: no file or sheet that is named after a dataset has a row");
        }
        options_.require_all_used(used_flags_);
        std::vector<std::string> members;
        members.reserve(rows_.size());
        for (const auto& [dataset, rows] : rows_) {
            members.push_back(fmt::format(R"("{}": [{}])", dataset, fmt::join(rows, ", ")));
        }
        return fmt::format("{{{}}}", fmt::join(members, ", "));
    }

private:
    // Two sheets of one dataset may have different columns, so each row is an object by itself.
    void add_rows(const std::string& dataset, Table table, bool are_removed) {
        if (are_removed) {
            table.headings.push_back({"remove", true});  // written without quotes, as a number is
        }
        for (auto& row : table.rows) {
            if (are_removed) {
                row.emplace_back("true");
            }
            rows_[dataset].push_back(as_json_object(table.headings, row));
        }
    }

    const std::vector<Dataset>& datasets_;
    const ReadingOptions& options_;
    Faults faults_;
    Allowance allowance_{"changes", most_changed_rows, most_changed_bytes};
    std::set<std::string> used_flags_;
    std::map<std::string, std::vector<std::string>> rows_;
};

}  // namespace

std::string read_changes(const SourceChoice& choice, const std::vector<std::string>& removed_paths,
                         const std::vector<Dataset>& datasets, const ReadingOptions& options) {
    ChangeFiles files(datasets, options);
    if (!choice.paths.empty()) {
        files.read(choice, false);
    }
    if (!removed_paths.empty()) {
        SourceChoice removed = choice;
        removed.paths = removed_paths;
        files.read(removed, true);
    }
    return files.json();
}

}  // namespace gridsettle::loaders
