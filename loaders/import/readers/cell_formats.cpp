#include "import/readers/cell_formats.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <cstdio>

#include "calendar/jalali.h"
#include "import/readers/limits.h"
#include "import/readers/xml.h"
#include "values/spelling.h"

namespace gridsettle::loaders {
namespace {

constexpr std::int64_t seconds_in_day = 86'400;
// The serial numbers of 2000-01-01.
constexpr int serial_of_2000 = 36'526;
constexpr int serial_of_2000_from_1904 = 35'064;

// ECMA-376 part 1, 18.8.30. Formats that mean the same to the loader share one code here.
std::string_view built_in_format(std::size_t id) {
    if (id == 9 || id == 10) {
        return "0%";
    }
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
        return id == 46 ? "[h]:mm" : "h:mm";
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
        return "yyyy-mm-dd";
    }
    return "General";
}

std::string clock_text(std::int64_t seconds) {
    return fmt::format("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

std::string date_cell_text(std::int64_t seconds_since_2000) {
    const std::int64_t in_day = (seconds_since_2000 % seconds_in_day + seconds_in_day) % seconds_in_day;
    const std::string day = iso_text(static_cast<Day>((seconds_since_2000 - in_day) / seconds_in_day));
    return in_day == 0 ? day : day + " " + clock_text(in_day);
}

// The shortest digits that give the same double are those that were typed: 12.3, not 12.300000000000001.
std::string typed_digits(double number) {
    // A spreadsheet shows 15 digits, so to its user 3.0000000000000004 is 3.
    const double whole = std::round(number);
    const bool is_shown_whole = std::abs(whole) < 1e9 && std::abs(number - whole) < std::abs(whole) * 2e-15;
    return fmt::format("{}", is_shown_whole ? whole : number);
}

}  // namespace

void CellFormats::read(std::unique_ptr<ByteStream> styles_xml) {
    std::string section;
    const auto start = [&](std::string_view element, const XmlAttributes& attributes) {
        if (element == "numFmts" || element == "cellXfs" || element == "cellStyleXfs" || element == "dxfs") {
            section = element;
        } else if (element == "numFmt" && section == "numFmts") {
            define_format(xml_count(attributes["numFmtId"]), attributes["formatCode"]);
        } else if (element == "xf" && section == "cellXfs") {
            add_style(attributes["numFmtId"].empty() ? 0 : xml_count(attributes["numFmtId"]));
        }
    };
    parse_xml(std::move(styles_xml), {start});
}

void CellFormats::define_format(std::size_t id, std::string_view code) {
    formats_.insert_or_assign(id, NumberFormat(code));
    limit::number_formats.check(formats_.size());
}

void CellFormats::add_style(std::size_t format_id) {
    if (!formats_.contains(format_id)) {
        define_format(format_id, built_in_format(format_id));
    }
    styles_.push_back(&formats_.at(format_id));
    limit::workbook_items.check(styles_.size());
}

const NumberFormat& CellFormats::format_of(std::size_t style) const {
    static const NumberFormat general("General");
    return style < styles_.size() ? *styles_[style] : general;
}

Cell CellFormats::number_cell(std::string_view stored, std::size_t style) const {
    double number = 0;
    const auto [end, error] = std::from_chars(stored.begin(), stored.end(), number);
    if (error != std::errc() || end != stored.end() || !std::isfinite(number)) {
        return {std::string(stored), CellType::error};
    }
    const FormatSection& format = format_of(style).section_for(number);
    // A spreadsheet cannot show a larger number, such as 14020701, as a date.
    if (format.type == CellType::date && number > -600'000 && number < 2'900'000) {
        const int epoch = counts_from_1904 ? serial_of_2000_from_1904 : serial_of_2000;
        return {date_cell_text(std::llround(number * seconds_in_day) - epoch * seconds_in_day),
                CellType::date, Merged::no, &format};
    }
    // A column of times that was dragged past midnight counts whole days, which the sheet does not show.
    if (format.type == CellType::time && number >= 0 && number < 2'900'000) {
        const std::int64_t seconds = std::llround(number * seconds_in_day);
        return {clock_text(format.shows_elapsed_time ? seconds : seconds % seconds_in_day), CellType::time};
    }
    // A program may write more digits than a double holds, as for a long amount, and those are kept.
    return {is_digits(stored) ? std::string(stored) : typed_digits(number),
            format.type == CellType::percent ? CellType::percent : CellType::number, Merged::no, &format};
}

Cell CellFormats::iso_date_cell(const std::string& stored, std::size_t style) const {
    CivilDate date;
    int length = 0;
    std::sscanf(stored.c_str(), "%4d-%2d-%2d%n", &date.year, &date.month, &date.day, &length);
    const std::optional<Day> day = length > 0 && date.year > 0 ? from_gregorian(date) : std::nullopt;
    std::string_view time = std::string_view(stored).substr(length);
    time.remove_prefix(time.starts_with('T') ? 1 : 0);
    int hours = 0;
    int minutes = 0;
    double seconds = 0;
    const std::string clock(time.substr(0, time.find('Z')));
    int clock_length = 0;
    std::sscanf(clock.c_str(), "%2d:%2d:%20lf%n", &hours, &minutes, &seconds, &clock_length);
    const FormatSection& format = format_of(style).section_for(1);
    const bool is_readable =
        clock_length == std::ssize(clock) && hours >= 0 && minutes >= 0 && seconds >= 0 && seconds <= 60;
    if (!is_readable || (length > 0 && !day)) {
        return {stored, length > 0 ? CellType::date : CellType::time, Merged::no, &format};
    }
    const std::int64_t in_day = (hours * 60LL + minutes) * 60 + std::llround(seconds);
    // A time without a date is written on the day from which the workbook counts.
    if (!day || (format.type == CellType::time && date.year <= 1904)) {
        return {clock_text(in_day), CellType::time};
    }
    return {date_cell_text(*day * seconds_in_day + in_day), CellType::date, Merged::no, &format};
}

Cell CellFormats::text_cell(std::string text, std::size_t style) const {
    return {std::move(text), CellType::text, Merged::no, format_of(style).section_for_text()};
}

}  // namespace gridsettle::loaders
