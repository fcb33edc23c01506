// Text in both languages. The extension and the command share it.
#pragma once

#include <string>
#include <string_view>

namespace gridsettle {

enum class Language { english, persian };

struct Words {
    std::string_view english;
    std::string_view persian;
};

constexpr std::string_view in_language(const Words& words, Language language) {
    return language == Language::persian ? words.persian : words.english;
}

// Figures, such as a date, in the digits of the language.
inline std::string in_digits_of(Language language, std::string_view figures) {
    constexpr std::string_view persian_digits = "۰۱۲۳۴۵۶۷۸۹";
    constexpr std::size_t bytes_of_digit = persian_digits.size() / 10;
    std::string text;
    for (const char letter : figures) {
        if (language == Language::persian && letter >= '0' && letter <= '9') {
            text += persian_digits.substr((letter - '0') * bytes_of_digit, bytes_of_digit);
        } else {
            text += letter;
        }
    }
    return text;
}

// A number such as 1,234.5, in the digits of the language. Iranian accounts have a slash for the point, since
// the proper sign would pass for one of the commas.
inline std::string number_in(Language language, std::string number) {
    if (const std::size_t point = number.find('.');
        language == Language::persian && point != std::string::npos) {
        number[point] = '/';
    }
    return in_digits_of(language, number);
}

}  // namespace gridsettle
