#include "calendar/spellings.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "calendar/names.h"

namespace gridsettle {
namespace {

using Respelling = std::pair<std::string_view, std::string_view>;

// Bytes, because an editor would reorder the source around the direction marks.
constexpr std::array<Respelling, 12> respellings{{
    {"ي", "ی"},
    {"ى", "ی"},
    {"آ", "ا"},
    {"،", " "},
    {"٫", "/"},
    {"\xC2\xA0", " "},      // no-break space
    {"\xE2\x80\x8C", " "},  // half-space
    {"\xE2\x80\x8D", ""},   // joiner
    {"\xE2\x80\x8E", ""},   // left-to-right mark
    {"\xE2\x80\x8F", ""},   // right-to-left mark
    {"\xD8\x9C", ""},       // Arabic letter mark
    {"\xEF\xBB\xBF", ""},   // byte order mark
}};

constexpr std::array<Respelling, 5> other_month_spellings{
    {{"امرداد", "مرداد"}, {"amordad", "mordad"}, {"dei", "dey"}, {"day", "dey"}, {"isfand", "esfand"}}};

std::optional<char> eastern_digit(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto next = static_cast<unsigned char>(text.size() > 1 ? text[1] : 0);
    const int zero = lead == 0xDB ? 0xB0 : 0xA0;  // U+06F0 in Persian, U+0660 in Arabic
    if ((lead == 0xDB || lead == 0xD9) && next >= zero && next <= zero + 9) {
        return static_cast<char>('0' + next - zero);
    }
    return std::nullopt;
}

std::string plain_spelling(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const auto* respelling = std::find_if(respellings.begin(), respellings.end(),
                                              [&](const Respelling& r) { return text.starts_with(r.first); });
        if (respelling != respellings.end()) {
            plain += respelling->second;
            text.remove_prefix(respelling->first.size());
        } else if (const std::optional<char> digit = eastern_digit(text)) {
            plain += *digit;
            text.remove_prefix(2);
        } else {
            plain += text[0] >= 'A' && text[0] <= 'Z' ? static_cast<char>(text[0] - 'A' + 'a') : text[0];
            text.remove_prefix(1);
        }
    }
    return plain;
}

bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

// Splits at separators, and wherever digits meet letters. The word ماه ("month") says nothing and is dropped.
std::vector<std::string> date_words(std::string_view text) {
    constexpr std::string_view separators = " \t/-.,";
    std::vector<std::string> words(1);
    for (const char letter : plain_spelling(text)) {
        const bool separates = separators.find(letter) != std::string_view::npos;
        if (separates || (!words.back().empty() && is_digit(words.back()[0]) != is_digit(letter))) {
            words.emplace_back();
        }
        if (!separates) {
            words.back() += letter;
        }
    }
    constexpr std::string_view month_word = "ماه";
    for (std::string& word : words) {
        if (word.ends_with(month_word)) {
            word.resize(word.size() - month_word.size());
        }
    }
    std::erase(words, "");
    return words;
}

std::optional<int> number_of(const std::string& word, std::size_t fewest_digits, std::size_t most_digits) {
    if (!is_digit(word[0]) || word.size() < fewest_digits || word.size() > most_digits) {
        return std::nullopt;
    }
    return std::stoi(word);
}

std::optional<int> month_named(std::string_view word) {
    for (const auto& [other, usual] : other_month_spellings) {
        word = word == other ? usual : word;
    }
    for (int number = 1; const CalendarName& name : month_names) {
        if (word == plain_spelling(name.english) || word == plain_spelling(name.persian)) {
            return number;
        }
        ++number;
    }
    return std::nullopt;
}

std::optional<int> month_of(const std::string& word) {
    return is_digit(word[0]) ? number_of(word, 1, 2) : month_named(word);
}

std::optional<CivilDate> date_of(const std::string& year, const std::string& month, const std::string& day) {
    const std::optional<int> year_number = number_of(year, 4, 4);
    const std::optional<int> month_number = month_of(month);
    const std::optional<int> day_number = number_of(day, 1, 2);
    if (!year_number || !month_number || !day_number) {
        return std::nullopt;
    }
    return CivilDate{*year_number, *month_number, *day_number};
}

}  // namespace

std::optional<CivilDate> read_written_date(std::string_view text) {
    const std::vector<std::string> words = date_words(text);
    if (words.size() == 1 && number_of(words[0], 8, 8)) {
        return date_of(words[0].substr(0, 4), words[0].substr(4, 2), words[0].substr(6));
    }
    if (words.size() != 3) {
        return std::nullopt;
    }
    if (month_named(words[0])) {
        return date_of(words[2], words[0], words[1]);
    }
    return number_of(words[0], 4, 4) ? date_of(words[0], words[1], words[2])
                                     : date_of(words[2], words[1], words[0]);
}

std::optional<Month> read_written_month(std::string_view text) {
    const std::vector<std::string> words = date_words(text);
    std::optional<CivilDate> first_day;
    if (words.size() == 1 && number_of(words[0], 6, 6)) {
        first_day = date_of(words[0].substr(0, 4), words[0].substr(4), "1");
    } else if (words.size() == 2) {
        const bool year_first = number_of(words[0], 4, 4).has_value();
        first_day = date_of(words[year_first ? 0 : 1], words[year_first ? 1 : 0], "1");
    }
    return first_day ? Month::from_code(first_day->year * 100 + first_day->month) : std::nullopt;
}

}  // namespace gridsettle
