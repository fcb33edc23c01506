#include "import/reconciling/printed_lines.h"

#include <algorithm>

#include "calendar/names.h"

namespace gridsettle::loaders {
namespace {

// The words that those releases printed.
// clang-format off
constexpr std::string_view printed_code = "Code|کد";
constexpr std::string_view printed_kind = "Party|طرف حساب";
constexpr std::string_view printed_title = "Lines|اقلام صورتحساب";
constexpr std::string_view printed_debit = "Debit (Rial)|بدهکار (ریال)";
constexpr std::string_view printed_subtotal = "Balance of this bill|ماندهٔ این صورتحساب";
constexpr std::string_view printed_balance = "Balance|مانده";
// clang-format on

// The first day in a title such as "Reading from 1402/07/01 to 1402/08/01", or nothing.
std::string first_day_in(const std::string& title) {
    constexpr std::size_t year_digits = 4;
    constexpr std::size_t day_length = 10;
    const std::string text = normal_code(title);
    const std::size_t slash = text.find('/');
    const bool is_day = slash != std::string::npos && slash >= year_digits &&
                        is_digits(text.substr(slash - year_digits, year_digits));
    return is_day ? text.substr(slash - year_digits, day_length) : "";
}

void require_month_in(const std::string& title, const StatementReading& reading) {
    if (!reading.months || !reading.months->is_one_month()) {
        throw Unreadable("a workbook without the sheet of data needs its one month before the file's name");
    }
    const Month expected = reading.months->first;
    const CalendarName& name = month_names.at(expected.number - 1);
    const auto names_it = [&](std::string_view month) {
        return folded(title).find(folded(month) + std::to_string(expected.year)) != std::string::npos;
    };
    if (!names_it(name.english) && !names_it(name.persian)) {
        throw Unreadable(reading.say(of_another_month, in_quotes(title), reading.months_text()));
    }
}

}  // namespace

std::vector<Row> printed_lines(std::vector<Row> sheet, const StatementReading& reading) {
    constexpr std::size_t debit = 2;
    constexpr std::size_t credit = 3;
    for (Row& row : sheet) {
        row.cells.resize(credit + 1);
    }
    const auto row_with = [&](std::string_view words) {
        return std::ranges::find_if(sheet,
                                    [&](const Row& row) { return is_spelled(row.cells[0].text, words); });
    };
    const auto code = row_with(printed_code);
    const auto kind = row_with(printed_kind);
    const auto title = row_with(printed_title);
    // A summary of several parties or months has no lines.
    if (kind == sheet.end() || sheet.end() - title < 3 || title < code ||
        !is_spelled(title[1].cells[debit].text, printed_debit)) {
        return {};
    }
    require_month_in(sheet[1].cells[0].text, reading);
    const auto known_kind = reading.words.party_kinds.find(kind->cells[1].text);
    const Cell party_kind{known_kind == reading.words.party_kinds.end() ? "" : known_kind->second};

    std::vector<Row> lines;
    std::string reference;
    int headings = 0;
    for (auto row = title + 2; row != sheet.end(); ++row) {
        const std::vector<Cell>& cells = row->cells;
        const bool is_balance = is_spelled(cells[0].text, printed_balance);
        if (cells[debit].text.empty() && cells[credit].text.empty()) {
            const std::string day = first_day_in(cells[0].text);
            reference = day.empty() ? reference : day;
            ++headings;
        } else if (is_balance ? reference.empty() || headings == 1
                              : !is_spelled(cells[0].text, printed_subtotal)) {
            // A customer's balance over several readings or printed bills is no line of ours.
            lines.push_back(
                {row->line,
                 {code->cells[1], party_kind, {reference}, cells[0], cells[debit], cells[credit]}});
        }
        if (is_balance) {
            break;
        }
    }
    return lines;
}

}  // namespace gridsettle::loaders
