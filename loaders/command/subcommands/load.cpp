#include <algorithm>

#include "command/after_load.h"
#include "command/load_report.h"
#include "command/subcommand.h"
#include "import/loading/datasets.h"
#include "import/loading/load_all.h"
#include "import/loading/sources.h"

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase refused_for_faults{"nothing was loaded, because of {}", "به علت {}، چیزی بارگذاری نشد"};
constexpr Phrase refused_for_many{"nothing was loaded; these are the first {} faults", "چیزی بارگذاری نشد؛ این‌ها {} خطای نخست است"};
constexpr Phrase nothing_to_load{
    "there is nothing to load: no file or sheet is named after a dataset, as plants.csv is",
    "چیزی برای بارگذاری نیست: هیچ فایل یا برگه‌ای هم‌نام یک جدول ورودی، مانند plants.csv، نیست"};
constexpr Phrase load_was_dry{"This is a dry run: nothing is changed.", "این اجرا آزمایشی بود و چیزی تغییر نکرد."};
// clang-format on

void print_notes(const std::vector<std::string>& notes) {
    for (const std::string& note : notes) {
        fmt::print(stderr, "note: {}\n", note);
    }
}

[[noreturn]] void refuse_load(const Faults& faults, const Voice& say) {
    fmt::print(stderr, "{}", faults.text());
    throw Refusal(faults.are_enough()
                      ? say(refused_for_many, say.number(Faults::most_shown))
                      : say(refused_for_faults,
                            say.count(static_cast<std::int64_t>(faults.count()), {"fault", "خطا"})));
}

void commit_load(Database& database, const std::vector<DatasetLoad>& loads) {
    for (const DatasetLoad& load : loads) {
        database.query("SELECT gridsettle_internal.refresh_statistics($1, $2)",
                       {load.dataset->name, std::to_string(load.counts.added + load.counts.removed)});
    }
    database.commit();
}

class Load : public Subcommand {
public:
    Usage usage() override {
        return Usage{
            "load",
            "Load CSV files, workbooks or folders of them, in one transaction",
            {"gridsettle load month/", "gridsettle load exports/ --profile monthly.ini",
             "gridsettle load commitments.csv --replace 1402/07 --where plant=0101",
             "gridsettle load export.xlsx --as unit_hours --quantity energy_mwh --set plant=0101 --dry-run"},
            {{"PATH", &choice_.paths, "Files named after their datasets, folders, or - for standard input"},
             {"--as", &choice_.dataset, "The dataset that the files hold, whatever their names", "DATASET"},
             {"--sheet", &choice_.sheet, "Load only this sheet of a workbook", "NAME"},
             {"--profile", &profile_path_,
              "A file that gives options to each file or sheet, by a pattern of its name", "FILE"},
             {"--replace", &replace_, "Also remove that period's rows which the files no longer have",
              "DAY|MONTH"},
             {"--where", &conditions_, "Limit --replace to rows with this value", "COLUMN=VALUE"},
             {"--dry-run", &is_dry_run_,
              "Say how each file is understood, show its first rows and what would change, and change nothing"},
             {"--note", &note_, "Why the load is made, for the history", "TEXT"},
             language_option("The language of the summary and of the commonest faults")},
            "gridsettle_loader"}
            .with(options_.arguments());
    }

    ExitStatus run() override {
        const std::optional<Replacement> replacement = requested_replacement();
        if (!profile_path_.empty()) {
            choice_.profile = read_profile(profile_path_);
        }
        const std::vector<Dataset> datasets = read_datasets(database());
        options_.is_stored = stored_codes(database_name_);
        options_.say = say_;

        Faults faults(say_);
        const Sources sources = find_sources(choice_, datasets, options_, faults);
        print_notes(sources.notes);
        if (faults.count() == 0) {
            check_request(sources.layouts, replacement);
        }

        const auto began = std::chrono::steady_clock::now();
        database().begin();
        const Value load = database().value("SELECT gridsettle_internal.open_load(nullif($1, ''))", {note_});
        LoadContext context{database(), replacement, faults, sources.refused_datasets};
        const std::vector<DatasetLoad> loads = load_all(context, datasets, sources.layouts);
        print_notes(notes_of(loads));
        if (is_dry_run_) {
            print_explanations(loads);
        }
        if (faults.count() > 0) {
            refuse_load(faults, say_);
        }
        if (is_dry_run_) {
            remark(load_was_dry);
        } else {
            commit_load(database(), loads);
        }
        fmt::print("{}", as_text(row_counts(loads, say_)));
        if (!is_dry_run_) {
            after_load(database(), load.value(), began, say_);
        }
        return ExitStatus::done;
    }

private:
    std::optional<Replacement> requested_replacement() const {
        if (!replace_.empty()) {
            return Replacement(period_argument("--replace", replace_), conditions_);
        }
        if (!conditions_.empty()) {
            throw WrongUsage("--where only limits --replace, which is not given");
        }
        return std::nullopt;
    }

    void check_request(const std::vector<Layout>& layouts,
                       const std::optional<Replacement>& replacement) const {
        if (layouts.empty()) {
            throw Refusal(say_(nothing_to_load));
        }
        std::set<std::string> used_flags;
        for (const Layout& layout : layouts) {
            used_flags.insert(layout.used_flags.begin(), layout.used_flags.end());
        }
        options_.require_all_used(used_flags);
        const auto is_covered = [&](const Layout& layout) { return replacement->covers(*layout.dataset); };
        if (replacement && std::none_of(layouts.begin(), layouts.end(), is_covered)) {
            throw WrongUsage("--where names a column that none of the loaded datasets has");
        }
    }

    static void print_explanations(const std::vector<DatasetLoad>& loads) {
        for (const DatasetLoad& load : loads) {
            for (const SheetReport& report : load.reports) {
                fmt::print("{}", explanation(report));
            }
        }
    }

    SourceChoice choice_;
    ReadingOptions options_;
    std::string profile_path_;
    std::string replace_;
    std::vector<std::string> conditions_;
    std::string note_;
    bool is_dry_run_ = false;
};

const Listed<Load> load_entry;

}  // namespace
}  // namespace gridsettle::loaders
