// A sheet as clean rows of its dataset. With open_sheets() and find_layout(), this is all it takes to read
// users' files.
#pragma once

#include <limits>

#include "import/layout/data_rows.h"
#include "import/layout/hour_parts.h"
#include "import/layout/row_clock.h"

namespace gridsettle::loaders {

class Records {
public:
    static constexpr std::size_t all_rows = std::numeric_limits<std::size_t>::max();

    // The layout must outlive this object. The search for the decimal mark ends after the rows that the
    // caller will take.
    Records(const Layout& layout, Faults& faults, std::size_t rows_taken = all_rows);
    Records(const Records&) = delete;
    Records& operator=(const Records&) = delete;

    // The next good record, which lasts until the next call; null at the end, or when there are faults
    // enough.
    const Record* next();
    const Record* next_or_blank();

    double fraction_read() const { return rows_ ? rows_->reader().fraction_read() : 0; }
    // Once all is read: how the sheet is written, and what was skipped or may have another reading.
    std::string format() const;
    const std::vector<std::string>& notes() const { return notes_.texts; }

private:
    // A field, and the record's value that it fills.
    struct Target {
        const Field* field;
        const Column* column;
        std::size_t value;
        CellCleaner cleaner;
        // False for a date that is joined or cut from other cells, and for a figure with a multiplier.
        bool is_plain;
    };

    CellCleaner cleaner_for(const Field& field) const;
    void add_target(const Field& field, std::size_t value);
    void learn_marks();
    const Record* next_whole_hour();
    bool advance();
    bool clean(std::vector<Target>& targets);
    void clean_unusual(Target& target);
    bool read_across(std::vector<Target>& targets);
    bool read_clock(std::optional<Day> day_across = {});
    void add_fault(const Field& field, const std::string& text, const BadValue& bad);
    void note_doubt(const Target& target, std::string_view doubt);
    bool is_absent(const std::vector<Target>& targets) const;
    bool row_is_percent() const;

    const Layout& layout_;
    Faults& faults_;
    std::size_t rows_taken_;
    Conventions conventions_;
    Notes notes_;
    std::optional<DataRows> rows_;
    Row row_;
    Record record_;
    std::vector<Target> for_row_;
    // Where hours or days run across the page, by Field::across().
    std::map<int, std::vector<Target>> across_;
    std::map<int, std::vector<Target>>::iterator next_across_;
    std::size_t day_value_ = 0;
    std::size_t hour_value_ = 0;
    // The values that tell one meter's rows from another's.
    std::vector<std::size_t> series_values_;
    // Set where the column of hours may hold times, which clock_ then reads.
    const Field* clock_field_ = nullptr;
    RowClock clock_;
    // The date from --set. The clock may move a record's, and the next row must start from this again.
    std::optional<std::string> set_date_;
    KnownTexts<WrittenHour> known_hours_;
    KnownTexts<Day> known_days_;
    // Of the record at hand, unless its hour is given by number.
    std::optional<int> starting_minute_;
    std::optional<HourParts> hour_parts_;
    std::optional<Record> whole_hour_;
    bool has_learnt_marks_ = false;
    bool is_finished_ = false;
};

}  // namespace gridsettle::loaders
