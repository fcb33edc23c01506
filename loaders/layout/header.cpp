#include "layout/header.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cleaning/hours.h"
#include "layout/faults.h"

namespace gridsettle::loaders {
namespace {

constexpr std::size_t most_top_rows = 50;
constexpr std::size_t longest_header = 400;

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
                cell.text = cell.merged == Merged::no ? normal_name(cell.text.substr(0, longest_header)) : "";
            }
            if (!std::all_of(row.cells.begin(), row.cells.end(), is_blank)) {
                top.rows.push_back(row);
            }
        }
    } catch (const Unreadable& fault) {
        top.fault = fault;
    }
    return top;
}

const std::string& text_at(const Row& row, std::size_t place) {
    static const std::string nothing;
    return place < row.cells.size() ? row.cells[place].text : nothing;
}

// The nearest text at or before a place, which is how a cell that spans columns appears.
std::string spanning_text(const Row& row, std::size_t place) {
    while (place > 0 && text_at(row, place).empty()) {
        --place;
    }
    return text_at(row, place);
}

std::size_t filled_cells(const Row& row) {
    return row.cells.size() - std::count_if(row.cells.begin(), row.cells.end(), is_blank);
}

class HeaderSearch {
public:
    HeaderSearch(const Dataset& dataset, const ReadingOptions& options)
        : dataset_(dataset), names_(dataset), mappings_(assignments("--map", options.mappings)) {}

    // A row of data has small numbers too, so hours count for less than any name, and only as a run.
    std::size_t score(const Row& row) const {
        std::size_t named = 0;
        std::size_t hours_in_order = 0;
        std::optional<WrittenHour> previous;
        for (const Cell& cell : row.cells) {
            const std::optional<WrittenHour> hour =
                dataset_.is_hourly ? written_hour(cell.text) : std::nullopt;
            hours_in_order += hour && previous && hour->number == previous->number + 1 ? 1 : 0;
            previous = hour;
            named += !hour && is_known(cell.text) ? 1 : 0;
        }
        return 2 * named + (hours_in_order >= 12 ? 1 : 0);
    }

    Header header_at(const std::vector<Row>& rows, std::size_t at) const {
        const Row& row = rows[at];
        Header header{{}, row.line, row.line};
        for (std::size_t above = 0; above < at; ++above) {
            add_titles(header, rows[above], row);
        }
        const bool has_second_row = at + 1 < rows.size() && continues_header(row, rows[at + 1]);
        const bool follows_a_row = at > 0 && rows[at - 1].line + 1 == row.line;
        const Row& lower = has_second_row ? rows[at + 1] : row;
        const Row& upper = has_second_row ? row : follows_a_row ? rows[at - 1] : no_row_;
        header.last_line = lower.line;
        for (std::size_t place = 0; place < std::max(row.cells.size(), lower.cells.size()); ++place) {
            const std::string& text = text_at(lower, place);
            const std::string& over = text_at(upper, place);
            if (text.empty()) {
                header.cells.push_back(
                    {has_second_row || (is_known(over) && !over.ends_with(':')) ? over : ""});
            } else if (has_second_row && read_unit(words_of(text))) {
                header.cells.push_back({fmt::format("{} ({})", spanning_text(upper, place), text)});
            } else {
                header.cells.push_back({text, spanning_text(upper, place)});
                if (has_second_row) {
                    header.titles.push_back(over);
                }
            }
        }
        return header;
    }

private:
    bool is_known(const std::string& text) const {
        const auto is_mapped = [&](const Assignment& mapping) { return is_spelled(text, mapping.name); };
        return names_.find(text) || std::any_of(mappings_.begin(), mappings_.end(), is_mapped);
    }

    // A second row holds units, hours or names. Under a key, where data has a value, it has none of its own.
    bool continues_header(const Row& upper, const Row& lower) const {
        for (std::size_t place = 0; place < lower.cells.size(); ++place) {
            const std::string& text = lower.cells[place].text;
            const std::optional<NamedColumn> over = names_.find(text_at(upper, place));
            const std::optional<NamedColumn> own = names_.find(text);
            if (is_blank(lower.cells[place]) || (own && (!over || over->column == own->column))) {
                continue;
            }
            if (over && dataset_.columns[over->column].kind != Kind::number) {
                return false;
            }
            const bool is_hour = dataset_.is_hourly && written_hour(text) &&
                                 !written_hour(text_at(upper, place)) &&
                                 (written_hour(text_at(lower, place + 1)) ||
                                  (place > 0 && written_hour(text_at(lower, place - 1)))) &&
                                 (text_at(upper, place).empty() || text_at(upper, place + 1).empty());
            const bool is_unit = !is_digits(text) && read_unit(words_of(text));
            const bool is_total = is_total_word(text) && place > 0 && written_hour(text_at(lower, place - 1));
            if (!is_hour && !is_unit && !is_total && !names_.find(spanning_text(upper, place) + " " + text)) {
                return false;
            }
        }
        return true;
    }

    static void add_titles(Header& header, const Row& title, const Row& header_row) {
        const auto is_figure = [](const Cell& cell) { return is_digits(folded(cell.text)); };
        if (title.cells.size() == header_row.cells.size() &&
            filled_cells(title) >= std::max<std::size_t>(filled_cells(header_row), 3) &&
            std::any_of(title.cells.begin(), title.cells.end(), is_figure)) {
            throw Unreadable(
                fmt::format("this looks like data, but the header is on line {}", header_row.line),
                title.line);
        }
        for (const Cell& cell : title.cells) {
            header.titles.push_back(cell.text);
        }
    }

    const Dataset& dataset_;
    ColumnNames names_;
    std::vector<Assignment> mappings_;
    Row no_row_;
};

struct NoHeader : Unreadable {
    using Unreadable::Unreadable;
};

[[noreturn]] void refuse_headerless(const Dataset& dataset, const Row& first) {
    std::vector<std::string> names;
    for (const Column& column : dataset.columns) {
        names.push_back(column.name);
    }
    throw NoHeader(
        fmt::format("no header was found, and the first line begins with {}; expected columns of {} ({}), or "
                    "--map \"their header=column\"",
                    in_quotes(first.cells.front().text), dataset.name, fmt::join(names, ", ")),
        first.line);
}

}  // namespace

std::optional<Header> find_header(const Sheet& sheet, const Dataset& dataset, const ReadingOptions& options) {
    const HeaderSearch search(dataset, options);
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
        std::vector<std::size_t> scores;
        for (const Row& row : top.rows) {
            scores.push_back(search.score(row));
        }
        fault = fault ? fault : top.fault;
        if (!scores.empty()) {
            const std::size_t row = std::max_element(scores.begin(), scores.end()) - scores.begin();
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
        throw Unreadable(fault->what(), fault->line);
    }
    if (best) {
        refuse_headerless(dataset, best->top.rows.front());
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

bool flag_names_header(const std::string& name, const HeaderCell& header, std::size_t place) {
    const std::string wanted = folded(name);
    if (wanted.empty()) {
        return name == header.text;
    }
    return wanted == folded(header.text) || wanted == folded(header.group + " " + header.text) ||
           wanted == fmt::format("column{}", place + 1);
}

}  // namespace gridsettle::loaders
