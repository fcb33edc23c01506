// A quantity or a rate that a party's lines rest on, as a statement prints it.
#pragma once

#include <string_view>

#include "rules/trace/term.h"

namespace gridsettle {

// What it means that a party or an hour has no such figure.
enum class IfAbsent {
    unknown,
    zero,
    unlisted_zero,  // a table of hours lists each hour in which it is not 0
};

struct Figure {
    std::string_view name{};
    std::string_view unit{};
    Words label{};
    // What divides it, such as `band`. Empty for a figure of the whole party.
    std::string_view part_kind{};
    IfAbsent if_absent = IfAbsent::unknown;
    int decimals = 6;
    // One that only follows from the others is not on a statement.
    bool is_stated = true;

    // Whether the figures of units, fuel groups or bands add up to the party's. Rates and shares do not.
    constexpr bool adds_up() const {
        return unit == "MWh" || unit == "MW" || unit == "kWh" || unit == "kvarh" || unit == "m3" ||
               unit == "litre" || unit == "Rial";
    }
};

// Takes from the term whatever `figure` leaves empty. Statements print no symbol, such as "(D)", after a
// label.
constexpr Figure figure_of(const Term& term, Figure figure = {}) {
    const auto own_or = [](std::string_view own, std::string_view other) {
        return own.empty() ? other : own;
    };
    figure.name = own_or(figure.name, term.name);
    figure.unit = own_or(figure.unit, term.unit);
    figure.label = {own_or(figure.label.english, term.label.english.substr(0, term.label.english.find(" ("))),
                    own_or(figure.label.persian, term.label.persian)};
    return figure;
}

}  // namespace gridsettle
