// How a sheet's cells become a dataset's columns.
#pragma once

#include <map>

#include "import/layout/faults.h"
#include "import/layout/header.h"

namespace gridsettle::loaders {

// The year, the month or the day of a date, in a column or from --set.
struct DatePart {
    std::optional<std::size_t> place;
    std::string constant = {};
    // The flag_key() of the flag that named it, if one did.
    std::string flag = {};
};

// A column of the sheet that is read.
struct Field {
    std::size_t place = 0;
    std::string header;
    NamedColumn named = {};
    // Where hours run across the page: the minute of the day at which this column's hour, or part of one,
    // starts.
    std::optional<int> starting_minute = {};
    // The power of ten that converts the file's unit to ours.
    int power = 0;
    bool has_flagged_unit = false;
    // The file gives kW where the column holds kWh.
    bool is_average_power = false;
    // From --multiply: a number, or the place of a column of them.
    std::string multiplier = {};
    std::optional<std::size_t> multiplier_place = {};
    // From the year down, for a date that is spread over columns.
    std::vector<DatePart> date_parts = {};
    // The date and the hour are two fields in one place.
    bool is_in_timestamp = false;
    // Where days run across the page: this column's.
    std::optional<Day> day = {};

    // What tells the columns of one quantity apart, if it has several.
    std::optional<int> across() const { return day ? day : starting_minute; }
    bool is_multiplied() const { return !multiplier.empty() || multiplier_place; }
};

struct Layout {
    Sheet sheet;
    const Dataset* dataset = nullptr;
    ReadingOptions options = {};
    Header header = {};
    std::vector<Field> fields = {};
    // From --set, by column.
    std::map<std::size_t, std::string> constants = {};
    // Places whose cells are left out. In any other without a field, a value is a fault.
    std::set<std::size_t> ignored = {};
    Notes notes = {};
    std::set<std::string> used_flags = {};

    const Column& column_of(const Field& field) const { return dataset->columns[field.named.column]; }
    bool supplies(std::size_t column) const;
    // The columns that the sheet supplies, in the dataset's order.
    std::vector<std::size_t> columns() const;
};

// One clean row of a dataset.
struct Record {
    std::int64_t line = 0;
    // One for each of the layout's columns(); nothing is NULL.
    std::vector<std::optional<std::string>> values;
    // An hour whose cells across the page are blank. It is no row, but may correct a stored one.
    bool is_blank = false;
};

// Nothing if the sheet has faults, which are added, or is empty. `name_words` is what the file's and the
// sheet's names say besides the dataset. The dataset must outlive the layout.
std::optional<Layout> find_layout(const Sheet& sheet, const Dataset& dataset, const Tokens& name_words,
                                  const ReadingOptions& options, Faults& faults);

}  // namespace gridsettle::loaders
