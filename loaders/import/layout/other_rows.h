// The rows under a header that are not data: totals, remarks, printed lines, and the header again.
#pragma once

#include "import/layout/subtotals.h"

namespace gridsettle::loaders {

// A line that a report, a form or a SQL tool prints among its rows, as a note calls it.
using PrintedLine = std::string_view;
inline constexpr PrintedLine page_number_line = "a page number";
inline constexpr PrintedLine signature_line = "a signature";

// `first` is the row's first cell that is not blank. Empty for any other line.
PrintedLine printed_line(const Row& row, const Cell& first);

// A row must have a cell for every field.
class OtherRows {
public:
    OtherRows(const Layout& layout, Notes& notes);

    // A quick test that nearly every row of a large file passes.
    bool is_plainly_data(const Row& row) const;
    // Whether it has a date and every other part of the key, as no printed line has.
    bool has_dated_key(const Row& row) const;
    bool is_total(const Row& row);
    // `first` is the row's first cell that is not blank.
    bool is_remark(const Row& row, const Cell& first, bool follows_data) const;
    // Whether a statement's row begins with its item. That may end in a colon, and have no amount.
    bool is_item(const Row& row, const Cell& first) const;
    bool has_labels_alone(const Row& row) const;
    bool repeats_header(const Row& row) const;
    // True if all its codes and dates are blank, as in a totals row without a label.
    bool has_figures_alone(const Row& row) const;

private:
    bool has_whole_key(const Row& row) const;
    bool has_one_label_at_most(const Row& row) const;
    bool has_total_for_a_key(const Row& row);
    bool labels_a_total(const Row& row, const Field& field);

    const Layout& layout_;
    Notes& notes_;
    std::vector<const Field*> keys_;
    std::optional<std::size_t> day_place_;
    // The fields that hold no figure.
    std::vector<const Field*> labels_;
    KnownTexts<bool> is_total_by_code_;
    SumsAbove sums_;
};

}  // namespace gridsettle::loaders
