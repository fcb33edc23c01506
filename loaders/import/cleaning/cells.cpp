#include "import/cleaning/cells.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>

#include "import/cleaning/choices.h"
#include "import/cleaning/units.h"
#include "import/wording.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

void refuse_spreadsheet_error(const Cell& cell) {
    constexpr std::array<std::string_view, 9> errors{"#N/A",  "#REF!",  "#VALUE!", "#DIV/0!", "#NAME?",
                                                     "#NUM!", "#NULL!", "#SPILL!", "#CALC!"};
    if (cell.type == CellType::uncalculated) {
        throw BadValue(
            "its result; open the workbook, calculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it, or write values in place of formulas",
            "فایل را در اکسل باز کنید تا فرمول‌ها محاسبه شود، و سپس ذخیره کنید");
    }
    if (cell.type == CellType::error || std::ranges::find(errors, cell.text) != errors.end()) {
        throw BadValue(
            "a value, not a spreadsheet's error; mend the formula and save the file from a spreadsheet program",
            "فرمول این خانه خطا دارد؛ آن را اصلاح کنید");
    }
}

const NumberMarks stored_number_marks{DecimalMark::point};

bool is_plain(const Cell& cell, const NumberMarks& marks) {
    return cell.type == CellType::text
               ? is_plain_number(cell.text, marks)
               : cell.type == CellType::number && is_plain_number(cell.text, stored_number_marks);
}

WrittenNumber number_in_cell(const Cell& cell, const NumberMarks& marks) {
    if (cell.type == CellType::date || cell.type == CellType::time) {
        throw BadValue("a number, but the spreadsheet holds a date or a time there",
                       "باید عدد باشد، اما این خانه تاریخ یا ساعت دارد");
    }
    if (cell.type == CellType::text) {
        return read_number(without_text_guard(cell.text), marks);
    }
    WrittenNumber number = read_number(cell.text, stored_number_marks);
    number.doubt = {};
    if (cell.type == CellType::percent) {
        number.is_percent = true;
        number.exponent += 2;
    }
    return number;
}

// --set and --where give an hour without a day. So an hour that ends at 00:00 is hour 24 of the same day.
int whole_hour_of(const Cell& cell, const HourHabits& habits) {
    const int minute = starting_minute(hour_in_cell(cell), {habits.first_hour});
    return market_hour(minute < 0 ? minute + minutes_in_day : minute);
}

int whole_number_in(const Cell& cell, const NumberMarks& marks) {
    const WrittenNumber written = number_in_cell(cell, marks);
    const double number = std::stod(written.decimal_text());
    // A program that counts in floating point may write 3 as 3.0000000000000004.
    if (written.is_percent || std::abs(number) >= 1e9 || std::abs(number - std::round(number)) > 1e-12) {
        throw BadValue("a whole number of at most 9 digits", "باید عدد صحیح و حداکثر ۹ رقمی باشد");
    }
    return static_cast<int>(std::lround(number));
}

std::optional<Unit> unit_of_caption(const std::string& caption) {
    const Tokens words = words_and_units(caption);
    // K, M and B stand for thousands, millions and billions.
    const std::size_t factor = words.size() == 1 && words[0].size() == 1
                                   ? std::string_view("kmb").find(words[0])
                                   : std::string_view::npos;
    if (factor != std::string_view::npos) {
        const int power = 3 * static_cast<int>(factor + 1);
        return Unit{"", "", power, power, caption};
    }
    if (std::optional<Unit> unit = read_unit(words)) {
        return unit;
    }
    const std::vector<Unit> units = units_mentioned(caption);
    return units.empty() ? std::nullopt : std::optional(units.back());
}

// Throws BadValue if the format contradicts the header, whose unit is the column's times ten to `power`.
// Returns false if the format prints a word that is no known unit, so that nothing can be said.
bool confirm_shown_unit(const FormatSection& format, const Column& column, int power) {
    const std::optional<Unit> shown = unit_of_caption(format.caption);
    // A parameter's column has no unit, and its amounts are in Rials.
    const std::string ours = column.name == "value" ? "Rial" : column.unit;
    const std::optional<int> shown_power = shown ? hourly_conversion(*shown, ours) : std::nullopt;
    if (shown_power && *shown_power - format.hidden_digits == power) {
        return true;
    }
    if (format.hidden_digits > 0) {
        throw BadValue(fmt::format(
            "a number that the sheet shows as it is, but the cell's format hides its last {} digits; give the "
            "cells a plain format, and put the unit of what they then show in the header",
            format.hidden_digits));
    }
    if (shown_power) {
        throw BadValue(fmt::format(
            "a number in the column's unit, but the cell's format shows {0}; if that is so, put ({0}) in the header",
            format.caption));
    }
    if (shown && (!column.unit.empty() || is_foreign(*shown, ours))) {
        throw BadValue(
            fmt::format("a number in {}, but the cell's format shows {}, which cannot be converted", ours,
                        format.caption));
    }
    return shown || folded(format.caption).empty();
}

}  // namespace

bool is_blank(const Cell& cell) {
    if (cell.text.empty()) {
        return true;
    }
    if (std::isalnum(static_cast<unsigned char>(cell.text[0])) != 0 && std::tolower(cell.text[0]) != 'n') {
        return false;
    }
    return is_blank_text(cell.text);
}

std::string shown_label(const Cell& cell) {
    const std::string text(without_text_guard(cell.text));
    return cell.format != nullptr ? cell.format->shown_code(text) : text;
}

WrittenHour hour_in_cell(const Cell& cell) {
    refuse_spreadsheet_error(cell);
    std::optional<WrittenHour> hour = written_hour(without_text_guard(cell.text));
    try {
        hour = hour ? hour : written_hour(std::to_string(whole_number_in(cell, {})));
    } catch (const BadValue&) {
        hour = std::nullopt;
    }
    if (!hour) {
        throw BadValue("an hour from 1 to 24", "باید ساعتی از ۱ تا ۲۴ باشد");
    }
    return *hour;
}

bool has_usual_thousandths(const Column& column, int power) {
    const bool is_factor = column.unit.empty() && column.name != "value";
    return power == 0 && (column.unit.starts_with("MW") || column.unit == "%" || is_factor);
}

CellCleaner::CellCleaner(const Column& column, const Conventions& conventions, int power)
    : column_(&column), conventions_(conventions), power_(power) {
    conventions_.marks.thousandths_are_usual = has_usual_thousandths(column, power);
    conventions_.marks.is_money = column.unit.starts_with("Rial") || column.name == "value";
}

void CellCleaner::clean(const Cell& cell, std::optional<std::string>& value, bool row_is_percent) {
    const bool is_number = column_->kind == Kind::number;
    if (cell.text.empty()) {
        value = blank_value();
        return;
    }
    if (is_number && cell.format != nullptr && cell.format != confirmed_format_) {
        const bool is_bare = cell.format->caption.empty() && cell.format->hidden_digits == 0;
        if (!is_bare && !confirm_shown_unit(*cell.format, *column_, power_)) {
            doubt_ = "the cell's format prints a word beside it, which is no known unit";
        }
        confirmed_format_ = cell.format;
    }
    if (is_number && power_ == 0 && cell.merged == Merged::no && is_plain(cell, conventions_.marks)) {
        value = cell.text;
        return;
    }
    if (const Cell* known = is_number ? nullptr : known_.find(cell.text);
        known != nullptr && known->type == cell.type && known->format == cell.format) {
        value = known->text;
        return;
    }
    if (is_blank(cell) || means_no_choice(cell.text, *column_)) {
        value = blank_value();
        return;
    }
    value = cleaned(cell, row_is_percent);
    if (!is_number) {
        known_.keep(cell.text, {*value, cell.type, Merged::no, cell.format});
    }
}

std::optional<std::string> CellCleaner::value_of(const Cell& cell) {
    std::optional<std::string> value;
    clean(cell, value);
    return value;
}

std::optional<std::string> CellCleaner::blank_value() const {
    if (column_->is_required) {
        throw BadValue("a value", fault_words::required_fa);
    }
    const bool is_word = column_->kind == Kind::code || column_->kind == Kind::choice;
    return column_->is_key && is_word ? std::optional<std::string>("") : std::nullopt;
}

std::string CellCleaner::cleaned(const Cell& cell, bool row_is_percent) {
    refuse_spreadsheet_error(cell);
    const std::string_view text = without_text_guard(cell.text);
    switch (column_->kind) {
        case Kind::code:
            return code_of(cell);
        case Kind::text:
            return read_name(shown_label(cell));
        case Kind::choice:
            return read_choice(text, *column_);
        case Kind::boolean:
            return read_truth(text) ? "true" : "false";
        case Kind::day:
            return day_of(cell);
        case Kind::month:
            check_date_cell(cell);
            return std::to_string(read_month(shown_label(cell), conventions_.dates).code());
        case Kind::time:
            return read_time(text);
        case Kind::hour:
            return std::to_string(whole_hour_of(cell, conventions_.hours));
        case Kind::year:
        case Kind::integer:
            return std::to_string(whole_number_in(cell, conventions_.marks));
        case Kind::number:
            break;
    }
    if (cell.merged != Merged::no) {
        throw BadValue(
            "a number of its own, not a merged cell, which may be a total or hold for each",
            "خانهٔ ادغام‌شده پذیرفته نمی‌شود؛ هر سطر باید عدد خود را داشته باشد");
    }
    return number_of(cell, row_is_percent || column_->unit == "%");
}

std::string CellCleaner::code_of(const Cell& cell) {
    constexpr std::size_t digits_of_a_double = 15;
    if (cell.type == CellType::date || cell.type == CellType::time || cell.type == CellType::percent) {
        refuse_retyped("a code, but the spreadsheet turned it into a date or a percentage",
                       "اکسل این کد را به تاریخ یا درصد تبدیل کرده است");
    }
    if (cell.type == CellType::number && cell.text.size() > digits_of_a_double) {
        refuse_rounded_code();
    }
    std::string code = read_code(shown_label(cell));
    if (column_->name == "contract_type") {
        return contract_type_of(code);
    }
    std::string plain = plain_code(code);
    if (plain == code || !conventions_.is_stored || conventions_.is_stored(code)) {
        return code;
    }
    if (is_digits(plain)) {
        doubt_ = "a code has no decimals";
    }
    return plain;
}

std::string CellCleaner::day_of(const Cell& cell) {
    check_date_cell(cell);
    const std::string text = shown_label(cell);
    const Day day = read_day(text, conventions_.dates);
    if (may_be_month_first(text, conventions_.dates)) {
        doubt_ = "the day is taken to come first (--date-order dmy); if the month does, say --date-order mdy";
    }
    return iso_text(day);
}

// A spreadsheet takes a Jalali date that is typed into it for a Gregorian one: 1402/07/01 for a day of the
// year 1402, 99/07/01 for one of 1999, and 02/07/01 for one of 2002.
void CellCleaner::check_date_cell(const Cell& cell) {
    const bool is_known_as_gregorian =
        conventions_.dates.century >= 1900 || (cell.format != nullptr && cell.format->shows_jalali_dates);
    if (cell.type != CellType::date || cell.text >= "2010" ||
        (is_known_as_gregorian && cell.text >= "1901")) {
        return;
    }
    if (cell.text < "1901") {
        refuse_retyped("a date, but the spreadsheet took a Jalali one for Gregorian",
                       "اکسل این تاریخ شمسی را میلادی خوانده است");
    }
    // Terms may really begin in 2000 to 2009. So valid_from accepts such a year if the cell shows four
    // digits.
    const bool shows_short_year = cell.format != nullptr && cell.format->has_two_digit_year;
    if (column_->name == "valid_from" && cell.text >= "2000" && !shows_short_year) {
        doubt_ =
            "if it was typed as a Jalali date with a year of two digits, format the column as text and enter it again";
        return;
    }
    throw BadValue(
        "a date, but the spreadsheet seems to have taken a Jalali year of two digits for a Gregorian one; format "
        "the column as text and enter it again, or if the Gregorian year is meant, say --century 2000",
        "گویا اکسل سال دورقمی شمسی را میلادی خوانده است؛ قالب ستون را متن (Text) کنید و دوباره بنویسید");
}

std::string CellCleaner::number_of(const Cell& cell, bool may_be_percent) {
    WrittenNumber number = number_in_cell(cell, conventions_.marks);
    if (number.is_percent && !may_be_percent) {
        throw BadValue("a number that is not a percentage", "این ستون درصد نمی‌پذیرد");
    }
    doubt_ = number.doubt.empty() ? doubt_ : number.doubt;
    number.exponent += number.is_percent ? 0 : power_;
    return number.decimal_text();
}

}  // namespace gridsettle::loaders
