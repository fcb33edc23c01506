#include "layout/data_rows.h"

#include <fmt/format.h>

#include <algorithm>

namespace gridsettle::loaders {

DataRows::DataRows(const Layout& layout, bool allows_short_lines, Faults& faults)
    : layout_(layout),
      allows_short_lines_(allows_short_lines || !layout.header.reading.is_text),
      faults_(faults),
      reader_(layout.header.reading.open()),
      is_expected_(layout.header.cells.size()),
      last_data_line_(layout.header.last_line) {
    for (const Field& field : layout.fields) {
        is_expected_[field.place] = true;
        needed_cells_ = std::max(needed_cells_, field.place + 1);
    }
    for (const std::size_t place : layout.ignored) {
        is_expected_[place] = true;
        needed_cells_ = std::max(needed_cells_, place + 1);
    }
}

bool DataRows::next(Row& row) {
    while (!faults_.are_enough() && reader_->next(row)) {
        if (row.line > layout_.header.last_line && is_data(row)) {
            row.cells.resize(std::max(row.cells.size(), needed_cells_));
            return true;
        }
    }
    return false;
}

bool DataRows::is_data(const Row& row) {
    // A form may number its rows before they are filled in.
    const auto first = std::find_if(row.cells.begin(), row.cells.end(), [&](const Cell& cell) {
        return !is_blank(cell) &&
               !(is_digits(cell.text) && layout_.ignored.contains(&cell - row.cells.data()));
    });
    if (first == row.cells.end()) {
        return false;
    }
    if (!is_digits(first->text.substr(0, 1))) {
        if (!layout_.dataset->keeps_totals && is_total(row, *first)) {
            note(row, "a totals row");
            return false;
        }
        if (repeats_header(row)) {
            note(row, "the header again");
            return false;
        }
        if (is_remark(row, *first)) {
            note(row, "a remark");
            remark_ = {layout_.sheet.label, row.line,
                       fmt::format("{} stands among the data, and may change its meaning; remove it",
                                   in_quotes(first->text))};
            return false;
        }
    }
    if (remark_) {
        faults_.add(*remark_);
        remark_.reset();
    }
    last_data_line_ = row.line;
    return has_proper_width(row) && !(layout_.header.reading.is_text && may_be_shifted(row));
}

// A row of data has more to its key than one word.
bool DataRows::is_total(const Row& row, const Cell& first) const {
    const bool has_only_figures =
        std::all_of(layout_.fields.begin(), layout_.fields.end(), [&](const Field& field) {
            const Kind kind = layout_.dataset->columns[field.named.column].kind;
            if (kind == Kind::number || kind == Kind::integer || kind == Kind::hour ||
                field.place >= row.cells.size()) {
                return true;
            }
            const Cell& cell = row.cells[field.place];
            return &cell == &first || cell.merged != Merged::no || is_blank(cell);
        });
    if (!has_only_figures) {
        return false;
    }
    const Words words = words_of(first.text);
    return is_total_word(first.text) || (!words.empty() && is_total_word(words.front()));
}

// Such as "Prepared by the market office", under a gap.
bool DataRows::is_remark(const Row& row, const Cell& first) const {
    if (row.line == last_data_line_ + 1 && !first.text.starts_with('#')) {
        return false;
    }
    const auto is_empty = [&](const Cell& cell) {
        return &cell == &first || cell.merged == Merged::from_left || is_blank(cell);
    };
    const auto is_needed = [&](const Field& field) {
        return layout_.dataset->columns[field.named.column].is_required;
    };
    const bool could_be_a_row = std::count_if(layout_.fields.begin(), layout_.fields.end(), is_needed) < 2 &&
                                row.cells.size() >= needed_cells_;
    return !could_be_a_row && first.text.find_first_of(" :#") != std::string::npos &&
           std::all_of(row.cells.begin(), row.cells.end(), is_empty);
}

bool DataRows::repeats_header(const Row& row) const {
    return layout_.fields.size() > 1 &&
           std::all_of(layout_.fields.begin(), layout_.fields.end(), [&](const Field& field) {
               return field.place < row.cells.size() &&
                      row.cells[field.place].text.find(field.header) != std::string::npos &&
                      normal_name(row.cells[field.place].text) == field.header;
           });
}

bool DataRows::has_proper_width(const Row& row) {
    if (row.cells.size() < needed_cells_ && !allows_short_lines_) {
        faults_.add({layout_.sheet.label, row.line,
                     fmt::format("the line has {} of the header's {} cells; if the missing ones are its last "
                                 "and blank, say --short-lines",
                                 row.cells.size(), needed_cells_)});
        return false;
    }
    for (std::size_t place = 0; place < row.cells.size(); ++place) {
        const Cell& cell = row.cells[place];
        const bool is_in_header = place < is_expected_.size();
        if ((is_in_header && is_expected_[place]) || is_blank(cell) || cell.merged == Merged::from_left) {
            continue;
        }
        const std::string remedy = is_in_header || !layout_.header.reading.is_text
                                       ? fmt::format("give it one, or say --ignore \"column {}\"", place + 1)
                                       : "does a value hold the separator without being in quotes?";
        faults_.add(
            {layout_.sheet.label, row.line,
             fmt::format("column {} has {} but no header; {}", place + 1, in_quotes(cell.text), remedy)});
        return false;
    }
    return true;
}

// An unquoted 1,234 pushes the cells after it along, which shows only in the width if the last of them is
// blank. Some programs end every line but the header in a separator, though, so a wide line is accepted if
// all are alike.
bool DataRows::may_be_shifted(const Row& row) {
    const std::size_t width = std::max(row.cells.size(), is_expected_.size());
    first_width_ = first_width_.value_or(width);
    const auto is_split_number = [&](const Field& one, const Field& next) {
        const std::string& before = row.cells[one.place].text;
        const std::string& after = row.cells[next.place].text;
        return layout_.dataset->columns[one.named.column].kind == Kind::number && is_digits(before) &&
               before.size() <= 3 && after.substr(0, after.find('.')).size() == 3 &&
               is_digits(after.substr(0, 3));
    };
    const std::vector<Field>& fields = layout_.fields;
    const bool is_suspect = width != first_width_ || (width > is_expected_.size() &&
                                                      std::adjacent_find(fields.begin(), fields.end(),
                                                                         is_split_number) != fields.end());
    if (!is_suspect) {
        return false;
    }
    faults_.add({layout_.sheet.label, row.line,
                 fmt::format("the line has {} cells, the header {} and the first line under it {}; does a "
                             "value hold the separator without being in quotes?",
                             row.cells.size(), is_expected_.size(), first_width_.value_or(width))});
    return true;
}

void DataRows::note(const Row& row, std::string_view what) {
    constexpr std::size_t most_notes = 5;
    if (notes_.size() < most_notes) {
        notes_.push_back(fmt::format("line {} is skipped as {}", row.line, what));
    } else if (notes_.size() == most_notes) {
        notes_.emplace_back("more such lines are skipped");
    }
}

}  // namespace gridsettle::loaders
