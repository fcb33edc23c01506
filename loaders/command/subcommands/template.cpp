#include "command/subcommand.h"
#include "documents/templates.h"

namespace gridsettle::loaders {
namespace {

class Template : public Subcommand {
public:
    Template() { format_ = "csv"; }

    Usage usage() override {
        return {
            "template",
            "Write files to fill in, or one workbook, with the labels and units of the datasets",
            {"gridsettle template . --for factory --format xlsx --lang fa",
             "gridsettle template inputs --for customer --format xlsx --lang fa",
             "gridsettle template inputs"},
            {{"DIR", &folder_, "The folder to write to; it is made if need be"},
             {"--for",
              &user_,
              "Only the sheets that this user fills in, each with an example. A factory gets the one sheet that reconcile checks",
              "",
              {"factory", "customer", "plant", "operator"}},
             {"--format",
              &format_,
              "A file for each dataset, or a workbook with a sheet for each",
              "",
              {"csv", "xlsx"}},
             language_option("The language of the labels")}};
    }

    ExitStatus run() override {
        const Language language = say_.language();
        std::vector<std::pair<std::filesystem::path, std::string>> files;
        if (user_ == "factory") {
            files.emplace_back(new_file("bills." + format_), bill_sheet_template(format_, language));
        } else if (format_ == "xlsx") {
            files.emplace_back(new_file("inputs.xlsx"),
                               workbook_template(template_sheets(database(), user_, language), language));
        } else {
            for (const TemplateSheet& sheet : template_sheets(database(), user_, language)) {
                files.emplace_back(new_file(sheet.file_name + ".csv"), csv_template(sheet, language));
            }
        }
        make_folder(folder_);
        for (const auto& [path, bytes] : files) {
            write_file(path, bytes);
            fmt::print("{}\n", path.string());
        }
        return ExitStatus::done;
    }

private:
    // One that is there may have been filled in.
    std::filesystem::path new_file(const std::string& name) const {
        std::filesystem::path path = std::filesystem::path(folder_) / name;
        if (std::filesystem::exists(path)) {
            throw Refusal(fmt::format("{} exists already, so nothing was written; choose another folder",
                                      path.string()));
        }
        return path;
    }

    std::string folder_;
    std::string user_;
};

const Listed<Template> template_entry;

}  // namespace
}  // namespace gridsettle::loaders
