// Reads the factory's sheet, which has all that it takes to check a bill, in a column or a row for each.
#pragma once

#include "import/reconciling/their_files.h"

namespace gridsettle::loaders {

struct TypedLine {
    // Its row, or its column if the bills are rows.
    std::int64_t place = 0;
    std::string label;
    std::string amount;
};

struct TypedBill {
    // Those that are not blank, by SheetField::name().
    std::map<std::string, std::string> fields;
    std::vector<TypedLine> lines;
    Period days;

    Month month() const { return Month::of(days.last()); }
    Value field(const std::string& name) const;
};

// Nothing for any other sheet. It adds its faults to the reading, and throws Unreadable.
std::optional<std::vector<TypedBill>> read_bill_sheet(const Sheet& sheet, StatementReading& reading);

}  // namespace gridsettle::loaders
