#include "import/layout/header.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "import/cleaning/hours.h"
#include "import/layout/faults.h"

namespace gridsettle::loaders {
namespace {

bool is_unit(const std::string& text) {
    return !is_digits(text) && read_unit(words_and_units(text));
}

std::size_t filled_cells(const Row& row) {
    return row.cells.size() - std::ranges::count_if(row.cells, is_blank);
}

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
        std::ranges::any_of(title.cells, is_figure)) {
        throw Unreadable(fmt::format("this looks like data, but the header is on line {}", header_row.line),
                         title.line);
    }
    for (const Cell& cell : title.cells) {
        header.titles.push_back(cell.text);
    }
}

// Reads one or several rows as a header. In them, a merged name has its text only in its first place.
class HeaderRows {
public:
    HeaderRows(const Dataset& dataset, const ReadingOptions& options)
        : dataset_(dataset), names_(dataset), mappings_(assignments("--map", options.mappings)) {}

    // How much the row looks like a header; 0 if not at all. A row of data has small numbers too, so hours
    // count only as a run, and for little unless a name stands beside them. "Plant:" is the caption of a
    // title.
    std::size_t score(const Row& row) const {
        constexpr std::size_t shortest_run = 12;
        std::size_t named = 0;
        std::size_t hours_in_order = 0;
        std::optional<WrittenHour> previous;
        for (const Cell& cell : row.cells) {
            const std::optional<WrittenHour> hour =
                dataset_.is_hourly ? written_hour(cell.text) : std::nullopt;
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

    // That row, with the titles over it and the rows under it that continue it. Throws Unreadable.
    Header header_at(const std::vector<Row>& rows, std::size_t at) const {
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
        for (std::size_t below = at + 1; below < end && continues_header(header.cells, rows[below]);
             ++below) {
            add_lower_row(header, rows[below]);
        }
        return header;
    }

private:
    bool is_known(const std::string& text) const {
        const auto is_mapped = [&](const Assignment& mapping) { return is_spelled(text, mapping.name); };
        return names_.find(text) || std::ranges::any_of(mappings_, is_mapped);
    }

    bool is_column_name(const std::string& text) const { return is_known(text) && !text.ends_with(':'); }

    bool names_the_hour(const std::string& text) const {
        const std::optional<NamedColumn> named = names_.find(text);
        return named && dataset_.columns[named->column].kind == Kind::hour;
    }

    // Several hours stand side by side, under a cell that spans them.
    bool is_hour_under_span(const std::vector<HeaderCell>& upper, const Row& lower, std::size_t place) const {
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
    bool continues_header(const std::vector<HeaderCell>& upper, const Row& lower) const {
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
            const bool is_detail = is_unit(text) || names_the_hour(text) ||
                                   names_.find(spanning(upper, place).text + " " + text);
            if (is_name || is_hour_under_span(upper, lower, place) || (is_detail && !is_under_key)) {
                has_header_word = true;
            } else if (is_known(above) || starts_with_digit(folded(text))) {
                return false;
            }
        }
        return has_header_word;
    }

    void add_lower_row(Header& header, const Row& lower) const {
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

    const Dataset& dataset_;
    ColumnNames names_;
    std::vector<Assignment> mappings_;
};

constexpr std::size_t most_top_rows = 50;

// The first rows that are not empty, and the fault that ended them early, if one did.
struct TopRows {
    std::vector<Row> rows;
    std::optional<Unreadable> fault;
};

TopRows top_rows(const Reading& reading) {
    TopRows top;
    try {
        const std::unique_ptr<RowReader> reader = reading.open();
        for (Row row; top.rows.size() < most_top_rows && reader->next(row);) {
            for (Cell& cell : row.cells) {
                cell.text = normal_name(cell.text.substr(0, longest_title));
                // A unit that is merged across columns holds for each.
                if (cell.merged == Merged::from_above ||
                    (cell.merged == Merged::from_left && !is_unit(cell.text))) {
                    cell.text.clear();
                }
            }
            if (!std::ranges::all_of(row.cells, is_blank)) {
                top.rows.push_back(row);
            }
        }
    } catch (const Unreadable& fault) {
        top.fault = fault;
    }
    return top;
}

struct NoHeader : Unreadable {
    using Unreadable::Unreadable;
};

[[noreturn]] void refuse_headerless(const Dataset& dataset, const Row& first, const Voice& say) {
    std::vector<std::string> names;
    for (const Column& column : dataset.columns) {
        names.push_back(name_for(say, column));
    }
    throw NoHeader(say(fault_words::no_header, in_quotes(first.cells.front().text), name_for(say, dataset),
                       joined(names, say({", ", "، "}))),
                   first.line);
}

// 1..24 stands for as many columns.
void add_listed_name(std::vector<HeaderCell>& cells, std::string_view listed) {
    const std::string name = normal_name(listed);
    const std::size_t dots = name.find("..");
    const std::optional<int> first = small_number(name.substr(0, dots), 3);
    const std::optional<int> last =
        dots == std::string::npos ? std::nullopt : small_number(name.substr(dots + 2), 3);
    if (!first || !last) {
        cells.push_back({name});
        return;
    }
    for (int hour = *first; hour <= *last; ++hour) {
        cells.push_back({std::to_string(hour)});
    }
}

// The names that --header lists, or empty ones as far as --map "column N=..." reaches.
std::vector<HeaderCell> header_from_flags(const ReadingOptions& options) {
    std::vector<HeaderCell> cells;
    if (!options.header.empty()) {
        for (const std::string_view name : split(options.header, ',')) {
            add_listed_name(cells, name);
        }
        return cells;
    }
    for (const Assignment& mapping : assignments("--map", options.mappings)) {
        const Tokens words = words_of(mapping.name);
        if (words.size() == 2 && words[0] == "column" && small_number(words[1], 3)) {
            cells.resize(std::max<std::size_t>(cells.size(), std::stoi(words[1])));
        }
    }
    return cells;
}

// With no header to tell the separator, it is the one that gives the most lines the expected width.
Header header_of_flags(const Sheet& sheet, std::vector<HeaderCell> cells) {
    Header header;
    std::pair<std::ptrdiff_t, std::ptrdiff_t> best_fit{-1, -1};
    for (const Reading& reading : sheet.readings) {
        const std::vector<Row> rows = top_rows(reading).rows;
        const auto is_as_wide = [&](const Row& row) { return row.cells.size() == cells.size(); };
        const auto is_wider = [&](const Row& row) { return row.cells.size() > cells.size(); };
        const std::pair fit(std::ranges::count_if(rows, is_as_wide), std::ranges::count_if(rows, is_wider));
        if (fit > best_fit) {
            best_fit = fit;
            header.reading = reading;
        }
    }
    header.cells = std::move(cells);
    return header;
}

// How many of the dataset's columns the header names; 0 if it is no header of that dataset.
std::size_t columns_named(const Header& header, const Dataset& dataset) {
    const ColumnNames names(dataset);
    std::set<std::size_t> named;
    std::size_t hours = 0;
    std::size_t unknown = 0;
    for (const HeaderCell& cell : header.cells) {
        if (const std::optional<NamedColumn> found = names.find(cell.text)) {
            named.insert(found->column);
        } else if (dataset.is_hourly && written_hour(cell.text)) {
            ++hours;
        } else if (!cell.text.empty()) {
            ++unknown;
        }
    }
    for (std::size_t place = 0; place < dataset.columns.size(); ++place) {
        // The hour may be a part of the date, or run across the page over a quantity that has no name.
        const Column& column = dataset.columns[place];
        const bool may_lack_name = column.kind == Kind::hour || (hours > 0 && is_quantity(column));
        if (column.is_required && !may_lack_name && !named.contains(place)) {
            return 0;
        }
    }
    const std::size_t known = named.size() + hours;
    return known > 1 && known > unknown ? named.size() : 0;
}

}  // namespace

std::optional<Header> find_header(const Sheet& sheet, const Dataset& dataset, const ReadingOptions& options) {
    const std::vector<HeaderCell> flagged = header_from_flags(options);
    if (!options.header.empty()) {
        return header_of_flags(sheet, flagged);
    }
    const HeaderRows search(dataset, options);
    struct Candidate {
        std::pair<std::size_t, std::size_t> score_and_cells;
        const Reading* reading;
        std::size_t row;
        TopRows top;
    };
    std::optional<Candidate> best;
    std::optional<Unreadable> fault;
    for (const Reading& reading : sheet.readings) {
        TopRows top = top_rows(reading);
        fault = fault ? fault : top.fault;
        std::vector<std::size_t> scores;
        for (const Row& row : top.rows) {
            scores.push_back(search.score(row));
        }
        if (!scores.empty()) {
            const std::size_t row = std::ranges::max_element(scores) - scores.begin();
            const std::pair rank(scores[row], filled_cells(top.rows[row]));
            if (!best || rank > best->score_and_cells) {
                best = {rank, &reading, row, std::move(top)};
            }
        }
    }
    if (best && best->score_and_cells.first > 0) {
        Header header = search.header_at(best->top.rows, best->row);
        header.reading = *best->reading;
        return header;
    }
    if (fault) {
        throw Unreadable(*fault);
    }
    if (best && !flagged.empty()) {
        return header_of_flags(sheet, flagged);
    }
    if (best) {
        refuse_headerless(dataset, best->top.rows.front(), options.say);
    }
    return std::nullopt;
}

bool has_header(const Sheet& sheet, const Dataset& dataset, const ReadingOptions& options) {
    try {
        return find_header(sheet, dataset, options).has_value();
    } catch (const NoHeader&) {
        return false;
    }
}

const Dataset* dataset_of_header(const Sheet& sheet, const std::vector<Dataset>& datasets) {
    const Dataset* best = nullptr;
    std::size_t most_named = 0;
    for (const Dataset& dataset : datasets) {
        try {
            const std::optional<Header> header = find_header(sheet, dataset, {});
            if (const std::size_t named = header ? columns_named(*header, dataset) : 0; named > most_named) {
                best = &dataset;
                most_named = named;
            }
        } catch (const Unreadable&) {
            continue;
        }
    }
    return best;
}

bool flag_names_header(const std::string& name, const HeaderCell& header, std::size_t place) {
    const std::string wanted = folded(name);
    if (wanted.empty()) {
        return name == header.text;
    }
    return wanted == folded(header.text) || wanted == folded(header.group + " " + header.text) ||
           wanted == fmt::format("column{}", place + 1);
}

bool is_ignored(const HeaderCell& header, std::size_t place, const ReadingOptions& options) {
    return std::ranges::any_of(
        options.ignored, [&](const std::string& name) { return flag_names_header(name, header, place); });
}

std::optional<Assignment> mapping_of(const HeaderCell& header, std::size_t place,
                                     const ReadingOptions& options) {
    for (const Assignment& mapping : assignments("--map", options.mappings)) {
        if (flag_names_header(mapping.name, header, place)) {
            return mapping;
        }
    }
    return std::nullopt;
}

}  // namespace gridsettle::loaders
