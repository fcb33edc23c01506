// What a file is expected to hold. The loader has this from the database's catalog.
#pragma once

#include <string>
#include <vector>

#include "base/errors.h"
#include "values/bad_value.h"

namespace gridsettle::loaders {

enum class Kind { code, text, choice, day, month, year, hour, time, integer, number, boolean };

struct Column {
    std::string name;
    Kind kind = Kind::text;
    bool is_key = false;
    bool is_required = false;
    std::string unit = {};
    std::string label_en = {};
    std::string label_fa = {};
    std::string description = {};
    std::vector<std::string> choices = {};
    std::vector<std::string> choices_fa = {};
    // The decimals that a stored number keeps.
    int decimals = 6;
};

// True for energy, fuel and money. False for power, prices and shares.
inline bool adds_up_over_time(const Column& column) {
    const std::string& unit = column.unit;
    return unit == "MWh" || unit == "kWh" || unit == "kvarh" || unit == "m3" || unit == "litre" ||
           unit == "Rial";
}

struct Dataset {
    std::string name;
    std::vector<Column> columns;
    bool is_hourly = false;
    std::string label_en = {};
    std::string label_fa = {};
    // Whether a totals row is data, as it is in a statement.
    bool keeps_totals = false;
    // The dataset that takes as energy what this one takes as power, if there is one.
    std::string dataset_for_energy = {};
};

}  // namespace gridsettle::loaders
