#include "import/layout/date_columns.h"

#include <fmt/format.h>

#include <algorithm>

namespace gridsettle::loaders {
namespace {

constexpr std::string_view year_words = "year|yr|سال";
constexpr std::string_view month_words = "month|mon|ماه";
constexpr std::string_view day_words = "day|day of month|روز|روز ماه";

// A header's text, or the name that --map gives it; nothing if --ignore leaves it out.
std::string name_at(const Layout& layout, std::size_t place) {
    const HeaderCell& header = layout.header.cells[place];
    if (is_ignored(header, place, layout.options)) {
        return "";
    }
    const std::optional<Assignment> mapping = mapping_of(header, place, layout.options);
    return mapping ? mapping->value : header.text;
}

std::optional<DatePart> part_named(const Layout& layout, std::string_view words) {
    for (std::size_t place = 0; place < layout.header.cells.size(); ++place) {
        if (is_spelled(name_at(layout, place), words)) {
            const std::optional<Assignment> mapping =
                mapping_of(layout.header.cells[place], place, layout.options);
            return DatePart{place, "", mapping ? flag_key("--map", mapping->name) : ""};
        }
    }
    for (const Assignment& constant : assignments("--set", layout.options.constants)) {
        if (is_spelled(constant.name, words)) {
            return DatePart{std::nullopt, constant.value, flag_key("--set", constant.name)};
        }
    }
    return std::nullopt;
}

// The day or the month that a row is about.
bool is_period(const Column& column) {
    return column.is_key && (column.kind == Kind::day || column.kind == Kind::month);
}

bool has_own_column(const Layout& layout, std::size_t column, const std::set<std::size_t>& other_than) {
    const ColumnNames names(*layout.dataset);
    for (std::size_t place = 0; place < layout.header.cells.size(); ++place) {
        const std::optional<NamedColumn> named = names.find(name_at(layout, place));
        if (named && named->column == column && !other_than.contains(place)) {
            return true;
        }
    }
    return false;
}

// A column of days alone may have midnight after each, so another time must show somewhere.
bool holds_timestamps(const Layout& layout, std::size_t place) {
    const std::unique_ptr<RowReader> reader = layout.header.reading.open();
    for (Row row; reader->next(row);) {
        if (row.line > layout.header.last_line && place < row.cells.size()) {
            const auto [date, time] = split_timestamp(row.cells[place].text);
            const std::optional<WrittenHour> hour = written_hour(time);
            if (!date.empty() && hour && !hour->is_zero()) {
                return true;
            }
        }
    }
    return false;
}

}  // namespace

std::set<std::size_t> add_date_from_parts(Layout& layout) {
    const std::vector<Column>& columns = layout.dataset->columns;
    const std::size_t column = std::ranges::find_if(columns, is_period) - columns.begin();
    if (column == columns.size()) {
        return {};
    }
    const bool is_day = columns[column].kind == Kind::day;
    const std::optional<DatePart> year = part_named(layout, year_words);
    const std::optional<DatePart> month = part_named(layout, month_words);
    const std::optional<DatePart> day = is_day ? part_named(layout, day_words) : std::nullopt;
    // A month may bring its year along, as 1402/07 does.
    const std::optional<DatePart>& last = is_day ? day : month;
    if (!last || !last->place || !(is_day ? month : year)) {
        return {};
    }
    Field field{*last->place, layout.header.cells[*last->place].text, {column}};
    std::set<std::size_t> places;
    for (const std::optional<DatePart>& part : {year, month, day}) {
        if (part) {
            field.date_parts.push_back(*part);
            layout.used_flags.insert(part->flag);
        }
        if (part && part->place) {
            places.insert(*part->place);
        }
    }
    layout.ignored.insert(places.begin(), places.end());
    if (has_own_column(layout, column, places)) {
        layout.notes.texts.push_back(
            fmt::format("the columns with parts of the date are left out, since {} has a column of its own",
                        columns[column].name));
    } else {
        layout.fields.push_back(field);
    }
    return places;
}

void add_field_from_timestamps(Layout& layout) {
    const std::vector<Column>& columns = layout.dataset->columns;
    const std::vector<std::size_t> supplied = layout.columns();
    const auto is_of_time = [&](std::size_t column) {
        return columns[column].is_key &&
               (columns[column].kind == Kind::day || columns[column].kind == Kind::hour);
    };
    const auto given = std::ranges::find_if(
        layout.fields, [&](const Field& field) { return is_of_time(field.named.column); });
    if (!layout.dataset->is_hourly || std::ranges::count_if(supplied, is_of_time) != 1 ||
        given == layout.fields.end() || !holds_timestamps(layout, given->place)) {
        return;
    }
    given->is_in_timestamp = true;
    Field missing = *given;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (is_of_time(column) && column != given->named.column) {
            missing.named = {column};
        }
    }
    layout.fields.insert(given + 1, missing);
}

std::string month_from_flags(Layout& layout) {
    const std::optional<DatePart> year = part_named(layout, year_words);
    const std::optional<DatePart> month = part_named(layout, month_words);
    if (!month || month->place) {
        throw Unreadable(layout.options.say(fault_words::no_month));
    }
    layout.used_flags.insert({month->flag, year ? year->flag : ""});
    return (year ? year->constant + "/" : "") + month->constant;
}

Cell date_cell_of(const Field& field, const Row& row) {
    Cell date = row.cells[field.place];
    if (field.is_in_timestamp) {
        date.text = split_timestamp(date.text).date;
        return date;
    }
    date = {};
    for (const DatePart& part : field.date_parts) {
        std::string text = part.place ? normal_code(row.cells[*part.place].text) : part.constant;
        // A program that keeps its numbers in floating point writes 7 as 7.0.
        text.resize(text.size() - (text.ends_with(".0") ? 2 : 0));
        date.text += (&part == &field.date_parts.front() ? "" : "/") + text;
    }
    return date;
}

}  // namespace gridsettle::loaders
