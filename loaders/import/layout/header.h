// Finds the header among the first rows of a sheet, and with it the separator of a text file.
#pragma once

#include "import/layout/names.h"
#include "import/layout/options.h"
#include "import/readers/sheets.h"

namespace gridsettle::loaders {

// Only so much of a header or a title is read.
inline constexpr std::size_t longest_title = 400;

// What stands over one column of a sheet.
struct HeaderCell {
    std::string text;
    // The cell above, which may span several columns: "Energy (kWh)" over the hours.
    std::string group = {};
};

struct Header {
    Reading reading = {};
    // Both are 0 for a file without a header.
    std::int64_t line = 0;
    std::int64_t last_line = 0;
    std::vector<HeaderCell> cells = {};
    // The texts above the header.
    std::vector<std::string> titles = {};
};

// Nothing for a sheet without a cell. Throws Unreadable.
std::optional<Header> find_header(const Sheet& sheet, const Dataset& dataset, const ReadingOptions& options);

// False for a cover sheet or one of notes.
bool has_header(const Sheet& sheet, const Dataset& dataset, const ReadingOptions& options);

// The dataset that a sheet holds by its header alone, if any. Most of the header must name that dataset's
// columns, with each required one among them.
const Dataset* dataset_of_header(const Sheet& sheet, const std::vector<Dataset>& datasets);

// Whether --map or --ignore means this header. One without text is called by its place: "column 3".
bool flag_names_header(const std::string& name, const HeaderCell& header, std::size_t place);
bool is_ignored(const HeaderCell& header, std::size_t place, const ReadingOptions& options);
// The first --map that names this header.
std::optional<Assignment> mapping_of(const HeaderCell& header, std::size_t place,
                                     const ReadingOptions& options);

}  // namespace gridsettle::loaders
