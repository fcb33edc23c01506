#include "import/layout/header_rows.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/cleaning/hours.h"

namespace gridsettle::loaders {
namespace {

constexpr std::size_t most_header_rows = 4;
const Row no_row;

// The nearest text at or before a place, which is how a cell that spans columns appears.
template <typename Cells>
typename Cells::value_type spanning(const Cells& cells, std::size_t place) {
    for (std::size_t end = std::min(place + 1, cells.size()); end > 0; --end) {
        if (!cells[end - 1].text.empty()) {
            return cells[end - 1];
        }
    }
    return {};
}

void add_titles(Header& header, const Row& title, const Row& header_row) {
    const auto is_figure = [](const Cell& cell) { return is_digits(folded(cell.text)); };
    if (title.cells.size() == header_row.cells.size() &&
        filled_cells(title) >= std::max<std::size_t>(filled_cells(header_row), 3) &&
        std::any_of(title.cells.begin(), title.cells.end(), is_figure)) {
        throw Unreadable(fmt::format("this looks like data, but the header is on line {}", header_row.line),
                         title.line);
    }
    for (const Cell& cell : title.cells) {
        header.titles.push_back(cell.text);
    }
}

}  // namespace

bool is_unit(const std::string& text) {
    return !is_digits(text) && read_unit(words_and_units(text));
}

std::size_t filled_cells(const Row& row) {
    return row.cells.size() - std::count_if(row.cells.begin(), row.cells.end(), is_blank);
}

HeaderRows::HeaderRows(const Dataset& dataset, const ReadingOptions& options)
    : dataset_(dataset), names_(dataset), mappings_(assignments("--map", options.mappings)) {}

// A row of data has small numbers too, so hours count only as a run, and for little unless a name stands
// beside them. "Plant:" is a title's caption.
std::size_t HeaderRows::score(const Row& row) const {
    constexpr std::size_t shortest_run = 12;
    std::size_t named = 0;
    std::size_t hours_in_order = 0;
    std::optional<WrittenHour> previous;
    for (const Cell& cell : row.cells) {
        const std::optional<WrittenHour> hour = dataset_.is_hourly ? written_hour(cell.text) : std::nullopt;
        const int step = hour && previous ? std::abs((hour->number - previous->number) * minutes_in_hour +
                                                     hour->minute - previous->minute)
                                          : 0;
        hours_in_order += step > 0 && step <= minutes_in_hour ? 1 : 0;
        previous = hour;
        if (!hour && is_known(cell.text)) {
            named += cell.text.ends_with(':') ? 1 : 2;
        }
    }
    return named + (hours_in_order < shortest_run ? 0 : named > 0 ? shortest_run : 1);
}

Header HeaderRows::header_at(const std::vector<Row>& rows, std::size_t at) const {
    const Row& row = rows[at];
    Header header{{}, row.line, row.line};
    for (std::size_t above = 0; above < at; ++above) {
        add_titles(header, rows[above], row);
    }
    const Row& upper = at > 0 && rows[at - 1].line + 1 == row.line ? rows[at - 1] : no_row;
    for (std::size_t place = 0; place < row.cells.size(); ++place) {
        const std::string text = row.text_at(place);
        const std::string over = upper.text_at(place);
        header.cells.push_back(text.empty() ? HeaderCell{is_column_name(over) ? over : ""}
                                            : HeaderCell{text, spanning(upper.cells, place).text});
    }
    const std::size_t end = std::min(at + most_header_rows, rows.size());
    for (std::size_t below = at + 1; below < end && continues_header(header.cells, rows[below]); ++below) {
        add_lower_row(header, rows[below]);
    }
    return header;
}

bool HeaderRows::is_known(const std::string& text) const {
    const auto is_mapped = [&](const Assignment& mapping) { return is_spelled(text, mapping.name); };
    return names_.find(text) || std::any_of(mappings_.begin(), mappings_.end(), is_mapped);
}

bool HeaderRows::is_column_name(const std::string& text) const {
    return is_known(text) && !text.ends_with(':');
}

bool HeaderRows::names_the_hour(const std::string& text) const {
    const std::optional<NamedColumn> named = names_.find(text);
    return named && dataset_.columns[named->column].kind == Kind::hour;
}

// Several hours stand side by side, under a cell that spans them.
bool HeaderRows::is_hour_under_span(const std::vector<HeaderCell>& upper, const Row& lower,
                                    std::size_t place) const {
    const auto is_spanned = [&](std::size_t at) { return at >= upper.size() || upper[at].text.empty(); };
    const auto is_hour = [&](std::size_t at) { return written_hour(lower.text_at(at)).has_value(); };
    if (!dataset_.is_hourly || !is_hour(place)) {
        return false;
    }
    return is_spanned(place)
               ? is_hour(place + 1) || (place > 0 && is_hour(place - 1))
               : !written_hour(upper[place].text) && is_spanned(place + 1) && is_hour(place + 1);
}

// A further row holds units, hours or names. Under a key, where data has a value, it has none of its own.
bool HeaderRows::continues_header(const std::vector<HeaderCell>& upper, const Row& lower) const {
    bool has_header_word = false;
    for (std::size_t place = 0; place < lower.cells.size(); ++place) {
        const std::string& text = lower.cells[place].text;
        if (is_blank(lower.cells[place])) {
            continue;
        }
        const std::string above = place < upper.size() ? upper[place].text : "";
        const std::optional<NamedColumn> over = names_.find(above);
        const std::optional<NamedColumn> own = names_.find(text);
        const bool is_under_key = over && dataset_.columns[over->column].kind != Kind::number;
        const bool is_name = own && (!over || over->column == own->column);
        const bool is_detail =
            is_unit(text) || names_the_hour(text) || names_.find(spanning(upper, place).text + " " + text);
        if (is_name || is_hour_under_span(upper, lower, place) || (is_detail && !is_under_key)) {
            has_header_word = true;
        } else if (is_known(above) || starts_with_digit(folded(text))) {
            return false;
        }
    }
    return has_header_word;
}

void HeaderRows::add_lower_row(Header& header, const Row& lower) const {
    const std::vector<HeaderCell> upper = header.cells;
    header.last_line = lower.line;
    header.cells.resize(std::max(upper.size(), lower.cells.size()));
    for (std::size_t place = 0; place < lower.cells.size(); ++place) {
        const std::string& text = lower.cells[place].text;
        const HeaderCell over = spanning(upper, place);
        if (is_unit(text)) {
            header.cells[place] = {fmt::format("{} ({})", over.text, text), over.group};
            // It may be meant for the columns beside it too.
            header.titles.push_back(text);
        } else if (!is_blank(lower.cells[place])) {
            header.cells[place] = {text, names_the_hour(over.text) ? over.group : over.text};
            header.titles.push_back(over.text);
        }
    }
}

}  // namespace gridsettle::loaders
