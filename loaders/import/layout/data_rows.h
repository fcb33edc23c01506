// The rows under a header that hold data.
#pragma once

#include "import/layout/other_rows.h"

namespace gridsettle::loaders {

// Passes over empty rows, totals, printed lines, a repeated header and closing remarks, and reports a row of
// the wrong width.
class DataRows {
public:
    DataRows(const Layout& layout, Faults& faults, Notes& notes);

    // A row has a cell for every field. The first false is the last call. Throws Unreadable.
    bool next(Row& row);

    const RowReader& reader() const { return *reader_; }

private:
    bool is_data(Row& row);
    bool is_other_row(const Row& row);
    bool is_printed_line(const Row& row, const Cell& first);
    bool is_title_again(const Row& row) const;
    void forbid_data_after(const Row& row, const Cell& first);
    bool has_proper_width(const Row& row, std::size_t written_cells);
    bool may_be_shifted(const Row& row, std::size_t written_cells);
    void pass_over(const Row& row, std::string_view what);

    const Layout& layout_;
    Voice say_ = layout_.options.say;
    bool allows_short_lines_;
    Faults& faults_;
    Notes& notes_;
    std::unique_ptr<RowReader> reader_;
    OtherRows other_rows_;
    // For each place in the header: whether a value may stand there.
    std::vector<bool> is_expected_;
    std::size_t needed_cells_ = 0;
    std::optional<std::size_t> first_width_;
    std::int64_t last_data_line_ = 0;
    // A remark may close the table, but is a fault if data follows it.
    std::optional<Fault> remark_;
    // The last such line, until data comes again.
    PrintedLine last_printed_;
    std::int64_t hidden_rows_ = 0;
    std::int64_t first_hidden_line_ = 0;
};

}  // namespace gridsettle::loaders
