#include "import/layout/records.h"

#include <fmt/format.h>

#include <algorithm>

#include "calendar/clock_changes.h"
#include "import/cleaning/arithmetic.h"
#include "import/layout/date_columns.h"
#include "import/layout/multipliers.h"

namespace gridsettle::loaders {
namespace {

// Such as: energy_mwh ("Net output").
std::string name_with_header(const Field& field, const Column& column) {
    return field.header == column.name || field.header.empty()
               ? column.name
               : fmt::format("{} ({})", column.name, in_quotes(field.header));
}

// A decimal point settles everything, so a clean file is read twice only up to its first one. A number that
// contradicts it later on is a fault. Returns the first number like 64.000 in a column where that is unusual.
std::string learn_from_rows(const Layout& layout, std::size_t most_rows, NumberMarks& marks) {
    std::vector<std::pair<std::size_t, bool>> places_and_usual;
    for (const Field& field : layout.fields) {
        const Column& column = layout.column_of(field);
        if (column.kind == Kind::number) {
            places_and_usual.emplace_back(field.place, has_usual_thousandths(column, field.power));
        }
    }
    std::string unusual;
    // The pass that reads the records reports the faults.
    Faults unreported;
    try {
        Notes unnoted;
        DataRows rows(layout, unreported, unnoted);
        Row row;
        for (std::size_t read = 0; read < most_rows && !marks.are_settled() && rows.next(row); ++read) {
            for (const auto& [place, thousandths_are_usual] : places_and_usual) {
                const Cell& cell = row.cells[place];
                const std::string_view text =
                    cell.type == CellType::text ? without_text_guard(cell.text) : "";
                marks.learn_from(text, row.line);
                if (!thousandths_are_usual && unusual.empty() && has_doubtful_point(text)) {
                    unusual = fmt::format("{} on line {}", in_quotes(cell.text), row.line);
                }
            }
        }
    } catch (const Unreadable&) {
        return unusual;
    }
    return unusual;
}

// Finds out what points, commas and slashes mean, from the numbers that can be read in one way only.
void search_for_marks(const Layout& layout, std::size_t most_rows, NumberMarks& marks, Notes& notes) {
    marks.is_semicolon_file = layout.header.reading.suggests_decimal_comma;
    const std::string unusual = learn_from_rows(layout, most_rows, marks);
    if (marks.decimal != DecimalMark::unknown || marks.has_persian_decimals) {
        return;
    }
    if (marks.has_doubtful_comma && marks.settle_comma()) {
        notes.texts.emplace_back(
            "no number shows the decimal mark, so 1,234 is read as 1234; --decimal comma reads it as 1.234");
    }
    if (!unusual.empty() && marks.settle_point()) {
        notes.texts.push_back(fmt::format(
            "no number shows the decimal mark, so {} is read with three decimals; if its point parts thousands, say --decimal comma",
            unusual));
    }
}

}  // namespace

Records::Records(const Layout& layout, Faults& faults, std::size_t rows_taken)
    : layout_(layout),
      faults_(faults),
      rows_taken_(rows_taken),
      conventions_(layout.options.conventions()),
      notes_(layout.notes),
      clock_(conventions_.hours, notes_) {
    const std::vector<std::size_t> columns = layout.columns();
    record_.values.resize(columns.size());
    for (std::size_t value = 0; value < columns.size(); ++value) {
        const Column& column = layout.dataset->columns[columns[value]];
        if (column.kind == Kind::hour) {
            hour_value_ = value;
        } else if (column.kind == Kind::day) {
            day_value_ = value;
        } else if (column.is_key) {
            series_values_.push_back(value);
        }
        if (const auto constant = layout.constants.find(columns[value]); constant != layout.constants.end()) {
            CellCleaner(column, conventions_).clean({constant->second}, record_.values[value]);
        }
        for (const Field& field : layout.fields) {
            if (field.named.column == columns[value]) {
                add_target(field, value);
            }
        }
    }
    next_across_ = across_.end();
    set_date_ = record_.values.empty() ? std::nullopt : record_.values[day_value_];
    if (layout.dataset->is_hourly && conventions_.hours.minutes != minutes_in_hour) {
        hour_parts_.emplace(layout, conventions_.hours.minutes, faults);
    }
}

CellCleaner Records::cleaner_for(const Field& field) const {
    Conventions conventions = conventions_;
    if (!field.date_parts.empty()) {
        conventions.dates.order = DateOrder::year_month_day;
    }
    return {layout_.column_of(field), conventions, field.power};
}

void Records::add_target(const Field& field, std::size_t value) {
    const Column& column = layout_.column_of(field);
    const HourHabits& hours = conventions_.hours;
    if (column.kind == Kind::hour &&
        (field.is_in_timestamp || hours.first_hour || hours.minutes != minutes_in_hour)) {
        clock_field_ = &field;
        return;
    }
    const bool is_plain = field.date_parts.empty() && !field.is_in_timestamp && !field.is_multiplied();
    const std::optional<int> across = field.across();
    (across ? across_[*across] : for_row_).push_back({&field, &column, value, cleaner_for(field), is_plain});
}

const Record* Records::next() {
    const Record* record = next_or_blank();
    while (record != nullptr && record->is_blank) {
        record = next_or_blank();
    }
    return record;
}

const Record* Records::next_or_blank() {
    const Record* record = nullptr;
    try {
        if (!is_finished_) {
            if (!rows_) {
                rows_.emplace(layout_, faults_, notes_);
            }
            record = hour_parts_ ? next_whole_hour() : advance() ? &record_ : nullptr;
        }
    } catch (const Unreadable& fault) {
        faults_.add(layout_.sheet.label, fault);
    }
    is_finished_ = record == nullptr;
    return record;
}

const Record* Records::next_whole_hour() {
    while (advance()) {
        whole_hour_ = hour_parts_->add(record_, starting_minute_);
        if (whole_hour_) {
            return &*whole_hour_;
        }
    }
    hour_parts_->report_incomplete_hours();
    return nullptr;
}

// Called at the first number that is text with a mark. Most workbooks have none, and are then read only once.
void Records::learn_marks() {
    has_learnt_marks_ = true;
    search_for_marks(layout_, rows_taken_, conventions_.marks, notes_);
    const auto renew = [&](std::vector<Target>& targets) {
        for (Target& target : targets) {
            target.cleaner = cleaner_for(*target.field);
        }
    };
    renew(for_row_);
    for (auto& [place, targets] : across_) {
        renew(targets);
    }
}

bool Records::advance() {
    while (!faults_.are_enough()) {
        if (next_across_ != across_.end()) {
            if (read_across(next_across_++->second)) {
                return true;
            }
        } else if (!rows_->next(row_)) {
            return false;
        } else if (clean(for_row_) && (!across_.empty() || clock_field_ == nullptr || read_clock())) {
            record_.line = row_.line;
            if (across_.empty()) {
                return true;
            }
            next_across_ = across_.begin();
        }
    }
    return false;
}

bool Records::read_across(std::vector<Target>& targets) {
    const Field& field = *targets.front().field;
    if (field.day) {
        record_.values[day_value_] = iso_text(*field.day);
        if (clock_field_ != nullptr && !read_clock(field.day)) {
            return false;
        }
    } else {
        starting_minute_ = field.starting_minute;
        record_.values[hour_value_] = std::to_string(market_hour(field.starting_minute.value_or(0)));
    }
    record_.is_blank = is_absent(targets);
    for (const Target& target : targets) {
        record_.values[target.value].reset();
    }
    return record_.is_blank || clean(targets);
}

bool Records::clean(std::vector<Target>& targets) {
    bool is_good = true;
    for (Target& target : targets) {
        const Cell& cell = row_.cells[target.field->place];
        const Column& column = *target.column;
        if (!has_learnt_marks_ && column.kind == Kind::number && cell.type == CellType::text &&
            !cell.text.empty() && !is_digits(cell.text)) {
            learn_marks();
        }
        try {
            if (target.is_plain) {
                target.cleaner.clean(cell, record_.values[target.value],
                                     column.kind == Kind::number && column.unit.empty() && row_is_percent());
            } else {
                clean_unusual(target);
            }
            if (target.cleaner.has_doubt()) {
                note_doubt(target, target.cleaner.take_doubt());
            }
        } catch (const BadValue& bad) {
            const Field& field = *target.field;
            add_fault(field, field.date_parts.empty() ? cell.text : date_cell_of(field, row_).text, bad);
            is_good = false;
        }
    }
    return is_good;
}

void Records::clean_unusual(Target& target) {
    const Field& field = *target.field;
    std::optional<std::string>& value = record_.values[target.value];
    if (!field.is_multiplied()) {
        target.cleaner.clean(date_cell_of(field, row_), value);
        return;
    }
    target.cleaner.clean(row_.cells[field.place], value);
    if (!value) {
        return;
    }
    std::string multiplier = field.multiplier;
    if (field.multiplier_place) {
        const Cell& cell = row_.cells[*field.multiplier_place];
        try {
            multiplier = read_multiplier(cell, conventions_);
        } catch (const BadValue&) {
            throw BadValue(fmt::format("a multiplier above 0 on its line, not {}", in_quotes(cell.text)));
        }
    }
    value = decimal_product(*value, multiplier);
}

// Sets the hour, and moves the date where the time lies in another day.
bool Records::read_clock(std::optional<Day> day_across) {
    const Cell& cell = row_.cells[clock_field_->place];
    // Each column of a day runs through its hours by itself.
    std::string series = day_across ? std::to_string(*day_across) : "";
    for (const std::size_t value : series_values_) {
        series += record_.values[value].value_or("") + '\n';
    }
    try {
        // A timestamp at midnight is often written as its date alone.
        Cell time = clock_field_->is_in_timestamp ? Cell{split_timestamp(cell.text).time} : cell;
        time.text = clock_field_->is_in_timestamp && time.text.empty() ? "00:00" : time.text;
        const WrittenHour hour = known_hours_.recall(time.text, [&] { return hour_in_cell(time); });
        std::optional<std::string>& date = record_.values[day_value_];
        const std::string written = set_date_.value_or(date.value_or(""));
        const Day day = known_days_.recall(written, [&] { return read_day(written, {}); });
        const Moment start = clock_.start_of(day, hour, series, row_.line);
        date = start.day == day ? written : iso_text(start.day);
        record_.values[hour_value_] = std::to_string(market_hour(start.minute));
        starting_minute_ =
            hour.form == WrittenHour::Form::number ? std::nullopt : std::optional(start.minute);
        return true;
    } catch (const BadValue& bad) {
        add_fault(*clock_field_, cell.text, bad);
        return false;
    }
}

void Records::add_fault(const Field& field, const std::string& text, const BadValue& bad) {
    const Column& column = layout_.column_of(field);
    faults_.add(
        {layout_.sheet.label, row_.line,
         bad_value_text(layout_.options.say, name_with_header(field, column), column.label_fa, text, bad)});
}

void Records::note_doubt(const Target& target, std::string_view doubt) {
    if (!notes_.wants(doubt)) {
        return;
    }
    const std::string value = record_.values[target.value].value_or("");
    const bool is_day = target.column->kind == Kind::day;
    notes_.add(row_.line,
               fmt::format("{} is {}, read as {}; {}", name_with_header(*target.field, *target.column),
                           in_quotes(row_.cells[target.field->place].text),
                           is_day ? jalali_text(read_day(value, {})) : value, doubt));
}

// Across the page, a blank is how a file leaves out an hour that the day lacks, or that has no row.
bool Records::is_absent(const std::vector<Target>& targets) const {
    const auto is_empty = [&](const Target& target) { return is_blank(row_.cells[target.field->place]); };
    const auto is_needed = [&](const Target& target) { return target.column->is_required; };
    if (!std::ranges::all_of(targets, is_empty)) {
        return false;
    }
    const std::optional<std::string>& day = record_.values[day_value_];
    const int hour = std::stoi(record_.values[hour_value_].value_or("0"));
    return hour > hours_in_day || std::ranges::any_of(targets, is_needed) ||
           (hour == 1 && day && may_lack_hour_1(read_day(*day, {})));
}

// A parameter's unit is in its name, which comes first: vat_pct.
bool Records::row_is_percent() const {
    const std::optional<std::string>& name = record_.values.front();
    return name && name->ends_with("_pct");
}

std::string Records::format() const {
    const NumberMarks& marks = conventions_.marks;
    std::string text = rows_ ? rows_->reader().format() : "";
    text += layout_.header.line > 0 ? fmt::format(", header on line {}", layout_.header.line) : ", no header";
    if (marks.decimal != DecimalMark::unknown) {
        text += fmt::format(", decimal {} as in {}", marks.decimal == DecimalMark::comma ? "comma" : "point",
                            marks.evidence);
    }
    if (hour_parts_) {
        text += fmt::format(", parts of {} minutes joined into hours", conventions_.hours.minutes);
    }
    return text;
}

}  // namespace gridsettle::loaders
