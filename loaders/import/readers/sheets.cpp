#include "import/readers/sheets.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "import/readers/csv_reader.h"
#include "import/readers/xls_workbook.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

constexpr std::string_view zip_signature = "PK\x03\x04";
constexpr std::string_view compound_file_signature = "\xD0\xCF\x11\xE0";

// Where a file can be opened more than once: its own path, or a copy of what a pipe gave.
struct Location {
    std::string path;
    std::shared_ptr<Spool> copy;
};

Location locate(const std::string& path) {
    std::error_code ignored;
    if (path != "-" && std::filesystem::is_regular_file(path, ignored)) {
        return {path, nullptr};
    }
    const auto copy = std::make_shared<Spool>();
    copy->append_pipe(path);
    return {copy->path(), copy};
}

[[noreturn]] void refuse_format(std::string_view what) {
    throw Unreadable(
        fmt::format("it is {}; in Excel or LibreOffice choose Save As, Excel Workbook (.xlsx)", what),
        "قالب این فایل خوانده نمی‌شود؛ آن را در اکسل باز کنید و با Save As در قالب xlsx ذخیره کنید");
}

// Null for a text file.
std::shared_ptr<Workbook> open_workbook(const std::string& path, const std::string& encoding) {
    const std::string start(open_bytes(path)->read());
    if (start.starts_with(zip_signature)) {
        return open_xlsx(path);
    }
    if (start.starts_with(compound_file_signature)) {
        return std::make_shared<XlsWorkbook>(xls_stream(path), encoding);
    }
    // Its first record has the type 0x0009, 0x0209, 0x0409 or 0x0809, and a length of 4 to 8 bytes.
    if (start.size() > 4 && start[0] == 0x09 && (start[1] & ~0x0E) == 0 && start[2] >= 4 && start[2] <= 8 &&
        start[3] == 0) {
        refuse_format("a sheet in the format of Excel 4 or older");
    }
    if (start.starts_with("%PDF")) {
        throw Unreadable(
            "it is a PDF; expected CSV, .xlsx or .xls",
            "فایل PDF خوانده نمی‌شود؛ فایل باید CSV یا اکسل باشد");
    }
    return nullptr;
}

void refuse_markup(std::string_view start) {
    start.remove_prefix(std::min(start.find_first_not_of(" \r\n\t"), start.size()));
    const Tokens words = words_of(start.substr(0, 20));
    const bool is_tag =
        start.starts_with('<') && !words.empty() &&
        is_spelled(words.front(),
                   "xml|doctype|html|head|meta|link|style|script|body|form|div|table|workbook");
    if (is_tag || start.starts_with("<!--") || start.starts_with("MIME-Version:")) {
        refuse_format("a web page or XML, which some systems export as .xls");
    }
}

// A first line such as sep=; names the separator. The header search passes over it like a title.
std::vector<Separator> possible_separators(std::string_view start) {
    start.remove_prefix(start.starts_with('"') ? 1 : 0);
    const bool is_declared = start.starts_with("sep=") || start.starts_with("SEP=");
    std::vector<Separator> possible;
    std::ranges::copy_if(separators, std::back_inserter(possible), [&](const Separator& separator) {
        return is_declared ? start.substr(4).starts_with(separator.text)
                           : start.find(separator.text) != std::string::npos;
    });
    return possible.empty() ? std::vector{separators.front()} : possible;
}

std::vector<Reading> text_readings(const Location& location, const std::string& encoding) {
    Decoder decoder(open_bytes(location.path), encoding);
    const std::string_view start = decoder.read();
    refuse_markup(start);
    std::vector<Reading> readings;
    for (const Separator& separator : possible_separators(start)) {
        const auto open = [location, encoding, separator] {
            return std::make_unique<CsvReader>(Decoder(open_bytes(location.path), encoding), separator);
        };
        readings.push_back({open, true, separator.suggests_decimal_comma});
    }
    return readings;
}

}  // namespace

std::vector<Sheet> open_sheets(const std::string& path, const std::string& encoding) {
    const Location location = locate(path);
    const std::string label = path == "-" ? "standard input" : path;
    const std::string file_name = path == "-" ? "" : bare_file_name(path);
    const std::shared_ptr<Workbook> workbook = open_workbook(location.path, encoding);
    if (!workbook) {
        return {{label, file_name, "", text_readings(location, encoding)}};
    }
    std::vector<Sheet> sheets;
    for (std::size_t sheet = 0; sheet < workbook->sheets().size(); ++sheet) {
        const auto& [name, is_hidden] = workbook->sheets()[sheet];
        const auto open = [location, workbook, sheet] { return workbook->read_sheet(sheet); };
        sheets.push_back({fmt::format("{}[{}]", label, name), file_name, name, {{open}}, is_hidden});
    }
    return sheets;
}

bool is_workbook(const std::string& path) {
    std::string start(zip_signature.size(), '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start == zip_signature || start == compound_file_signature;
}

std::string bare_file_name(const std::string& path) {
    const std::filesystem::path name = std::filesystem::path(path).filename();
    return (name.extension() == ".gz" || name.extension() == ".GZ" ? name.stem() : name).stem();
}

}  // namespace gridsettle::loaders
