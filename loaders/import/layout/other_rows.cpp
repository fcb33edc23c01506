#include "import/layout/other_rows.h"

#include <fmt/format.h>

#include <algorithm>

#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

// Only so far down is a row without a total's label compared with the sum of those above, which is slow.
constexpr std::int64_t last_line_for_unlabelled_sums = 2'000;
constexpr int most_sum_notes = 3;

bool has_own_text(const Cell& cell) {
    return cell.merged != Merged::from_left && !is_blank(cell);
}

bool is_figure(const Cell& cell) {
    const Tokens words = words_of(cell.text);
    return !words.empty() && is_digits(words.front());
}

// "Total", "Total of Mehr" or "Monthly total".
bool begins_or_ends_with(const Cell& cell, bool (*is_word)(std::string_view)) {
    if (cell.text.empty() || starts_with_digit(cell.text)) {
        return false;
    }
    const Tokens words = words_of(cell.text);
    return !words.empty() && (is_word(cell.text) || is_word(words.front()) ||
                              (is_ascii(words.back()) && is_word(words.back())));
}

// The database refuses such a code unless it is listed, so a plant may safely be called Total.
bool is_listed_code(const Column& column) {
    return column.name == "plant" || column.name == "unit" || column.name == "buyer" ||
           column.name == "customer";
}

}  // namespace

OtherRows::OtherRows(const Layout& layout, Notes& notes) : layout_(layout), notes_(notes), sums_(layout) {
    for (const Field& field : layout.fields) {
        const Column& column = column_of(field);
        if (column.is_key) {
            keys_.push_back(&field);
            day_place_ = column.kind == Kind::day ? field.place : day_place_;
        }
        if (column.kind != Kind::number && column.kind != Kind::integer && column.kind != Kind::hour) {
            labels_.push_back(&field);
        }
    }
}

bool OtherRows::is_plainly_data(const Row& row) const {
    const auto is_numbered = [&](const Field* field) {
        const Cell& cell = row.cells[field->place];
        return cell.merged == Merged::no && !cell.text.empty() && is_digit(cell.text.back()) &&
               (starts_with_digit(cell.text) ||
                std::find(cell.text.begin(), cell.text.end(), ' ') == cell.text.end());
    };
    return day_place_ && std::all_of(keys_.begin(), keys_.end(), is_numbered) &&
           starts_with_digit(row.cells[*day_place_].text);
}

bool OtherRows::has_dated_key(const Row& row) const {
    return day_place_ && starts_with_digit(row.cells[*day_place_].text) && has_whole_key(row);
}

bool OtherRows::is_total(const Row& row) {
    const bool keeps_totals = layout_.dataset->keeps_totals;
    if (!keeps_totals && has_total_for_a_key(row)) {
        return true;
    }
    if (!keeps_totals && !has_one_label_at_most(row)) {
        return false;
    }
    if (!has_whole_key(row)) {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [](const Cell& cell) { return begins_or_ends_with(cell, is_summary_word); });
    }
    // Where no key is needed, as in a forecast, a row is whole without one.
    const auto is_required = [&](const Field* field) { return column_of(*field).is_required; };
    if (!keeps_totals && std::none_of(keys_.begin(), keys_.end(), is_required)) {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [](const Cell& cell) { return is_sum_word(cell.text); });
    }
    return !keeps_totals && std::any_of(keys_.begin(), keys_.end(), [&](const Field* field) {
        const Cell& cell = row.cells[field->place];
        return cell.merged == Merged::no &&
               begins_or_ends_with(cell,
                                   column_of(*field).kind == Kind::code ? is_sum_word : is_summary_word);
    });
}

// Such as "Prepared by the market office" under a gap, or "Signed:" anywhere.
bool OtherRows::is_remark(const Row& row, const Cell& first, bool follows_data) const {
    const std::string& text = first.text;
    if (text.starts_with("# ") && std::none_of(row.cells.begin(), row.cells.end(), is_figure) &&
        !follows_data) {
        return true;
    }
    const bool is_caption =
        text.starts_with('#') || text.ends_with(':') || text.find(": ") != std::string::npos;
    if (!is_caption && (follows_data || text.find(' ') == std::string::npos)) {
        return false;
    }
    const auto others = std::count_if(row.cells.begin(), row.cells.end(), has_own_text) - 1;
    const auto needed = std::count_if(layout_.fields.begin(), layout_.fields.end(),
                                      [&](const Field& field) { return column_of(field).is_required; });
    if (others == 0) {
        return is_caption || needed > 1 || !has_whole_key(row);
    }
    const bool has_figures = std::any_of(row.cells.begin(), row.cells.end(), is_figure);
    return (others == 1 && text.ends_with(':')) || (!has_figures && !has_whole_key(row));
}

bool OtherRows::is_item(const Row& row, const Cell& first) const {
    return layout_.dataset->keeps_totals && !first.text.starts_with('#') && keys_.size() == 1 &&
           &first == &row.cells[keys_.front()->place];
}

bool OtherRows::has_labels_alone(const Row& row) const {
    for (std::size_t place = 0; place < row.cells.size(); ++place) {
        if (has_own_text(row.cells[place]) && !layout_.ignored.contains(place) &&
            std::ranges::count(labels_, place, &Field::place) == 0) {
            return false;
        }
    }
    return true;
}

bool OtherRows::repeats_header(const Row& row) const {
    const std::vector<Field>& fields = layout_.fields;
    // Nearly every row of data is told by this, which is quick.
    const auto has_figure_for_name = [&](const Field& field) {
        return !field.across() && starts_with_digit(row.cells[field.place].text);
    };
    const auto has_its_header = [&](const Field& field) {
        return normal_name(row.cells[field.place].text) == field.header;
    };
    return fields.size() > 1 && std::none_of(fields.begin(), fields.end(), has_figure_for_name) &&
           std::all_of(fields.begin(), fields.end(), has_its_header);
}

bool OtherRows::has_figures_alone(const Row& row) const {
    const auto is_filled = [&](const Field* field) { return !is_blank(row.cells[field->place]); };
    return labels_.size() > 1 && std::none_of(labels_.begin(), labels_.end(), is_filled);
}

bool OtherRows::has_whole_key(const Row& row) const {
    return std::all_of(keys_.begin(), keys_.end(), [&](const Field* field) {
        return !column_of(*field).is_required || has_own_text(row.cells[field->place]);
    });
}

bool OtherRows::has_one_label_at_most(const Row& row) const {
    int labels = 0;
    for (const Field* field : labels_) {
        const Cell& cell = row.cells[field->place];
        if (cell.merged == Merged::no && !is_blank(cell) && ++labels > 1) {
            return false;
        }
    }
    return true;
}

// A year's total among its companies would otherwise become one more company.
bool OtherRows::has_total_for_a_key(const Row& row) {
    return std::any_of(keys_.begin(), keys_.end(), [&](const Field* field) {
        const std::string& text = row.cells[field->place].text;
        if (text.empty() || starts_with_digit(text) ||
            (is_digit(text.back()) && text.find(' ') == std::string::npos)) {
            return false;
        }
        return is_total_by_code_.recall(text, [&] { return labels_a_total(row, *field); });
    });
}

// The first row with a code decides for all that have it.
bool OtherRows::labels_a_total(const Row& row, const Field& field) {
    const std::string& text = row.cells[field.place].text;
    const Column& column = column_of(field);
    const bool is_listed = is_listed_code(column);
    if (is_sum_word(text)) {
        return !is_ascii(text) || !is_listed;
    }
    const TotalLabel label = total_label(text);
    if (label == TotalLabel::certain || column.kind != Kind::code) {
        return label == TotalLabel::certain;
    }
    if (label == TotalLabel::none && (is_listed || row.line > last_line_for_unlabelled_sums)) {
        return false;
    }
    const std::size_t rows_summed = sums_.rows_that_add_up_to(row);
    if (label == TotalLabel::possible && rows_summed >= (is_listed ? 2 : 1)) {
        return true;
    }
    if (!is_listed && (label == TotalLabel::possible || rows_summed >= 2) &&
        notes_.wants("sums", most_sum_notes)) {
        notes_.add(
            row.line,
            fmt::format("{} is read as data, though {}; if it is a total, write Total in its place",
                        in_quotes(text),
                        rows_summed >= 2 ? fmt::format("it equals the sum of {} rows above it", rows_summed)
                                         : "it sounds like a total"));
    }
    return false;
}

}  // namespace gridsettle::loaders
