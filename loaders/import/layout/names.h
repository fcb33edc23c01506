// Which column a header names, and which dataset a file's name does.
#pragma once

#include "import/cleaning/column.h"
#include "import/cleaning/units.h"

namespace gridsettle::loaders {

struct NamedColumn {
    std::size_t column = 0;
    // The unit that the header adds: "Energy (kWh)", energy_kwh.
    std::optional<Unit> unit = {};
    // Whether the header is our own name with its unit: true for energy_mwh, false for "Energy".
    bool name_has_unit = false;
};

// A column whose values a file may give with hours across the page.
bool is_quantity(const Column& column);

class ColumnNames {
public:
    explicit ColumnNames(const Dataset& dataset);

    // By its name or a label, in any case and spacing, with or without a unit.
    std::optional<NamedColumn> find(std::span<const std::string> words) const;
    std::optional<NamedColumn> find(std::string_view header) const { return find(words_and_units(header)); }
    // The columns of numbers or truths that are named among the words, as in unit_hours-energy-1402-07.
    std::vector<NamedColumn> find_quantities(std::span<const std::string> words) const;
    // For advice on a header that names no column. Null if none is close.
    const Column* nearest(std::string_view header) const;

private:
    std::optional<std::size_t> by_alias(const std::string& text) const;

    const Dataset* dataset_;
    // Folded, for each column.
    std::vector<std::vector<std::string>> aliases_;
};

struct NamedDataset {
    const Dataset* dataset = nullptr;
    // What follows the dataset's name.
    Tokens rest = {};
};

// unit_hours, "Unit Hours 1402-07", 1402-07_unit_hours or the Persian label. No dataset if the name is none
// of these.
NamedDataset dataset_named(std::string_view name, const std::vector<Dataset>& datasets);
// The dataset whose name this one misses by a letter or two, if any.
const Dataset* dataset_nearly_named(std::string_view name, const std::vector<Dataset>& datasets);

// Whether it has the form of a date, even if it needs a flag or names no day.
bool is_written_day(const std::string& text);

// The header of row numbers or weekdays, which no dataset needs.
bool is_row_label_header(std::string_view text);

bool is_total_word(std::string_view text);
// A total's word other than "balance". That one closes a statement, but may also be the code of a charge.
bool is_sum_word(std::string_view text);
// A total, an average, a count or an extreme.
bool is_summary_word(std::string_view text);

}  // namespace gridsettle::loaders
