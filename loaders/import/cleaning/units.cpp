#include "import/cleaning/units.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace gridsettle::loaders {
namespace {

struct UnitWord {
    std::string_view spelling;  // folded
    std::string_view measure;   // empty for a factor
    int power = 0;
};

// Each has its spellings, which bars separate.
const std::vector<UnitWord> known_units{
    {"wh|watthour|watthours|واتساعت", "Wh"},
    {"kwh", "Wh", 3},
    {"mwh", "Wh", 6},
    {"gwh", "Wh", 9},
    {"twh", "Wh", 12},
    {"w|watt|watts|وات", "W"},
    {"kw", "W", 3},
    {"mw", "W", 6},
    {"gw", "W", 9},
    {"varh|وارساعت", "varh"},
    {"kvarh", "varh", 3},
    {"mvarh", "varh", 6},
    {"v|volt|volts|ولت", "V"},
    {"kv", "V", 3},
    {"rial|rials|irr|rls|ریال", "Rial"},
    {"toman|tomans|irt|تومان|تومن", "Rial", 1},
    {"l|lit|litre|litres|liter|liters|لیتر", "litre"},
    {"m3|nm3|sm3|cubicmetre|cubicmetres|cubicmeter|cubicmeters|مترمکعب", "litre", 3},
    {"mcm", "litre", 9},
    {"cal|کالری", "cal"},
    {"kcal", "cal", 3},
    {"mcal", "cal", 6},
    {"%|pct|percent|درصد", "%"},
    {"fraction|pu|پریونیت", "%", 2},
    // These are never converted. Knowing them lets a title, a header or a format that names one be refused.
    {"usd|dollar|dollars|cent|cents|دلار|سنت|eur|euro|euros|یورو|gbp|aed|درهم|iqd|دینار|cny|یوان",
     "foreign money"},
    {"gal|gallon|gallons|گالن|bbl|barrel|barrels|بشکه", "foreign volume"},
    {"cf|scf|ccf|mcf|mscf|mmcf|mmscf|bcf|ft3|cuft|cubicfoot|cubicfeet|فوتمکعب", "foreign volume"},
    {"kj|mj|gj|tj|ژول|btu|mbtu|mmbtu|therm|therms|dth", "foreign energy"},
    {"kg|ton|tons|tonne|tonnes|lb|lbs|کیلوگرم|تن", "mass"},
    {"kva|mva", "VA"},
    {"kilo|کیلو|1000|thousand|thousands|هزار", "", 3},
    {"mega|مگا|million|millions|میلیون", "", 6},
    {"giga|گیگا|billion|billions|میلیارد", "", 9},
};

const std::vector<UnitWord> unit_words = [] {
    std::vector<UnitWord> words;
    for (const UnitWord& unit : known_units) {
        for (const std::string_view spelling : split(unit.spelling, '|')) {
            words.push_back({spelling, unit.measure, unit.power});
        }
    }
    return words;
}();

bool stands_for(std::string_view foreign, std::string_view ours) {
    if (foreign == "foreign energy") {
        return ours == "Wh" || ours == "cal" || ours == "litre";
    }
    return foreign == "foreign money" ? ours == "Rial"
                                      : (foreign == "foreign volume" || foreign == "mass") && ours == "litre";
}

// The length of the unit at the start of the text, among those that no ordinary word holds by chance.
std::size_t unmistakable_unit_length(std::string_view text) {
    std::string start(text.substr(0, 5));
    std::ranges::transform(start, start.begin(), [](unsigned char letter) { return std::tolower(letter); });
    for (const std::string_view unit :
         {"kwh", "mwh", "gwh", "kvarh", "mvarh", "mmbtu", "mmcf", "mcf", "toman"}) {
        if (start.starts_with(unit)) {
            return unit.size();
        }
    }
    const bool ends_word =
        text.size() == 2 || (text.size() > 2 && std::islower(static_cast<unsigned char>(text[2])) == 0);
    return ends_word && (start.starts_with("kw") || start.starts_with("mw")) ? 2 : 0;
}

bool take_start(std::string_view& text, std::initializer_list<std::string_view> starts) {
    const auto* found = std::ranges::find_if(starts, [&](auto start) { return text.starts_with(start); });
    text.remove_prefix(found == starts.end() ? 0 : found->size());
    return found != starts.end();
}

// Takes factors, and then one measure.
bool take_scaled_measure(std::string_view& text, std::string& measure, int& power) {
    const std::size_t length_before = text.size();
    while (measure.empty()) {
        const UnitWord* longest = nullptr;
        for (const UnitWord& word : unit_words) {
            if (text.starts_with(word.spelling) &&
                (longest == nullptr || word.spelling.size() > longest->spelling.size())) {
                longest = &word;
            }
        }
        if (longest == nullptr) {
            break;
        }
        text.remove_prefix(longest->spelling.size());
        measure = longest->measure;
        power += longest->power;
        take_start(text, {"of"});
    }
    return text.size() < length_before;
}

}  // namespace

Tokens words_and_units(std::string_view text) {
    const std::string plain = normal_code(text);
    std::string spaced;
    for (std::string_view rest = plain; !rest.empty();) {
        if (const std::size_t length = unmistakable_unit_length(rest)) {
            spaced += fmt::format(" {} ", rest.substr(0, length));
            rest.remove_prefix(length);
        } else if (take_start(rest, {"$"})) {
            spaced += " usd ";
        } else if (take_start(rest, {"€"})) {
            spaced += " eur ";
        } else if (take_start(rest, {"£"})) {
            spaced += " gbp ";
        } else {
            // A capital after a small letter starts a word: NetEnergy.
            const bool starts_word = rest[0] >= 'A' && rest[0] <= 'Z' && !spaced.empty() &&
                                     spaced.back() >= 'a' && spaced.back() <= 'z';
            spaced.append(starts_word ? 1 : 0, ' ').push_back(rest[0]);
            rest.remove_prefix(1);
        }
    }
    return words_of(spaced);
}

std::optional<Unit> read_unit(std::span<const std::string> words) {
    // The factor 1000 may be written 1,000, but 10:00 is a time.
    if (std::ranges::find(words, "00") != words.end()) {
        return std::nullopt;
    }
    const std::string all = joined(words);
    std::string_view text = all;
    take_start(text, {"in", "x", "به", "برحسب"});
    Unit unit;
    if (!take_scaled_measure(text, unit.measure, unit.power)) {
        return std::nullopt;
    }
    unit.measure_power = unit.power;
    const auto is_monthly = [&] {
        return take_start(text, {"/month", "permonth", "amonth", "month", "درماه", "/ماه", "ماه"});
    };
    if (!is_monthly() && take_start(text, {"/", "per", "بر", "بهازایهر", "بهازای"})) {
        int divisor = 0;
        take_scaled_measure(text, unit.per, divisor);
        if (unit.per.empty()) {
            return std::nullopt;
        }
        unit.power -= divisor;
        is_monthly();
    }
    unit.text = joined(words, " ");
    return text.empty() ? std::optional(unit) : std::nullopt;
}

std::vector<Unit> units_mentioned(std::string_view text) {
    constexpr std::size_t most_words = 8;
    const Tokens words = words_and_units(text);
    std::vector<Unit> units;
    for (std::size_t first = 0; first < words.size(); ++first) {
        for (std::size_t count = std::min(most_words, words.size() - first); count > 0; --count) {
            const std::optional<Unit> unit = read_unit(std::span(words).subspan(first, count));
            if (!unit) {
                continue;
            }
            const bool is_amount =
                first > 1 && is_digits(words[first - 1]) &&
                is_spelled(words[first - 2], "above|over|below|under|than|to|بالای|زیر|از|تا");
            if (!is_amount && unit->text.size() > 1 && !is_digits(unit->text)) {
                units.push_back(*unit);
            }
            first += count - 1;
            break;
        }
    }
    return units;
}

std::optional<int> conversion(const Unit& given, std::string_view ours) {
    const Tokens words = words_of(ours);
    const std::optional<Unit> whole = read_unit(words);
    if (!whole) {
        return std::nullopt;
    }
    if (given.measure.empty()) {
        return given.per.empty() ? std::optional(given.power) : std::nullopt;
    }
    if (given.measure != whole->measure) {
        return std::nullopt;
    }
    // "Price (Toman)" says nothing of what the price is for.
    if (given.per.empty()) {
        return given.power - whole->measure_power;
    }
    // A heating value is for a cubic metre of gas or a litre of oil, and one header serves both.
    if (whole->measure == "cal" && whole->per.empty() && given.per == "litre") {
        const int per_power = given.measure_power - given.power;
        const bool is_for_one = per_power == 0 || per_power == 3;
        return is_for_one ? std::optional(given.measure_power - whole->power) : std::nullopt;
    }
    return given.per == whole->per ? std::optional(given.power - whole->power) : std::nullopt;
}

std::optional<int> hourly_conversion(const Unit& given, std::string_view ours) {
    const std::optional<int> plainly = conversion(given, ours);
    if (plainly || given.measure != "W" || !given.per.empty()) {
        return plainly;
    }
    return conversion({"Wh", "", given.power, given.measure_power}, ours);
}

bool is_foreign(const Unit& given, std::string_view ours) {
    const std::optional<Unit> whole = read_unit(words_of(ours));
    return whole && (stands_for(given.measure, whole->measure) ||
                     (given.measure == whole->measure && stands_for(given.per, whole->per)));
}

}  // namespace gridsettle::loaders
