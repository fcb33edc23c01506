#include "import/layout/hours_across.h"

#include <fmt/format.h>

#include <algorithm>

#include "calendar/clock_changes.h"
#include "import/layout/date_columns.h"

namespace gridsettle::loaders {
namespace {

std::optional<WrittenHour> hour_in(std::span<const std::string> words) {
    return written_hour(joined(words, " "));
}

NamedColumn quantity_of_sheet(Layout& layout, const ColumnNames& names, const Tokens& name_words) {
    const ReadingOptions& options = layout.options;
    const std::vector<Column>& columns = layout.dataset->columns;
    const std::optional<NamedColumn> flagged = names.find(options.quantity);
    if (flagged && is_quantity(columns[flagged->column])) {
        layout.used_flags.insert(flag_key("--quantity", options.quantity));
        return {flagged->column, flagged->unit};
    }
    const std::vector<NamedColumn> in_name = names.find_quantities(name_words);
    for (const NamedColumn& other : in_name) {
        if (other.column != in_name.front().column) {
            throw Unreadable(
                fmt::format("figures run across the page, and the name says both {} and {}; say --quantity",
                            columns[in_name.front().column].name, columns[other.column].name));
        }
    }
    if (!in_name.empty()) {
        return {in_name.front().column, in_name.front().unit};
    }
    std::vector<std::string> candidates;
    for (const Column& column : columns) {
        if (is_quantity(column) && !column.is_key) {
            candidates.push_back(column.name);
        }
    }
    if (const std::optional<NamedColumn> only =
            candidates.size() == 1 ? names.find(candidates.front()) : std::nullopt) {
        return {only->column};
    }
    throw Unreadable(options.say(fault_words::no_quantity, joined(candidates, ", ")));
}

// The minute at which each column's hour starts. The order of the columns may say more than the flags do.
std::vector<int> starting_minutes(std::vector<HourHeader> headers, const std::vector<std::string>& texts,
                                  const ReadingOptions& options) {
    HourHabits habits = options.conventions().hours;
    for (std::size_t at = 0; at < headers.size(); ++at) {
        WrittenHour& hour = headers[at].hour;
        // A 0 that follows the evening is 24:00, unless it opens another quantity's 0 to 23.
        if (hour.is_zero() && at > 0 && !headers.front().hour.is_zero() &&
            headers[at - 1].hour.number == hours_in_day - 1) {
            if (habits.first_hour == 0) {
                throw Unreadable(bad_value_text(
                    "the last hour", texts[at],
                    "it first, as --first-hour 0 says; times that run from 01:00 to 00:00 are ends, so say --first-hour 1"));
            }
            hour.number = hours_in_day;
        }
        if (hour.number == hours_in_day && hour.form != WrittenHour::Form::span && !habits.first_hour) {
            habits.first_hour = 1;
        }
    }
    std::vector<int> minutes;
    const int parts_in_hour = minutes_in_hour / habits.minutes;
    for (std::size_t at = 0; at < headers.size(); ++at) {
        try {
            int minute = starting_minute(headers[at].hour, habits);
            if (minute < 0) {
                throw BadValue(
                    "an end within the row's day; if times are the hours' starts, say --first-hour 0");
            }
            // The day's last hour may have a second column, for the day when the clocks went back.
            const bool is_repeated = market_hour(minute) == hours_in_day &&
                                     std::ssize(minutes) >= parts_in_hour &&
                                     minutes[at - parts_in_hour] == minute && !headers[at].quantity;
            minutes.push_back(is_repeated ? minute + minutes_in_hour : minute);
        } catch (const BadValue& bad) {
            throw Unreadable(bad_value_text(options.say, "a header", "ساعت", texts[at], bad));
        }
    }
    return minutes;
}

bool has_field_of(const Layout& layout, Kind kind) {
    return std::ranges::any_of(layout.fields,
                               [&](const Field& field) { return layout.column_of(field).kind == kind; });
}

// The header is a date, or the number of a day in the month that --set gives.
Day day_of_header(const std::string& header, Layout& layout) {
    static const Column date{"date", Kind::day, true, true};
    Conventions conventions = layout.options.conventions();
    Cell cell{header};
    if (is_digits(folded(header)) && !is_written_day(header)) {
        cell.text = month_from_flags(layout) + "/" + header;
        conventions.dates.order = DateOrder::year_month_day;
    } else if ((header.starts_with("19") || header.starts_with("20")) && header.find('-') == 4) {
        cell.type = CellType::date;  // as a workbook's date cell is, which may hold a Jalali date by mistake
    }
    try {
        CellCleaner cleaner(date, conventions);
        const std::optional<std::string> day = cleaner.value_of(cell);
        if (cleaner.has_doubt()) {
            layout.notes.add_once(layout.header.line, cleaner.take_doubt());
        }
        return read_day(day.value_or(""), {});
    } catch (const BadValue& bad) {
        throw Unreadable(bad_value_text(layout.options.say, "a header", "تاریخ", cell.text, bad));
    }
}

// Whatever else the row has is repeated for each column, which would multiply a day's energy or money.
void refuse_daily_columns(const Layout& layout, Kind across) {
    for (const Field& field : layout.fields) {
        const Column& column = layout.column_of(field);
        if (column.kind == across || adds_up_over_time(column)) {
            throw Unreadable(fmt::format(
                "figures run across the page, so {0} cannot hold for the whole row; say --ignore {0}",
                in_quotes(field.header)));
        }
    }
}

}  // namespace

std::optional<HourHeader> hour_header(const std::string& text, const ColumnNames& names) {
    if (const std::optional<WrittenHour> hour = written_hour(text)) {
        return HourHeader{*hour};
    }
    // A time keeps its colon, which words would lose: "energy 10:00", "10:00 (kWh)".
    for (const std::string_view part : split(text, ' ')) {
        if (const std::optional<WrittenHour> hour =
                part.find(':') != std::string::npos ? written_hour(part) : std::nullopt) {
            const Tokens rest =
                words_and_units(std::string(text).erase(part.data() - text.data(), part.size()));
            const HourHeader header{*hour, names.find(rest), read_unit(rest)};
            return header.quantity || header.unit ? std::optional(header) : std::nullopt;
        }
    }
    const Tokens all = words_and_units(text);
    const std::span<const std::string> words(all);
    for (std::size_t split = 1; split < std::min<std::size_t>(words.size(), 12); ++split) {
        if (const std::optional<WrittenHour> hour = hour_in(words.first(split))) {
            const HourHeader header{*hour, names.find(words.subspan(split)), read_unit(words.subspan(split))};
            if (header.quantity || header.unit) {
                return header;
            }
        }
        const std::optional<WrittenHour> hour = hour_in(words.subspan(split));
        if (const std::optional<NamedColumn> quantity =
                hour ? names.find(words.first(split)) : std::nullopt) {
            return HourHeader{*hour, quantity};
        }
    }
    return std::nullopt;
}

void add_fields_across(Layout& layout, const std::vector<std::size_t>& places, const Tokens& name_words) {
    const ReadingOptions& options = layout.options;
    if (places.empty()) {
        return;
    }
    const bool are_days = is_written_day(layout.header.cells[places.front()].text) ||
                          (has_field_of(layout, Kind::hour) && !has_field_of(layout, Kind::day));
    refuse_daily_columns(layout, are_days ? Kind::day : Kind::hour);
    const ColumnNames names(*layout.dataset);
    std::vector<HourHeader> headers;
    std::vector<std::string> texts;
    for (const std::size_t place : places) {
        texts.push_back(layout.header.cells[place].text);
        const std::optional<HourHeader> header = are_days ? HourHeader{} : hour_header(texts.back(), names);
        if (!header) {
            throw Unreadable(bad_value_text("a header", texts.back(), "an hour like those beside it"));
        }
        headers.push_back(*header);
    }
    const std::vector<int> minutes =
        are_days ? std::vector<int>() : starting_minutes(headers, texts, options);
    for (std::size_t index = 0; index < places.size(); ++index) {
        const HeaderCell& cell = layout.header.cells[places[index]];
        std::optional<NamedColumn> quantity =
            headers[index].quantity ? headers[index].quantity : names.find(cell.group);
        if (!quantity || !is_quantity(layout.dataset->columns[quantity->column])) {
            quantity = quantity_of_sheet(layout, names, name_words);
        } else if (const auto flagged = names.find(options.quantity);
                   flagged && flagged->column == quantity->column) {
            layout.used_flags.insert(flag_key("--quantity", options.quantity));
        }
        quantity->unit = headers[index].unit ? headers[index].unit : quantity->unit;
        Field field{places[index], cell.text, *quantity};
        if (are_days) {
            field.day = day_of_header(cell.text, layout);
        } else {
            field.starting_minute = minutes[index];
        }
        layout.fields.push_back(field);
    }
}

}  // namespace gridsettle::loaders
