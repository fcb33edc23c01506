// Codes and invented Persian names for the sample's parties.
#include <fmt/format.h>

#include <array>

#include "sample/parts.h"

namespace gridsettle::sample {

std::string party_code(std::string_view prefix, int index) {
    return fmt::format("{}{:03}", prefix, index + 1);
}

// Trees, flowers and birds, since real plants and factories are named after places and people.
std::string party_name(std::string_view trade, int index) {
    static constexpr auto words = std::to_array<std::string_view>({
        "سپیدار", "نارون", "ارغوان", "صنوبر",  "چکاوک", "نیلوفر", "افرا",  "درنا",
        "شمشاد",  "نسترن", "بلوط",   "پرستو",  "سوسن",  "چنار",   "قمری",  "زنبق",
        "توسکا",  "تیهو",  "بنفشه",  "اقاقیا", "هدهد",  "یاسمن",  "زیتون",
    });
    const int count = static_cast<int>(words.size());
    const std::string_view word = words.at(index % count);
    if (index < count) {
        return fmt::format("{} {}", trade, word);
    }
    return fmt::format("{} {} {}", trade, word, index / count + 1);
}

}  // namespace gridsettle::sample
