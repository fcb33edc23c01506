// Any input must be read or refused: no crash, no other exception, and no value that PostgreSQL would choke
// on.
#include <stdexcept>

#include "import/layout/records.h"
#include "import/loading/profile.h"
#include "import/readers/xls_workbook.h"
#include "import/readers/xlsx_sheet_reader.h"
#include "loaders/hourly_dataset.h"
#include "loaders/in_memory.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

void require_storable(const std::optional<std::string>& value) {
    if (value && (valid_utf8_length(*value) != value->size() || value->find('\0') != std::string::npos)) {
        throw std::logic_error("a cleaned value is not text");
    }
}

void read_records(const Sheet& sheet, const ReadingOptions& options) {
    Faults faults;
    if (const std::optional<Layout> layout =
            find_layout(sheet, hourly_dataset, {"energy"}, options, faults)) {
        Records records(*layout, faults);
        while (const Record* record = records.next()) {
            std::for_each(record->values.begin(), record->values.end(), require_storable);
        }
        records.notes();
    }
    require_storable(faults.text());
}

// The input's length chooses the flags, so that each input is read only once.
void read_all_records(const Sheet& sheet, std::size_t input_size) {
    ReadingOptions options;
    if (input_size % 3 > 0) {
        options.first_hour = input_size % 3 == 1 ? "0" : "1";
        options.minutes = input_size % 2 == 0 ? "30" : "";
        options.century = "1400";
        options.multipliers = {"energy=2.5"};
        options.ignores_others = true;
    }
    read_records(sheet, options);
}

void read_as_xls(const std::string& stream) {
    try {
        XlsWorkbook workbook(stream, "");
        if (!workbook.sheets().empty()) {
            read_all_records({"book", "book", "sheet", {{[&] { return workbook.read_sheet(0); }}}},
                             stream.size());
        }
    } catch (const Unreadable&) {
        return;
    }
}

void read_as_profile(const std::string& text) {
    try {
        for (const ProfileSection& section : parse_profile(text, "profile")) {
            section.matches_file("folder/file.csv");
            read_records(text_sheet("plant,date,hour,energy\nP,1402/07/01,1,2"), section.options_over({}));
        }
    } catch (const WrongUsage&) {
        return;
    }
}

// One XML text serves as the strings, the styles and the sheet, since each part looks for other elements.
void read_as_workbook(const std::string& xml) {
    SharedStrings strings;
    CellFormats formats;
    MergedCells merged;
    try {
        strings.read(bytes_of(xml));
        formats.read(bytes_of(xml));
        merged.read(bytes_of(xml));
    } catch (const Unreadable&) {
        return;
    }
    const auto open = [&] {
        return std::make_unique<XlsxSheetReader>(bytes_of(xml, 100), merged, strings, formats);
    };
    read_all_records({"book", "book", "sheet", {{open}}}, xml.size());
}

// The text serves as a cell, and as the format of one.
void read_as_cell(const std::string& text) {
    CellFormats formats;
    formats.define_format(0, text);
    formats.add_style(0);
    const Conventions by_flags{{DecimalMark::comma}, {DateOrder::day_month_year, 1400}, {0}};
    for (const Column& column : hourly_dataset.columns) {
        for (const auto& [cell, conventions] : {std::pair(Cell{text}, Conventions()),
                                                {Cell{text}, by_flags},
                                                {formats.number_cell("45192", 0), by_flags},
                                                {formats.iso_date_cell(text, 0), by_flags}}) {
            std::optional<std::string> value;
            try {
                CellCleaner(column, conventions).clean(cell, value);
            } catch (const BadValue&) {
                continue;
            }
            require_storable(value);
        }
    }
}

void read_every_way(const std::string& input) {
    if (input.starts_with('<')) {
        read_as_workbook(input);
    } else if (input.starts_with("\x09\x08")) {
        read_as_xls(input);
    } else if (input.starts_with("[*") && valid_utf8_length(input) == input.size() &&
               input.find('\0') == std::string::npos) {
        read_as_profile(input);
    } else if (input.find_first_of(std::string("\n\0", 2)) != std::string::npos ||
               valid_utf8_length(input) < input.size()) {
        read_all_records(text_sheet(input), input.size());
    } else {
        read_as_cell(input);
    }
}

}  // namespace
}  // namespace gridsettle::loaders

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    gridsettle::loaders::read_every_way({data, size});
    return 0;
}
