#include "import/loading/sources.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "import/template_marks.h"

namespace gridsettle::loaders {
namespace {

namespace fs = std::filesystem;

// How to read a sheet: as the command line says, or as a section of the profile does.
struct Instruction {
    const Dataset* dataset = nullptr;
    ReadingOptions options;
    const ProfileSection* section = nullptr;
    bool has_matched = false;
    // Nothing until a sheet has been read with it.
    std::optional<std::set<std::string>> used_flags = {};
};

class SourceSearch {
public:
    SourceSearch(const SourceChoice& choice, const std::vector<Dataset>& datasets,
                 const ReadingOptions& options, Faults& faults)
        : choice_(choice),
          datasets_(datasets),
          faults_(faults),
          by_flags_{dataset_given("--as", choice.dataset), options} {
        for (const ProfileSection& section : choice.profile) {
            const Dataset* dataset = dataset_given(section.label + ": as", section.dataset);
            by_profile_.push_back(
                {dataset != nullptr ? dataset : by_flags_.dataset, section.options_over(options), &section});
        }
    }

    Sources run() {
        for (const std::string& path : choice_.paths) {
            std::error_code ignored;
            if (path != "-" && fs::is_directory(path, ignored)) {
                add_folder(path);
            } else {
                add_file(path, true);
            }
        }
        check_profile();
        return std::move(found_);
    }

private:
    std::string suggestion(const std::string& name) const {
        const Dataset* near = dataset_nearly_named(name, datasets_);
        return near != nullptr ? fmt::format(" (did you mean {}?)", near->name)
                               : " (gridsettle template writes one file for each)";
    }

    const Dataset* dataset_given(const std::string& option, const std::string& name) const {
        const NamedDataset named = dataset_named(name, datasets_);
        if (!name.empty() && (named.dataset == nullptr || !named.rest.empty())) {
            throw WrongUsage(bad_value_text(option, name, "a dataset" + suggestion(name)));
        }
        return named.dataset;
    }

    std::vector<Instruction*> profile_for(const std::string& path) {
        std::vector<Instruction*> matching;
        for (Instruction& instruction : by_profile_) {
            if (path != "-" && instruction.section->matches_file(path)) {
                matching.push_back(&instruction);
            }
        }
        return matching;
    }

    // A month may lack one of its exports, so a section without a file is only noted.
    void check_profile() {
        for (const Instruction& instruction : by_profile_) {
            const ProfileSection& section = *instruction.section;
            if (!instruction.has_matched) {
                found_.notes.push_back(
                    fmt::format("{}: no file or sheet matches [{}]", section.label, section.file_pattern));
            }
            try {
                if (instruction.used_flags && faults_.count() == 0) {
                    section.options.require_all_used(*instruction.used_flags);
                }
            } catch (const WrongUsage& wrong) {
                throw WrongUsage(fmt::format("{}: {}", section.label, wrong.what()));
            }
        }
    }

    void skip(const std::string& label, std::string_view reason) {
        found_.notes.push_back(fmt::format("{}: skipped, {}", label, reason));
    }

    void add_folder(const fs::path& folder) {
        std::vector<fs::path> entries{fs::directory_iterator(folder), fs::directory_iterator()};
        std::ranges::sort(entries);
        for (const fs::path& entry : entries) {
            if (const std::optional<std::string_view> reason = why_stray(entry)) {
                skip(entry, *reason);
            } else {
                add_file(entry, false);
            }
        }
    }

    // A section such as [*] gives options to the files that are loaded anyway, and brings in no others.
    bool is_named_by_profile(const fs::path& entry) {
        const std::vector<Instruction*> matching = profile_for(entry);
        return std::ranges::any_of(matching, [](const Instruction* instruction) {
            return !instruction->section->dataset.empty() || instruction->section->skips;
        });
    }

    std::optional<std::string_view> why_stray(const fs::path& entry) {
        const std::string name = entry.filename();
        const std::string bare = bare_file_name(entry);
        const std::string extension = name.substr(bare.size());
        std::error_code ignored;
        if (name.starts_with('.') || name.starts_with('~')) {
            return "a lock file or a hidden one";
        }
        if (fs::is_directory(entry, ignored)) {
            return "a folder inside the folder; name it to load it";
        }
        const bool is_ordinary = !name.ends_with('~') && !fs::is_other(entry, ignored);
        if (is_ordinary && is_named_by_profile(entry)) {
            return std::nullopt;
        }
        if (!is_ordinary ||
            !is_spelled(extension, "csv|tsv|txt|tab|csv.gz|tsv.gz|txt.gz|gz|xlsx|xlsm|xls|ods|xlsb|zip")) {
            return "not a table by its extension";
        }
        const bool has_fitting_name = dataset_named(bare, datasets_).dataset != nullptr ||
                                      dataset_nearly_named(bare, datasets_) != nullptr;
        if (has_fitting_name || is_spelled(extension, "xlsx|xlsm") ||
            (is_spelled(extension, "xls") && is_workbook(entry)) ||
            (by_flags_.dataset != nullptr && !is_spelled(extension, "txt|zip"))) {
            return std::nullopt;
        }
        if (is_spelled(extension, "xls|ods|xlsb")) {
            return "not a kind of workbook that is read; save it as an Excel Workbook (.xlsx)";
        }
        if (holds_data(entry)) {
            return std::nullopt;
        }
        return "its name is not a dataset's; to load it, name it and say --as DATASET";
    }

    bool holds_data(const fs::path& entry) const {
        try {
            const std::vector<Sheet> sheets = open_sheets(entry, by_flags_.options.encoding);
            return std::ranges::any_of(
                sheets, [&](const Sheet& sheet) { return dataset_of_header(sheet, datasets_) != nullptr; });
        } catch (const Unreadable&) {
            return false;
        }
    }

    // A month must not be settled without a file that merely has another name.
    void skip_unless_data(const Sheet& sheet, const std::string& reason) {
        if (const Dataset* dataset = dataset_of_header(sheet, datasets_)) {
            faults_.add({sheet.label, 0, say_(fault_words::misnamed, dataset->name)});
            found_.refused_datasets.insert(dataset->name);
        } else {
            skip(sheet.label, reason);
        }
    }

    // A file is opened once, for all its sections.
    std::string encoding_by(const std::vector<Instruction*>& sections) const {
        std::set<std::string> encodings;
        for (const Instruction* instruction : sections) {
            encodings.insert(instruction->section->options.encoding);
        }
        encodings.erase("");
        if (encodings.size() > 1) {
            throw Unreadable("the sections of the profile give it different encodings");
        }
        return encodings.empty() ? by_flags_.options.encoding : *encodings.begin();
    }

    void add_file(const std::string& path, bool was_named) {
        const std::size_t before = found_.layouts.size() + faults_.count();
        const std::string label = path == "-" ? "standard input" : path;
        const std::vector<Instruction*> sections = profile_for(path);
        for (Instruction* instruction : sections) {
            if (instruction->section->skips && instruction->section->sheet_pattern.empty()) {
                instruction->has_matched = true;
                skip(label, "as the profile says");
                return;
            }
        }
        try {
            const std::vector<Sheet> sheets = open_sheets(path, encoding_by(sections));
            const auto is_visible = [](const Sheet& sheet) { return !sheet.is_hidden; };
            const bool has_one_sheet = std::ranges::count_if(sheets, is_visible) == 1;
            for (const Sheet& sheet : sheets) {
                if (choice_.sheet.empty() || sheet.name.empty() ||
                    folded(sheet.name) == folded(choice_.sheet)) {
                    add_as_instructed(sheet, sections, has_one_sheet || !choice_.sheet.empty(), was_named);
                }
            }
            if (was_named && found_.layouts.size() + faults_.count() == before) {
                throw Unreadable(
                    say_(choice_.sheet.empty() ? fault_words::no_sheet : fault_words::no_named_sheet,
                         in_quotes(choice_.sheet)));
            }
        } catch (const Unreadable& fault) {
            faults_.add(label, fault);
            if (const Dataset* dataset = dataset_named(bare_file_name(path), datasets_).dataset) {
                found_.refused_datasets.insert(dataset->name);
            }
        }
    }

    // Once for each section of the profile that matches the sheet, or else by the flags alone.
    void add_as_instructed(const Sheet& sheet, std::vector<Instruction*> instructions, bool is_only_sheet,
                           bool was_named) {
        std::erase_if(instructions,
                      [&](const Instruction* one) { return !one->section->matches_sheet(sheet.name); });
        bool is_skipped = false;
        bool is_asked_for = !choice_.sheet.empty();
        for (Instruction* instruction : instructions) {
            instruction->has_matched = true;
            is_skipped = is_skipped || instruction->section->skips;
            is_asked_for =
                is_asked_for ||
                (!sheet.name.empty() && folded(instruction->section->sheet_pattern) == folded(sheet.name) &&
                 instruction->section->sheet_pattern.find('*') == std::string::npos);
        }
        if (is_skipped) {
            skip(sheet.label, "as the profile says");
        } else if (sheet.is_hidden && !is_asked_for) {
            skip(sheet.label, "it is hidden; to load it, name it with --sheet");
        } else if (instructions.empty()) {
            add_sheet(sheet, by_flags_, is_only_sheet, was_named);
        } else {
            for (Instruction* instruction : instructions) {
                add_sheet(sheet, *instruction, is_only_sheet || !instruction->section->sheet_pattern.empty(),
                          was_named);
            }
        }
    }

    void add_sheet(const Sheet& sheet, Instruction& instruction, bool is_only_sheet, bool was_named) {
        const NamedDataset by_sheet = dataset_named(sheet.name, datasets_);
        const NamedDataset by_file = dataset_named(sheet.file_name, datasets_);
        const Dataset* dataset = instruction.dataset != nullptr ? instruction.dataset
                                 : by_sheet.dataset != nullptr  ? by_sheet.dataset
                                                                : by_file.dataset;
        const std::string& own_name = sheet.name.empty() ? sheet.file_name : sheet.name;
        if (dataset == nullptr && is_printed_bill(sheet)) {
            skip(sheet.label, "it is for gridsettle reconcile");
        } else if (dataset == nullptr) {
            if ((was_named && is_only_sheet) || dataset_nearly_named(own_name, datasets_) != nullptr) {
                faults_.add(
                    {sheet.label, 0,
                     own_name.empty()
                         ? "it has no name to tell the dataset by; say which it holds with --as DATASET"
                         : say_(fault_words::no_dataset, in_quotes(own_name), suggestion(own_name))});
            } else {
                skip_unless_data(sheet, "its name is not a dataset's");
            }
        } else if (!is_only_sheet && by_sheet.dataset != dataset &&
                   (by_sheet.dataset != nullptr || !has_header(sheet, *dataset, instruction.options))) {
            const std::string reason = "it does not hold " + dataset->name;
            if (instruction.dataset != nullptr) {  // the user has asked for that dataset alone
                skip(sheet.label, reason);
            } else {
                skip_unless_data(sheet, reason);
            }
        } else {
            Tokens name_words = by_sheet.dataset != nullptr ? by_sheet.rest : words_of(sheet.name);
            const Tokens of_file = by_file.dataset != nullptr ? by_file.rest : words_of(sheet.file_name);
            name_words.insert(name_words.end(), of_file.begin(), of_file.end());
            add_layout(sheet, *dataset, name_words, instruction);
        }
    }

    void add_layout(const Sheet& sheet, const Dataset& dataset, const Tokens& name_words,
                    Instruction& instruction) {
        const std::size_t faults_before = faults_.count();
        if (std::optional<Layout> layout =
                find_layout(sheet, dataset, name_words, instruction.options, faults_)) {
            instruction.used_flags = instruction.used_flags.value_or(layout->used_flags);
            instruction.used_flags->insert(layout->used_flags.begin(), layout->used_flags.end());
            found_.layouts.push_back(std::move(*layout));
        } else if (faults_.count() > faults_before) {
            found_.refused_datasets.insert(dataset.name);
        } else if (sheet.name.empty()) {
            throw Unreadable("it is empty; expected at least a header",
                             "فایل خالی است؛ دست‌کم سطر عنوان لازم است");
        } else {
            skip(sheet.label, "it is empty");
        }
    }

    const SourceChoice& choice_;
    const std::vector<Dataset>& datasets_;
    Faults& faults_;
    Instruction by_flags_;
    Voice say_ = by_flags_.options.say;
    std::vector<Instruction> by_profile_;
    Sources found_;
};

}  // namespace

Sources find_sources(const SourceChoice& choice, const std::vector<Dataset>& datasets,
                     const ReadingOptions& options, Faults& faults) {
    return SourceSearch(choice, datasets, options, faults).run();
}

}  // namespace gridsettle::loaders
