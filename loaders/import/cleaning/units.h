// Units of measure, as headers and titles name them. All that are converted differ by a power of ten.
#pragma once

#include <optional>

#include "values/spelling.h"

namespace gridsettle::loaders {

struct Unit {
    // Such as "Wh" and "Rial". Empty for a bare factor ("in thousands"), and where nothing divides.
    std::string measure;
    std::string per;
    // Powers of ten: that of the whole unit, and that of its measure alone. Toman/kWh has -2 and 1.
    int power = 0;
    int measure_power = 0;
    // As it was written.
    std::string text = {};
};

// As words_of(), but a unit that is joined to a word stands apart (EnergyKWh), and $ and € are words.
Tokens words_and_units(std::string_view text);

// Nothing unless all the words are one unit: kWh, Toman per MWh, میلیون ریال.
std::optional<Unit> read_unit(std::span<const std::string> words);

// The units that a sentence names for the figures under it. "Plants above 5 MW" names none.
std::vector<Unit> units_mentioned(std::string_view text);

// The power of ten that turns a value in `given` into one in `ours`; nothing if they measure different
// things.
std::optional<int> conversion(const Unit& given, std::string_view ours);
// The same for a figure that covers one hour, whose average kW are its kWh.
std::optional<int> hourly_conversion(const Unit& given, std::string_view ours);

// Whether `given` could be meant for what `ours` measures, and cannot be converted: gallons for litres, or
// dollars for Rials.
bool is_foreign(const Unit& given, std::string_view ours);

}  // namespace gridsettle::loaders
