#include "import/readers/number_format.h"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "values/spelling.h"
#include "values/unicode.h"

namespace gridsettle::loaders {
namespace {

// Excel's own limit is 255 characters.
constexpr std::size_t longest_format = 600;
constexpr std::size_t most_sections = 4;
constexpr std::string_view digit_signs = "0#?";

std::string signs_of(const FormatSection& section) {
    std::string signs;
    for (const FormatSection::Token& token : section.tokens) {
        signs.append(token.sign != 0 ? 1 : 0, token.sign);
    }
    return signs;
}

bool is_digit_sign(char sign) {
    return digit_signs.find(sign) != std::string_view::npos;
}

// Removes the first character, however many bytes it has.
std::string_view take_character(std::string_view& code) {
    std::size_t length = std::min<std::size_t>(code.size(), 1);
    while (length < code.size() && (code[length] & 0xC0) == 0x80) {
        ++length;
    }
    const std::string_view character = code.substr(0, length);
    code.remove_prefix(length);
    return character;
}

std::string_view take_until(std::string_view& code, char closing) {
    const std::string_view inside = code.substr(0, code.find(closing));
    code.remove_prefix(std::min(inside.size() + 1, code.size()));
    return inside;
}

// A locale is written fa-IR,16 or 160429, perhaps with a kind of digits before the 16. Both 16 and 96 are the
// Persian calendar.
bool has_jalali_calendar(std::string_view locale) {
    const std::size_t comma = locale.find(',');
    const std::string_view settings = comma != std::string_view::npos ? locale.substr(comma + 1)
                                      : locale.size() > 4             ? locale.substr(0, locale.size() - 4)
                                                                      : "";
    return settings.ends_with("16") || settings.ends_with("96");
}

// Brackets hold a currency with its locale, a condition, elapsed time, or a colour.
void read_brackets(std::string_view inside, FormatSection& section) {
    if (inside.starts_with('$')) {
        inside.remove_prefix(1);
        section.tokens.push_back({0, std::string(take_until(inside, '-'))});
        section.shows_jalali_dates = has_jalali_calendar(inside);
    } else if (const std::size_t number = inside.find_first_not_of("<>=");
               number > 0 && number < inside.size()) {
        section.condition = {std::string(inside.substr(0, number))};
        std::from_chars(inside.begin() + number, inside.end(), section.condition->limit);
    } else if (inside.find_first_not_of("hHmMsS") == std::string_view::npos) {
        section.tokens.push_back({'h'});
        section.shows_elapsed_time = true;
    }
}

// Up to the next semicolon. A bare letter is both a sign and text, until the section's type is known.
FormatSection take_tokens(std::string_view& code) {
    constexpr std::string_view general = "general";
    FormatSection section;
    while (!code.empty()) {
        if (folded(code.substr(0, general.size())) == general) {
            section.tokens.push_back({'#'});
            code.remove_prefix(general.size());
            continue;
        }
        const std::string character(take_character(code));
        const auto first = static_cast<unsigned char>(character[0]);
        if (first == ';') {
            break;
        }
        if (first == '"') {
            section.tokens.push_back({0, std::string(take_until(code, '"'))});
        } else if (first == '\\') {
            section.tokens.push_back({0, std::string(take_character(code))});
        } else if (first == '[') {
            read_brackets(take_until(code, ']'), section);
        } else if (first == '_' || first == '*') {
            take_character(code);  // padding
        } else if (std::string_view("0#?.,%@").find(character) != std::string_view::npos) {
            section.tokens.push_back({character[0]});
        } else if (std::tolower(first) == 'e' && (code.starts_with('+') || code.starts_with('-'))) {
            take_character(code);
            section.tokens.push_back({'^'});
        } else {
            const bool may_be_sign = first == ':' || (first < 0x80 && std::isalpha(first) != 0);
            section.tokens.push_back({static_cast<char>(may_be_sign ? std::tolower(first) : 0), character});
        }
    }
    return section;
}

CellType type_shown_by(const std::string& signs) {
    const auto has = [&](std::string_view any) { return signs.find_first_of(any) != std::string::npos; };
    if (has("%")) {
        return CellType::percent;
    }
    if (has("@")) {
        return CellType::text;
    }
    if (has(digit_signs) && !has(":")) {
        return CellType::number;
    }
    if (has("yd") || (has("m") && !has("hs"))) {
        return CellType::date;
    }
    return has("hs") ? CellType::time : CellType::number;
}

// Each comma that follows a digit's sign, and stands before no other, divides what is shown by 1,000.
int digits_hidden_by(const FormatSection& section) {
    int hidden = 0;
    int commas = 0;
    bool follows_digit = false;
    for (const FormatSection::Token& token : section.tokens) {
        if (token.sign == ',') {
            commas += follows_digit ? 1 : 0;
            continue;
        }
        hidden += is_digit_sign(token.sign) ? 0 : 3 * commas;
        commas = 0;
        follows_digit = is_digit_sign(token.sign) || token.sign == '.';
    }
    return hidden + 3 * commas;
}

FormatSection take_section(std::string_view& code) {
    FormatSection section = take_tokens(code);
    const std::string signs = signs_of(section);
    section.type = type_shown_by(signs);
    if (section.type == CellType::date || section.type == CellType::time) {
        section.has_two_digit_year =
            signs.find('y') != std::string::npos && signs.find("yyy") == std::string::npos;
        return section;
    }
    for (FormatSection::Token& token : section.tokens) {
        token.sign = token.literal.empty() ? token.sign : '\0';
        section.caption += token.literal;
    }
    section.caption = normal_code(section.caption);
    section.hidden_digits = digits_hidden_by(section);
    return section;
}

bool meets(double number, const FormatSection::Condition& condition) {
    const char outcome = number < condition.limit ? '<' : number > condition.limit ? '>' : '=';
    return condition.comparison.find(outcome) != std::string::npos;
}

}  // namespace

std::string FormatSection::shown_code(const std::string& value) const {
    const std::string signs = signs_of(*this);
    const bool is_text = signs == "@";
    if (!is_text &&
        (signs.empty() || signs.find_first_not_of(digit_signs) != std::string::npos || !is_digits(value))) {
        return value;
    }
    // The signs take the digits from the right, and the first sign takes all that are left.
    std::string shown;
    std::string rest = value;
    std::size_t signs_left = signs.size();
    // NOLINTNEXTLINE(modernize-loop-convert): clang 14 cannot compile the reverse_view of libstdc++ 12.
    for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
        if (token->sign == 0) {
            shown.insert(0, token->literal);
        } else if (rest.empty()) {
            shown.insert(0, token->sign == '0' ? "0" : "");
        } else {
            const std::size_t kept = --signs_left == 0 ? 0 : rest.size() - 1;
            shown.insert(0, rest.substr(kept));
            rest.resize(kept);
        }
    }
    return shown;
}

NumberFormat::NumberFormat(std::string_view code) {
    code = code.substr(0, longest_format);
    code = code.substr(0, valid_utf8_length(code));
    do {
        sections_.push_back(take_section(code));
    } while (!code.empty() && sections_.size() < most_sections);
}

// Without conditions, the sections for negative numbers and zero differ from the first only in their looks.
const FormatSection& NumberFormat::section_for(double number) const {
    const auto applies = [&](const FormatSection& section) {
        return !section.condition || meets(number, *section.condition);
    };
    const auto found = std::ranges::find_if(sections_, applies);
    return found == sections_.end() ? sections_.front() : *found;
}

const FormatSection* NumberFormat::section_for_text() const {
    const FormatSection& last = sections_.back();
    return last.type == CellType::text && !last.caption.empty() ? &last : nullptr;
}

}  // namespace gridsettle::loaders
