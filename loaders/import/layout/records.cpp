#include "import/layout/records.h"

#include <fmt/format.h>

#include <algorithm>

#include "calendar/clock_changes.h"
#include "import/cleaning/arithmetic.h"
#include "import/layout/date_columns.h"
#include "import/layout/mark_search.h"
#include "import/layout/multipliers.h"

namespace gridsettle::loaders {
namespace {

// Such as: energy_mwh ("Net output").
std::string name_with_header(const Field& field, const Column& column) {
    return field.header == column.name || field.header.empty()
               ? column.name
               : fmt::format("{} ({})", column.name, in_quotes(field.header));
}

template <typename Result, typename Read>
Result remembered(std::unordered_map<std::string, Result>& known, const std::string& text, const Read& read) {
    constexpr std::size_t most_known = 20'000;
    if (const auto found = known.find(text); found != known.end()) {
        return found->second;
    }
    const Result result = read();
    if (known.size() < most_known && text.size() <= longest_code) {
        known.emplace(text, result);
    }
    return result;
}

}  // namespace

Records::Records(const Layout& layout, Faults& faults, std::size_t rows_taken)
    : layout_(layout),
      faults_(faults),
      rows_taken_(rows_taken),
      conventions_(layout.options.conventions()),
      clock_(conventions_.hours) {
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
    next_minute_ = by_minute_.end();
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
    return {layout_.dataset->columns[field.named.column], conventions, field.power};
}

void Records::add_target(const Field& field, std::size_t value) {
    const Column& column = layout_.dataset->columns[field.named.column];
    const HourHabits& hours = conventions_.hours;
    if (column.kind == Kind::hour &&
        (field.is_in_timestamp || hours.first_hour || hours.minutes != minutes_in_hour)) {
        clock_field_ = &field;
        return;
    }
    const bool is_plain = field.date_parts.empty() && !field.is_in_timestamp && !field.is_multiplied();
    (field.starting_minute ? by_minute_[*field.starting_minute] : for_row_)
        .push_back({&field, &column, value, cleaner_for(field), is_plain});
}

const Record* Records::next() {
    const Record* record = nullptr;
    try {
        if (!is_finished_) {
            if (!rows_) {
                rows_.emplace(layout_, faults_);
            }
            record = hour_parts_ ? next_whole_hour() : advance() ? &record_ : nullptr;
        }
    } catch (const Unreadable& fault) {
        faults_.add({layout_.sheet.label, fault.line, fault.what()});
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

// Waits for the first number that has a mark, which a workbook may never bring.
void Records::learn_marks() {
    has_learnt_marks_ = true;
    mark_notes_ = search_for_marks(layout_, rows_taken_, conventions_.marks);
    const auto renew = [&](std::vector<Target>& targets) {
        for (Target& target : targets) {
            target.cleaner = cleaner_for(*target.field);
        }
    };
    renew(for_row_);
    for (auto& [minute, targets] : by_minute_) {
        renew(targets);
    }
}

bool Records::advance() {
    while (!faults_.are_enough()) {
        if (next_minute_ != by_minute_.end()) {
            auto& [minute, targets] = *next_minute_++;
            starting_minute_ = minute;
            record_.values[hour_value_] = std::to_string(market_hour(minute));
            if (!is_absent(market_hour(minute), targets) && clean(targets)) {
                return true;
            }
        } else if (!rows_->next(row_)) {
            return false;
        } else if (clean(for_row_) && (clock_field_ == nullptr || read_clock())) {
            record_.line = row_.line;
            if (by_minute_.empty()) {
                return true;
            }
            next_minute_ = by_minute_.begin();
        }
    }
    return false;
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
            add_fault(field, field.date_parts.empty() ? cell.text : date_cell_of(field, row_).text,
                      bad.what());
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
bool Records::read_clock() {
    const Cell& cell = row_.cells[clock_field_->place];
    std::string series;
    for (const std::size_t value : series_values_) {
        series += record_.values[value].value_or("") + '\n';
    }
    try {
        // A timestamp at midnight is often written as its date alone.
        Cell time = clock_field_->is_in_timestamp ? Cell{split_timestamp(cell.text).time} : cell;
        time.text = clock_field_->is_in_timestamp && time.text.empty() ? "00:00" : time.text;
        const WrittenHour hour = remembered(known_hours_, time.text, [&] { return hour_in_cell(time); });
        std::optional<std::string>& date = record_.values[day_value_];
        const std::string written = set_date_.value_or(date.value_or(""));
        const Day day = remembered(known_days_, written, [&] { return read_day(written, {}); });
        const Moment start = clock_.start_of(day, hour, series, row_.line);
        date = start.day == day ? written : iso_text(start.day);
        record_.values[hour_value_] = std::to_string(market_hour(start.minute));
        starting_minute_ =
            hour.form == WrittenHour::Form::number ? std::nullopt : std::optional(start.minute);
        return true;
    } catch (const BadValue& bad) {
        add_fault(*clock_field_, cell.text, bad.what());
        return false;
    }
}

void Records::add_fault(const Field& field, const std::string& text, const std::string& expected) {
    const Column& column = layout_.dataset->columns[field.named.column];
    faults_.add(
        {layout_.sheet.label, row_.line, bad_value_text(name_with_header(field, column), text, expected)});
}

void Records::note_doubt(const Target& target, std::string_view doubt) {
    if (doubts_.contains(doubt)) {
        return;
    }
    const std::string value = record_.values[target.value].value_or("");
    const bool is_day = target.column->kind == Kind::day;
    doubts_[doubt] = fmt::format("line {}: {} is {}, read as {}; {}", row_.line,
                                 name_with_header(*target.field, *target.column),
                                 in_quotes(row_.cells[target.field->place].text),
                                 is_day ? jalali_text(read_day(value, {})) : value, doubt);
}

// Across the page, a blank is how a file leaves out an hour that the day lacks, or that has no row.
bool Records::is_absent(int hour, const std::vector<Target>& targets) const {
    const auto is_empty = [&](const Target& target) { return is_blank(row_.cells[target.field->place]); };
    const auto is_needed = [&](const Target& target) { return target.column->is_required; };
    if (!std::all_of(targets.begin(), targets.end(), is_empty)) {
        return false;
    }
    const std::optional<std::string>& day = record_.values[day_value_];
    return hour > hours_in_day || std::any_of(targets.begin(), targets.end(), is_needed) ||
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

std::vector<std::string> Records::notes() const {
    std::vector<std::string> all = layout_.notes;
    const auto add = [&](const std::vector<std::string>& more) {
        all.insert(all.end(), more.begin(), more.end());
    };
    add(mark_notes_);
    for (const auto& [doubt, note] : doubts_) {
        all.push_back(note);
    }
    add(clock_.notes());
    if (rows_) {
        add(rows_->notes());
    }
    return all;
}

}  // namespace gridsettle::loaders
