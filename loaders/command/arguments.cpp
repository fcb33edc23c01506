#include "command/arguments.h"

#include "base/errors.h"
#include "import/cleaning/column.h"
#include "values/dates.h"

namespace gridsettle::loaders {
namespace {

// Throws BadValue.
MonthRange month_or_year(const std::string& text) {
    const std::string plain = normal_code(text);
    if (plain.size() == 4 && is_digits(plain)) {
        return {read_month(plain + "01", {}), read_month(plain + "12", {})};
    }
    const Month month = read_month(text, {});
    return {month, month};
}

}  // namespace

Value given(const std::string& text) {
    return text.empty() ? Value() : text;
}

std::string whole_number_argument(const std::string& name, const std::string& text,
                                  const std::string& expected) {
    constexpr std::size_t most_digits = 9;
    std::string digits = try_number(text).value_or("");
    if (digits.size() > most_digits || !is_digits(digits)) {
        throw WrongUsage(bad_value_text(name, text, expected));
    }
    return digits;
}

Value number_option(const std::string& name, const std::string& text, const std::string& expected) {
    return text.empty() ? Value() : whole_number_argument(name, text, expected);
}

Month month_argument(const std::string& text, const std::string& name) {
    try {
        return read_month(text, {});
    } catch (const BadValue&) {
        throw WrongUsage(
            bad_value_text(name, text, "a Jalali month with a year of four digits, such as 1402/07"));
    }
}

MonthRange months_argument(const std::string& name, const std::string& text) {
    MonthRange months;
    try {
        const std::size_t dots = text.find("..");
        months.first = month_or_year(text.substr(0, dots)).first;
        months.last = month_or_year(dots == std::string::npos ? text : text.substr(dots + 2)).last;
    } catch (const BadValue&) {
        throw WrongUsage(
            bad_value_text(name, text,
                           "a Jalali month with a year of four digits, such as 1402/07, a year, or a "
                           "range such as 1402/07..1402/09"));
    }
    if (months.last < months.first) {
        throw WrongUsage(bad_value_text(name, text, "a range that begins with its earlier month"));
    }
    return months;
}

Period period_argument(const std::string& flag, const std::string& text) {
    try {
        if (const std::optional<Month> month = month_alone(text, {})) {
            return month->days();
        }
        const Day day = read_day(text, {});
        return {day, day + 1};
    } catch (const BadValue&) {
        throw WrongUsage(bad_value_text(
            flag, text, "a month such as 1402/07, or a day that exists, such as 1402/07/01 or 2023-09-23"));
    }
}

}  // namespace gridsettle::loaders
