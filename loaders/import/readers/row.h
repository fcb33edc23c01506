// What every reader gives: rows of cells, as they stand in the file.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/errors.h"

namespace gridsettle::loaders {

// All of a text file is text. A workbook's other cells come in one spelling each.
enum class CellType {
    text,
    number,        // 1234.5 or 1e-07
    percent,       // 0.035, shown as 3.5%
    date,          // 2023-09-23, or 2023-09-23 13:00:00
    time,          // 13:00:00
    error,         // #N/A
    uncalculated,  // a formula whose result the workbook does not hold
};

// A merged cell stands in each place that it covers.
enum class Merged { no, from_above, from_left };

struct FormatSection;

struct Cell {
    std::string text;
    CellType type = CellType::text;
    Merged merged = Merged::no;
    // How a workbook shows the value. It lasts as long as the workbook.
    const FormatSection* format = nullptr;
};

struct Row {
    std::int64_t line = 0;
    std::vector<Cell> cells;
    bool is_hidden = false;

    std::string text_at(std::size_t place) const { return place < cells.size() ? cells[place].text : ""; }
};

// A fault after which the file cannot be read any further. Line 0 is the file as a whole.
struct Unreadable : Refusal {
    explicit Unreadable(const std::string& problem, std::int64_t at_line = 0)
        : Refusal(problem), line(at_line) {}
    // For a common fault of the readers, which do not know the user's language.
    Unreadable(const std::string& problem, std::string_view in_persian, std::int64_t at_line = 0)
        : Refusal(problem), line(at_line), persian(in_persian) {}

    std::int64_t line;
    std::string_view persian;
};

class RowReader {
public:
    virtual ~RowReader() = default;

    // False at the end. Throws Unreadable.
    virtual bool next(Row& row) = 0;
    virtual double fraction_read() const = 0;
    // Such as "UTF-8, separated by commas"; certain only once all has been read.
    virtual std::string format() const = 0;
    // What the user should know of the rows that were read so far.
    virtual std::vector<std::string> notes() const { return {}; }
};

}  // namespace gridsettle::loaders
