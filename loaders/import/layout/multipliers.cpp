#include "import/layout/multipliers.h"

#include <fmt/format.h>

#include <algorithm>

namespace gridsettle::loaders {
namespace {

constexpr std::string_view multiplier_names =
    "multiplier|multiplying factor|multiplication factor|multiply by|meter factor|meter constant|scale factor|ct ratio|"
    "pt ratio|vt ratio|ضریب کنتور|ضریب قرائت|ضریب اندازه گیری|ضریب لوازم|ضریب ترانس|ضریب ct|ضریب pt|ضریب تبدیل|"
    "نسبت تبدیل|نسبت ct|ضرب در";
// These also begin other names, such as ضریب قدرت, so they count only alone or before a number.
constexpr std::string_view short_multiplier_names = "ضریب|mf";

// The whole number that the words begin with; empty for none, or for one like 2.5 or 400/5.
std::string leading_whole_number(std::span<const std::string> words) {
    std::string number;
    for (const std::string& word : words) {
        if (word == "/" || (is_digits(word) && !number.empty() && word.size() != 3)) {
            return "";
        }
        if (!is_digits(word)) {
            break;
        }
        number += word;
    }
    return number;
}

// For each multiplier that the text names, its number if that is plain.
std::vector<std::string> multipliers_in(const std::string& text) {
    static const std::set<std::string> names = folded_spellings(multiplier_names);
    static const std::set<std::string> short_names = folded_spellings(short_multiplier_names);
    constexpr std::size_t longest_name = 3;
    const Tokens all = words_of(text);
    std::vector<std::string> numbers;
    for (std::span<const std::string> words = all; !words.empty(); words = words.subspan(1)) {
        for (std::size_t count = std::min(longest_name, words.size()); count > 0; --count) {
            const std::string name = joined(words.first(count));
            const std::span<const std::string> rest = words.subspan(count);
            const bool is_alone_or_numbered = rest.empty() ? all.size() == count : is_digits(rest.front());
            if (names.contains(name) || (short_names.contains(name) && is_alone_or_numbered)) {
                numbers.push_back(leading_whole_number(rest));
                break;
            }
        }
    }
    return numbers;
}

bool is_metered(const Column& column) {
    return (adds_up_over_time(column) && column.unit != "Rial") || column.name == "demand_kw";
}

// Such as --multiply mid_kwh=2000 --multiply peak_kwh=2000; empty if no field lacks its multiplier.
std::string flags_needed(const Layout& layout, const std::string& multiplier) {
    std::vector<std::string> flags;
    for (const Field& field : layout.fields) {
        const Column& column = layout.column_of(field);
        const std::string flag = "--multiply " + as_argument(column.name + "=" + multiplier);
        if (is_metered(column) && !field.is_multiplied() && std::ranges::count(flags, flag) == 0) {
            flags.push_back(flag);
        }
    }
    return joined(flags, " ");
}

std::optional<std::size_t> place_of_header(const std::string& name, const Header& header) {
    for (std::size_t place = 0; place < header.cells.size(); ++place) {
        if (flag_names_header(name, header.cells[place], place)) {
            return place;
        }
    }
    return std::nullopt;
}

}  // namespace

std::string read_multiplier(const Cell& cell, const Conventions& conventions) {
    static const Column multiplier{"multiplier", Kind::number, false, true};
    const std::optional<std::string> value = CellCleaner(multiplier, conventions).value_of(cell);
    if (!value || value->starts_with('-') || value->find_first_of("123456789") == std::string::npos) {
        throw BadValue("a number above 0");
    }
    return *value;
}

void add_multipliers(Layout& layout) {
    const ColumnNames names(*layout.dataset);
    for (const Assignment& flag : assignments("--multiply", layout.options.multipliers)) {
        const std::optional<NamedColumn> named = names.find(flag.name);
        const bool is_number = starts_with_digit(folded(flag.value));
        const std::optional<std::size_t> place =
            is_number ? std::nullopt : place_of_header(flag.value, layout.header);
        for (Field& field : layout.fields) {
            if (!named || named->column != field.named.column || field.is_multiplied() ||
                layout.dataset->columns[named->column].kind != Kind::number) {
                continue;
            }
            layout.used_flags.insert(flag_key("--multiply", flag.name));
            if (place) {
                field.multiplier_place = place;
                layout.ignored.insert(*place);
                continue;
            }
            try {
                field.multiplier = read_multiplier({flag.value}, {});
            } catch (const BadValue&) {
                throw WrongUsage(bad_value_text("--multiply " + flag.name, flag.value,
                                                "a number above 0, or a header of " + layout.sheet.label));
            }
        }
    }
}

void refuse_unapplied_multiplier(const std::vector<std::string>& texts, std::int64_t line,
                                 const Layout& layout) {
    // The name and its number may stand in two cells.
    const std::vector<std::string> numbers = multipliers_in(joined(texts, " "));
    const auto is_one = [](const std::string& number) { return number == "1"; };
    if (std::ranges::all_of(numbers, is_one)) {
        return;
    }
    const std::string number = numbers.size() == 1 ? numbers.front() : "";
    const std::string shown = number.empty() ? "" : ", " + number;
    if (const std::string flags = flags_needed(layout, number.empty() ? "N" : number); !flags.empty()) {
        throw Unreadable(
            layout.options.say(fault_words::multiplier_in_title, shown, flags, flags_needed(layout, "1")),
            line);
    }
    for (const Field& field : layout.fields) {
        if (!number.empty() && !field.multiplier.empty() && field.multiplier != number &&
            !is_one(field.multiplier)) {
            throw Unreadable(
                fmt::format(
                    "a title or a remark gives a meter's multiplier{}, but --multiply says {}; a --profile can give each file its own",
                    shown, field.multiplier),
                line);
        }
    }
}

std::optional<std::string> unapplied_multiplier_column(const std::string& header, const Layout& layout) {
    const std::string flags = multipliers_in(header).empty() ? "" : flags_needed(layout, header);
    if (flags.empty()) {
        return std::nullopt;
    }
    return layout.options.say(fault_words::multiplier_column, in_quotes(header), flags);
}

}  // namespace gridsettle::loaders
