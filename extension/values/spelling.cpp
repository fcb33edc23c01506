#include "values/spelling.h"

#include <algorithm>
#include <numeric>

#include "values/unicode.h"

namespace gridsettle {
namespace {

constexpr char32_t half_space = 0x200C;
constexpr char32_t tatweel = 0x0640;

char32_t persian_letter(char32_t letter) {
    if (letter == U'ي' || letter == U'ى') {
        return U'ی';
    }
    return letter == U'ك' ? U'ک' : letter;
}

char32_t latin_digit(char32_t letter) {
    for (const char32_t zero : {U'\u06F0', U'\u0660'}) {
        if (letter >= zero && letter <= zero + 9) {
            return U'0' + (letter - zero);
        }
    }
    return letter;
}

bool is_invisible(char32_t letter) {
    return letter == 0x00AD || (letter >= 0x200B && letter <= 0x200D) || letter == 0x2060 ||
           letter == 0xFEFF || is_direction_mark(letter);
}

// Writers of Persian use the forms with and without hamza freely.
char32_t plain_letter(char32_t letter) {
    constexpr std::u32string_view marked = U"آأإٱئؤۀة";
    constexpr std::u32string_view plain = U"اااایوهه";
    if (const std::size_t at = marked.find(letter); at != std::u32string_view::npos) {
        return plain[at];
    }
    if (letter == U'٪') {
        return U'%';
    }
    return letter >= U'A' && letter <= U'Z' ? letter - U'A' + U'a' : letter;
}

enum class Script { none, digit, letter, sign };

Script script_of(char32_t letter) {
    if (letter >= U'0' && letter <= U'9') {
        return Script::digit;
    }
    if (letter == U'%' || letter == U'/') {
        return Script::sign;
    }
    return is_letter(letter) ? Script::letter : Script::none;
}

}  // namespace

std::string normal_code(std::string_view text) {
    if (std::ranges::all_of(text, [](char letter) { return letter > ' ' && letter <= '~'; })) {
        return std::string(text);
    }
    std::u32string code;
    for (const char32_t letter : compatibility_form(text)) {
        if (is_space(letter)) {
            code += code.empty() || code.back() == U' ' ? U"" : U" ";
        } else if (!is_invisible(letter) && letter != tatweel) {
            code += latin_digit(persian_letter(letter));
        }
    }
    code.erase(code.find_last_not_of(U' ') + 1);
    return utf8(code);
}

std::string without_vowel_marks(const std::string& code) {
    if (is_ascii(code)) {
        return code;
    }
    std::u32string letters = code_points(code);
    std::erase_if(letters, [](char32_t letter) { return letter >= 0x064B && letter <= 0x0652; });
    return utf8(letters);
}

std::string normal_name(std::string_view text) {
    std::u32string name;
    for (const char32_t letter : composed_form(text)) {
        if (is_space(letter)) {
            name += letter == U'\n' ? U'\n' : U' ';
        } else if (letter == half_space || !is_invisible(letter)) {
            name += persian_letter(letter);
        }
    }
    const std::u32string padding{U' ', U'\n', half_space};
    name.erase(name.find_last_not_of(padding) + 1);
    name.erase(0, name.find_first_not_of(padding));
    return utf8(name);
}

Tokens words_of(std::string_view text) {
    Tokens words;
    Script previous = Script::none;
    for (const char32_t written : code_points(normal_code(text))) {
        if (is_combining(written)) {
            continue;
        }
        const char32_t letter = plain_letter(written);
        const Script script = script_of(letter);
        if (script != Script::none) {
            if (script != previous || script == Script::sign) {
                words.emplace_back();
            }
            words.back() += utf8({&letter, 1});
        }
        previous = script;
    }
    return words;
}

std::string joined(std::span<const std::string> words, std::string_view separator) {
    std::string text;
    for (const std::string& word : words) {
        text.append(&word == words.data() ? "" : separator).append(word);
    }
    return text;
}

std::string folded(std::string_view text) {
    return joined(words_of(text));
}

bool is_spelled(std::string_view text, std::string_view spellings) {
    const std::string wanted = folded(text);
    return !wanted.empty() && std::ranges::any_of(split(spellings, '|'), [&](std::string_view one) {
        return folded(one) == wanted;
    });
}

std::set<std::string> folded_spellings(std::string_view spellings) {
    std::set<std::string> all;
    for (const std::string_view spelling : split(spellings, '|')) {
        all.insert(folded(spelling));
    }
    return all;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start <= text.size(); start += parts.back().size() + 1) {
        parts.push_back(text.substr(start, text.find(separator, start) - start));
    }
    return parts;
}

bool is_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::optional<int> small_number(std::string_view text, std::size_t most_digits) {
    return is_digits(text) && text.size() <= most_digits ? std::optional(std::stoi(std::string(text)))
                                                         : std::nullopt;
}

std::size_t edit_distance(std::string_view one, std::string_view other) {
    const std::u32string across = code_points(other);
    std::vector<std::size_t> distances(across.size() + 1);
    std::iota(distances.begin(), distances.end(), 0);
    for (const char32_t letter : code_points(one)) {
        std::size_t diagonal = distances[0]++;
        for (std::size_t at = 1; at <= across.size(); ++at) {
            const std::size_t replaced = diagonal + (letter == across[at - 1] ? 0 : 1);
            diagonal = distances[at];
            distances[at] = std::min({replaced, distances[at] + 1, distances[at - 1] + 1});
        }
    }
    return distances.back();
}

}  // namespace gridsettle
