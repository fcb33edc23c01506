#include "documents/statements/wording.h"

#include <map>

#include "calendar/names.h"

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
    {"%", {"", "درصد"}},
};

}  // namespace

std::string Wording::operator()(const Phrase& phrase, const std::string& first,
                                const std::string& second) const {
    return Voice::operator()(phrase, digits(first), digits(second));
}

std::string Wording::word(const std::string& english) const {
    if (const auto known = statement_words.find(english); known != statement_words.end()) {
        return !is_persian() && known->second.english.empty() ? english : (*this)(known->second);
    }
    if (const std::size_t slash = english.find('/'); slash != std::string::npos) {
        return word(english.substr(0, slash)) + (is_persian() ? " بر " : "/") +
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

std::string Wording::month_name(Month month) const {
    const CalendarName& name = month_names.at(month.number - 1);
    return (*this)({name.english, name.persian}) + ' ' + digits(std::to_string(month.year));
}

Value Wording::flag(const ResultRow& step) const {
    if (step["unit"] != "yes/no" || !step["value"]) {
        return std::nullopt;
    }
    return (*this)(step["value"] == "0" ? Phrase{"no", "خیر"} : Phrase{"yes", "بله"});
}

Entry Wording::amount(const Value& number) const {
    return number ? as_number(*number) : Entry{(*this)(phrase::unknown)};
}

}  // namespace gridsettle::loaders
