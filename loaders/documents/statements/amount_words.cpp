// An amount in words, as a cheque or an invoice has it.
#include <array>
#include <vector>

#include "documents/statements/wording.h"

namespace gridsettle::loaders {
namespace {

struct NumberWords {
    std::array<std::string_view, 20> below_twenty;
    std::array<std::string_view, 10> tens;
    std::array<std::string_view, 10> hundreds;
    std::array<std::string_view, 5> thousands;
    std::string_view after_tens;
    std::string_view between;
    std::string_view rial;
    std::string_view rials;
};

constexpr NumberWords english_numbers{
    {"zero",     "one",     "two",     "three",     "four",     "five",    "six",
     "seven",    "eight",   "nine",    "ten",       "eleven",   "twelve",  "thirteen",
     "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"},
    {"", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"},
    {"", "one hundred", "two hundred", "three hundred", "four hundred", "five hundred", "six hundred",
     "seven hundred", "eight hundred", "nine hundred"},
    {"", " thousand", " million", " billion", " trillion"},
    "-",
    " ",
    "Rial",
    "Rials"};

constexpr NumberWords persian_numbers{
    {"صفر", "یک",    "دو",     "سه",    "چهار",   "پنج",    "شش",     "هفت",  "هشت",  "نه",
     "ده",  "یازده", "دوازده", "سیزده", "چهارده", "پانزده", "شانزده", "هفده", "هجده", "نوزده"},
    {"", "", "بیست", "سی", "چهل", "پنجاه", "شصت", "هفتاد", "هشتاد", "نود"},
    {"", "یکصد", "دویست", "سیصد", "چهارصد", "پانصد", "ششصد", "هفتصد", "هشتصد", "نهصد"},
    {"", " هزار", " میلیون", " میلیارد", " تریلیون"},
    " و ",
    " و ",
    "ریال",
    "ریال"};

std::string below_thousand(std::size_t number, const NumberWords& words) {
    std::string text(words.hundreds.at(number / 100));
    const std::size_t rest = number % 100;
    if (rest == 0) {
        return text;
    }
    text += text.empty() ? "" : words.between;
    if (rest < words.below_twenty.size()) {
        return text.append(words.below_twenty.at(rest));
    }
    text += words.tens.at(rest / 10);
    return rest % 10 == 0 ? text : text.append(words.after_tens).append(words.below_twenty.at(rest % 10));
}

}  // namespace

std::string Wording::rials_in_words(const std::string& digits) const {
    const NumberWords& words = is_persian() ? persian_numbers : english_numbers;
    if (digits.size() > 3 * words.thousands.size()) {
        return "";
    }
    std::vector<std::string> groups;
    std::size_t power = 0;
    for (std::uint64_t rest = std::stoull(digits); rest > 0; rest /= 1000, ++power) {
        if (rest % 1000 > 0) {
            groups.insert(groups.begin(),
                          below_thousand(rest % 1000, words).append(words.thousands.at(power)));
        }
    }
    if (groups.empty()) {
        groups.emplace_back(words.below_twenty.front());
    }
    return fmt::format("{} {}", joined(groups, words.between), digits == "1" ? words.rial : words.rials);
}

}  // namespace gridsettle::loaders
