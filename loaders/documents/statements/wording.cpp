#include "documents/statements/wording.h"

#include <map>

namespace gridsettle::loaders {
namespace {

// English keeps the database's word where its entry is empty.
const std::map<std::string_view, Phrase> statement_words{
    {"low", {"", "کم‌باری"}},
    {"mid", {"", "میان‌باری"}},
    {"peak", {"", "اوج بار"}},
    {"friday_peak", {"Friday peak", "اوج بار جمعه"}},
    {"Rial", {"", "ریال"}},
    {"m3", {"m³", "مترمکعب"}},
    {"l", {"litre", "لیتر"}},
    {"litre", {"", "لیتر"}},
    {"MW", {"", "مگاوات"}},
    {"MWh", {"", "مگاوات‌ساعت"}},
    {"kWh", {"", "کیلووات‌ساعت"}},
    {"kW h", {"", "کیلووات‌ساعت"}},
    {"kW", {"", "کیلووات"}},
    {"kV", {"", "کیلوولت"}},
    {"kvarh", {"", "کیلووارساعت"}},
    {"kcal", {"", "کیلوکالری"}},
    {"h", {"", "ساعت"}},
    {"days", {"", "روز"}},
    {"yes", {"", "بله"}},
    {"no", {"", "خیر"}},
    {"%", {"", "درصد"}},
};

}  // namespace

std::string Wording::operator()(const Phrase& phrase, const std::string& first,
                                const std::string& second) const {
    return voice_(phrase, digits(first), digits(second));
}

std::string Wording::digits(const std::string& text) const {
    return voice_.digits(text);
}

std::string Wording::number(const std::string& decimal) const {
    return number_in(voice_.language(), with_thousands(decimal));
}

std::string Wording::word(const std::string& english) const {
    if (const auto known = statement_words.find(english); known != statement_words.end()) {
        return !voice_.is_persian() && known->second.english.empty() ? english : (*this)(known->second);
    }
    if (const std::size_t slash = english.find('/'); slash != std::string::npos) {
        return word(english.substr(0, slash)) + (voice_.is_persian() ? " بر " : "/") +
               word(english.substr(slash + 1));
    }
    return english;
}

// A customer's bill cites one procedure only, so the numbers are enough.
std::string Wording::clause(const std::string& english) const {
    constexpr std::string_view of_customers = "Bills ";
    if (english.starts_with(of_customers)) {
        return english.substr(of_customers.size());
    }
    return english.find_first_of("0123456789") == std::string::npos ? "" : english;
}

}  // namespace gridsettle::loaders
