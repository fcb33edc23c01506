#include "import/layout/header.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "import/cleaning/hours.h"
#include "import/layout/faults.h"
#include "import/layout/header_rows.h"

namespace gridsettle::loaders {
namespace {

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
            if (!std::all_of(row.cells.begin(), row.cells.end(), is_blank)) {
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
                       fmt::format("{}", fmt::join(names, say({", ", "، "})))),
                   first.line);
}

bool is_small_number(std::string_view text) {
    return is_digits(text) && text.size() <= 3;
}

// 1..24 stands for as many columns.
void add_listed_name(std::vector<HeaderCell>& cells, std::string_view listed) {
    const std::string name = normal_name(listed);
    const std::size_t dots = name.find("..");
    if (dots == std::string::npos || !is_small_number(name.substr(0, dots)) ||
        !is_small_number(name.substr(dots + 2))) {
        cells.push_back({name});
        return;
    }
    for (int hour = std::stoi(name); hour <= std::stoi(name.substr(dots + 2)); ++hour) {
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
        if (words.size() == 2 && words[0] == "column" && is_small_number(words[1])) {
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
        const std::pair fit(std::count_if(rows.begin(), rows.end(), is_as_wide),
                            std::count_if(rows.begin(), rows.end(), is_wider));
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
    return std::any_of(options.ignored.begin(), options.ignored.end(),
                       [&](const std::string& name) { return flag_names_header(name, header, place); });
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
