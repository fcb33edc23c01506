// An .xlsx file: a zip archive of XML parts (ECMA-376).
#include <fmt/format.h>
#include <zip.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <utility>

#include "import/readers/workbook.h"
#include "import/readers/xlsx_sheet_reader.h"

namespace gridsettle::loaders {
namespace {

// Programs on Windows may write a part's name with backslashes, and in any case.
std::string part_key(std::string_view name) {
    std::string key(name.substr(0, 255));
    std::replace(key.begin(), key.end(), '\\', '/');
    std::ranges::transform(key, key.begin(), [](unsigned char letter) { return std::tolower(letter); });
    return key;
}

[[noreturn]] void refuse_other_archive() {
    throw Unreadable(
        "it is a zip archive, but no .xlsx workbook; unpack it, or if it is a spreadsheet, save it as an Excel Workbook (.xlsx)",
        "فایل فشرده است و xlsx نیست؛ آن را از حالت فشرده خارج کنید، یا اگر صفحه‌گسترده است در قالب xlsx ذخیره کنید");
}

class PartBytes : public ByteStream {
public:
    PartBytes(zip_t* archive, std::uint64_t entry, const std::string& part)
        : file_(zip_fopen_index(archive, entry, 0), zip_fclose) {
        if (!file_ || zip_stat_index(archive, entry, 0, &declared_) != 0) {
            throw Unreadable(fmt::format("the workbook is damaged: {}: {}", part, zip_strerror(archive)));
        }
        check_unpacked_size(declared_.size, declared_.comp_size);
    }

    std::string_view read() override {
        const zip_int64_t length = zip_fread(file_.get(), piece_.data(), piece_.size());
        if (length < 0) {
            throw Unreadable(fmt::format("the workbook is damaged: {}", zip_file_strerror(file_.get())));
        }
        unpacked_ += length;
        if (unpacked_ > declared_.size) {
            throw Unreadable("the workbook is damaged: a part is larger than it says");
        }
        return {piece_.data(), static_cast<std::size_t>(length)};
    }

    double fraction_read() const override {
        return static_cast<double>(unpacked_) / static_cast<double>(declared_.size + 1);
    }

private:
    std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file_;
    zip_stat_t declared_{};
    std::string piece_ = std::string(piece_bytes, '\0');
    std::uint64_t unpacked_ = 0;
};

class XlsxWorkbook : public Workbook {
public:
    explicit XlsxWorkbook(const std::string& path)
        : archive_(zip_open(path.c_str(), ZIP_RDONLY, nullptr), zip_discard) {
        if (!archive_) {
            refuse_damaged_workbook();
        }
        for (zip_int64_t entry = 0; entry < zip_get_num_entries(archive_.get(), 0); ++entry) {
            if (const char* name = zip_get_name(archive_.get(), entry, 0)) {
                entries_.emplace(std::filesystem::path(part_key(name)).relative_path(), entry);
                limit::workbook_items.check(entries_.size());
            }
        }
        const std::string main = main_part();
        const std::map<std::string, Relation> relations = relations_of(main);
        read_main_part(main, relations);
        for (const auto& [id, relation] : relations) {
            if (relation.type.ends_with("/sharedStrings") && entries_.contains(relation.part)) {
                strings_.read(open_part(relation.part));
            } else if (relation.type.ends_with("/styles")) {
                formats_.read(open_part(relation.part));
            }
        }
    }

    std::unique_ptr<RowReader> read_sheet(std::size_t sheet) override {
        SheetPart& chosen = sheet_parts_[sheet];
        if (!chosen.merged) {
            MergedCells merged;
            if (mentions_merged_cells(*open_part(chosen.part))) {
                merged.read(open_part(chosen.part));
            }
            chosen.merged = merged;
        }
        return std::make_unique<XlsxSheetReader>(open_part(chosen.part), *chosen.merged, strings_, formats_,
                                                 awaits_calculation_);
    }

private:
    struct SheetPart {
        std::string part;
        std::optional<MergedCells> merged = {};
    };
    struct Relation {
        std::string type;
        std::string part;
    };

    void read_main_part(const std::string& part, const std::map<std::string, Relation>& relations) {
        bool is_root = true;
        const auto start = [&](std::string_view element, const XmlAttributes& attributes) {
            if (std::exchange(is_root, false) && element != "workbook") {
                refuse_other_archive();
            }
            if (element == "workbookPr" && !attributes["date1904"].empty()) {
                formats_.counts_from_1904 = xml_truth(attributes["date1904"]);
            } else if (element == "calcPr") {
                awaits_calculation_ = xml_truth(attributes["fullCalcOnLoad"]);
            } else if (element == "sheet") {
                const auto relation = relations.find(std::string(attributes["id"]));
                if (relation == relations.end()) {
                    throw Unreadable("the workbook is damaged: one of its sheets is missing");
                }
                if (relation->second.type.ends_with("/worksheet")) {
                    const std::string_view state = attributes["state"];
                    add_sheet({std::string(attributes["name"].substr(0, 255)),
                               state == "hidden" || state == "veryHidden"});
                    sheet_parts_.push_back({relation->second.part});
                }
            }
        };
        parse_xml(open_part(part), {start});
    }

    std::unique_ptr<ByteStream> open_part(const std::string& part) const {
        if (!entries_.contains(part)) {
            throw Unreadable(fmt::format("the workbook is damaged: it lacks {}", part));
        }
        return std::make_unique<PartBytes>(archive_.get(), entries_.at(part), part);
    }

    std::map<std::string, Relation> relations_of(const std::string& part) const {
        const std::filesystem::path folder = std::filesystem::path(part).parent_path();
        const std::string list =
            folder / "_rels" / (std::filesystem::path(part).filename().string() + ".rels");
        std::map<std::string, Relation> relations;
        const auto start = [&](std::string_view element, const XmlAttributes& attributes) {
            if (element == "Relationship") {
                const std::string target =
                    (folder / part_key(attributes["Target"])).lexically_normal().relative_path();
                relations[std::string(attributes["Id"].substr(0, 255))] = {
                    std::string(attributes["Type"].substr(0, 255)), target};
                limit::workbook_items.check(relations.size());
            }
        };
        if (entries_.contains(list)) {
            parse_xml(open_part(list), {start});
        }
        return relations;
    }

    std::string main_part() const {
        for (const auto& [id, relation] : relations_of("")) {
            if (relation.type.ends_with("/officeDocument") && relation.part.ends_with(".xml")) {
                return relation.part;
            }
        }
        refuse_other_archive();
    }

    std::unique_ptr<zip, void (*)(zip*)> archive_;
    // The archive's entries, by part_key() of their names.
    std::map<std::string, std::uint64_t> entries_;
    std::vector<SheetPart> sheet_parts_;
    bool awaits_calculation_ = false;
    SharedStrings strings_;
    CellFormats formats_;
};

}  // namespace

std::shared_ptr<Workbook> open_xlsx(const std::string& path) {
    return std::make_shared<XlsxWorkbook>(path);
}

}  // namespace gridsettle::loaders
