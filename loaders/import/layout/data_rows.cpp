#include "import/layout/data_rows.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/layout/field_units.h"
#include "import/layout/multipliers.h"
#include "import/template_marks.h"

namespace gridsettle::loaders {

DataRows::DataRows(const Layout& layout, Faults& faults, Notes& notes)
    : layout_(layout),
      allows_short_lines_(layout.options.allows_short_lines || !layout.header.reading.is_text),
      faults_(faults),
      notes_(notes),
      reader_(layout.header.reading.open()),
      other_rows_(layout, notes),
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
            return true;
        }
    }
    std::ranges::copy(reader_->notes(), std::back_inserter(notes_.texts));
    if (hidden_rows_ > 0) {
        notes_.texts.push_back(
            fmt::format("hidden rows are read like the others; the sheet has {}, from line {}", hidden_rows_,
                        first_hidden_line_));
    }
    return false;
}

bool DataRows::is_data(Row& row) {
    // A template has many sheets that stay empty, so its examples get no note.
    if (!row.cells.empty() && is_example(row.cells.front().text)) {
        return false;
    }
    const std::size_t written_cells = row.cells.size();
    row.cells.resize(std::max(written_cells, needed_cells_));
    if (!other_rows_.is_plainly_data(row) && is_other_row(row)) {
        return false;
    }
    if (remark_) {
        faults_.add(*remark_);
        remark_.reset();
    }
    if (row.is_hidden && hidden_rows_++ == 0) {
        first_hidden_line_ = row.line;
    }
    last_printed_ = "";
    last_data_line_ = row.line;
    return has_proper_width(row, written_cells) &&
           !(layout_.header.reading.is_text && may_be_shifted(row, written_cells));
}

bool DataRows::is_other_row(const Row& row) {
    // A form may number its rows before they are filled in, and merged cells alone say nothing new.
    const auto first = std::ranges::find_if(row.cells, [&](const Cell& cell) {
        return cell.merged == Merged::no && !is_blank(cell) &&
               !(is_digits(cell.text) && layout_.ignored.contains(&cell - row.cells.data()));
    });
    if (first == row.cells.end()) {
        return true;
    }
    if (is_printed_line(row, *first)) {
        return true;
    }
    const bool follows_data = row.line == last_data_line_ + 1;
    if (other_rows_.is_total(row)) {
        pass_over(row, "a totals row");
    } else if (other_rows_.repeats_header(row)) {
        pass_over(row, "the header again");
        remark_ = last_printed_.empty() ? remark_ : std::nullopt;
        last_printed_ = "";
    } else if (other_rows_.is_item(row, *first)) {
        if (!other_rows_.has_labels_alone(row)) {
            return false;
        }
        // A bill prints a line that it does not charge without an amount.
        pass_over(row, "");
    } else if (!starts_with_digit(first->text) && other_rows_.is_remark(row, *first, follows_data)) {
        pass_over(row, "a remark");
        forbid_data_after(row, *first);
    } else if (other_rows_.has_figures_alone(row)) {
        faults_.add({layout_.sheet.label, row.line, say_(fault_words::figures_alone)});
    } else {
        const bool is_set_apart = !follows_data && last_data_line_ > layout_.header.last_line &&
                                  !other_rows_.has_dated_key(row) &&
                                  first->text.find(' ') != std::string::npos;
        if (is_set_apart && notes_.wants("set apart")) {
            notes_.texts.push_back(fmt::format(
                "line {} is read as data, though it stands apart like a remark; if it is one, begin it with \"# \"",
                row.line));
        }
        return false;
    }
    return true;
}

bool DataRows::is_printed_line(const Row& row, const Cell& first) {
    // These are the usual rows of a large file, and words are slow to compare.
    const bool is_one_code = is_digit(first.text.back()) && first.text.find(' ') == std::string::npos;
    if (is_one_code || other_rows_.has_dated_key(row)) {
        return false;
    }
    if (const PrintedLine printed = printed_line(row, first); !printed.empty()) {
        pass_over(row, printed);
        if (printed == signature_line) {
            forbid_data_after(row, first);
        } else if (printed == page_number_line && last_printed_ == signature_line) {
            remark_.reset();
        }
        last_printed_ = printed;
        return true;
    }
    if (!last_printed_.empty() && is_title_again(row)) {
        pass_over(row, "a title again");
        return true;
    }
    // The names of those who sign stand under their roles.
    const auto has_digit = [](const Cell& cell) {
        return folded(cell.text).find_first_of("0123456789") != std::string::npos;
    };
    if (last_printed_ == signature_line && first.text.find(' ') != std::string::npos &&
        std::ranges::none_of(row.cells, has_digit) && !other_rows_.repeats_header(row)) {
        pass_over(row, signature_line);
        return true;
    }
    return false;
}

bool DataRows::is_title_again(const Row& row) const {
    const std::vector<std::string>& titles = layout_.header.titles;
    return std::ranges::all_of(row.cells, [&](const Cell& cell) {
        return is_blank(cell) || std::ranges::count(titles, normal_name(cell.text)) > 0;
    });
}

void DataRows::forbid_data_after(const Row& row, const Cell& first) {
    remark_ = {layout_.sheet.label, row.line, say_(fault_words::remark_among_data, in_quotes(first.text))};
}

bool DataRows::has_proper_width(const Row& row, std::size_t written_cells) {
    if (written_cells < needed_cells_ && !allows_short_lines_) {
        faults_.add({layout_.sheet.label, row.line,
                     say_(fault_words::short_line, say_.digits(std::to_string(written_cells)),
                          say_.digits(std::to_string(needed_cells_)))});
        return false;
    }
    for (std::size_t place = 0; place < row.cells.size(); ++place) {
        const Cell& cell = row.cells[place];
        const bool is_in_header = place < is_expected_.size();
        if ((is_in_header && is_expected_[place]) || is_blank(cell) || cell.merged == Merged::from_left) {
            continue;
        }
        const bool is_own_column =
            is_in_header || !layout_.header.reading.is_text || layout_.header.line == 0;
        if (is_own_column && layout_.options.ignores_others) {
            continue;
        }
        const Phrase& problem = is_own_column ? fault_words::headless_column : fault_words::surplus_cell;
        faults_.add({layout_.sheet.label, row.line, say_(problem, place + 1, in_quotes(cell.text))});
        return false;
    }
    return true;
}

// An unquoted 1,234 pushes the cells after it along, which shows only in the width if the last of them is
// blank. Some programs end every line but the header in a separator, though, so a wide line is accepted if
// all are alike.
bool DataRows::may_be_shifted(const Row& row, std::size_t written_cells) {
    const std::size_t width = std::max(written_cells, is_expected_.size());
    first_width_ = first_width_.value_or(width);
    const auto is_split_number = [&](const Field& one, const Field& next) {
        const std::string& before = row.cells[one.place].text;
        const std::string& after = row.cells[next.place].text;
        return layout_.column_of(one).kind == Kind::number && is_digits(before) && before.size() <= 3 &&
               after.substr(0, after.find('.')).size() == 3 && is_digits(after.substr(0, 3));
    };
    const std::vector<Field>& fields = layout_.fields;
    const bool is_suspect =
        width != first_width_ ||
        (width > is_expected_.size() && std::ranges::adjacent_find(fields, is_split_number) != fields.end());
    if (!is_suspect) {
        return false;
    }
    faults_.add(
        {layout_.sheet.label, row.line,
         say_(fault_words::shifted_cells, written_cells, is_expected_.size(), first_width_.value_or(width))});
    return true;
}

void DataRows::pass_over(const Row& row, std::string_view what) {
    // "All figures are in kWh" may stand under a table as well as over it.
    const bool is_header = other_rows_.repeats_header(row);
    std::vector<std::string> texts;
    for (const Cell& cell : row.cells) {
        texts.push_back(is_header ? "" : cell.text.substr(0, longest_title));
        if (!is_header && !cell.text.empty() && !starts_with_digit(cell.text)) {
            refuse_other_units_in(texts.back(), row.line, layout_);
        }
    }
    refuse_unapplied_multiplier(texts, row.line, layout_);
    if (what.empty()) {
        return;
    }
    constexpr int most_notes = 5;
    if (notes_.wants("skipped", most_notes)) {
        notes_.texts.push_back(fmt::format("line {} is skipped as {}", row.line, what));
    } else if (notes_.wants("more skipped")) {
        notes_.texts.emplace_back("more such lines are skipped");
    }
}

}  // namespace gridsettle::loaders
