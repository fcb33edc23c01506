// From a cell as it was written to a value as SQL reads it.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "import/cleaning/column.h"
#include "import/cleaning/hours.h"
#include "import/cleaning/known_texts.h"
#include "import/readers/number_format.h"
#include "values/dates.h"
#include "values/numbers.h"

namespace gridsettle::loaders {

// Whether the database has that code, which is not a plain_code().
using StoredCodes = std::function<bool(const std::string& code)>;

// How one file writes its values.
struct Conventions {
    NumberMarks marks = {};
    DateHabits dates = {};
    HourHabits hours = {};
    // With this, a code is made plain, unless it is stored as it is written.
    StoredCodes is_stored = {};
};

// Empty, a lone dash, or a database's NULL.
bool is_blank(const Cell& cell);

// A code, a name or a date as the sheet shows it.
std::string shown_label(const Cell& cell);

// An hour in any spelling, even as the number 3.0. Throws BadValue.
WrittenHour hour_in_cell(const Cell& cell);

// Meters count kWh, so 1.234 MWh is everyday. Nobody writes 1.234 Rial, kW or kcal and means a fraction.
bool has_usual_thousandths(const Column& column, int power);

class CellCleaner {
public:
    // Numbers are multiplied by ten to `power`. The column must outlive the cleaner.
    CellCleaner(const Column& column, const Conventions& conventions, int power = 0);

    // Days come out as 2023-09-23, months as 140207, and a blank as nothing, or '' in a key. A percentage is
    // taken where the column's unit is %, or the caller knows that this row's is. Throws BadValue.
    void clean(const Cell& cell, std::optional<std::string>& value, bool row_is_percent = false);
    // The same for a single cell, which has no earlier value whose memory could be used again.
    std::optional<std::string> value_of(const Cell& cell);

    // Whether a value may have another reading, and which, for a note. Taking the doubt clears it.
    bool has_doubt() const { return !doubt_.empty(); }
    std::string_view take_doubt() { return std::exchange(doubt_, {}); }

private:
    std::optional<std::string> blank_value() const;
    std::string cleaned(const Cell& cell, bool row_is_percent);
    std::string code_of(const Cell& cell);
    std::string day_of(const Cell& cell);
    void check_date_cell(const Cell& cell);
    std::string number_of(const Cell& cell, bool may_be_percent);

    const Column* column_;
    Conventions conventions_;
    int power_;
    const FormatSection* confirmed_format_ = nullptr;
    std::string_view doubt_;
    KnownTexts<Cell> known_;
};

}  // namespace gridsettle::loaders
