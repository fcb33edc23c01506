// The monthly figures by which a bill says why its lines differ between two months or runs.
#pragma once

#include <functional>
#include <span>

#include "rules/trace/trace.h"

namespace gridsettle {

enum class DriverGroup { quantity, efficiency, price, network, terms };
inline constexpr std::array<std::string_view, 5> driver_group_names{"quantity", "efficiency", "price",
                                                                    "network", "terms"};

inline constexpr std::array<Words, 2> no_or_yes{{{"no", "خیر"}, {"yes", "بله"}}};

// A step of a formula is a driver if its term has this name.
struct Driver {
    const Term* term;
    DriverGroup group;
    // Each part, such as a band, is a driver of its own.
    std::span<const Keyword> parts{};
    // It is then summed over a party's bills of a month, and is 0 where a bill lacks it. Any other driver is
    // averaged, and has not moved unless both sides have it.
    bool adds_up = false;
    // A correction names it in place of the drivers that it is computed from, since it is what was corrected.
    bool is_stated = false;

    // The rest is for a flag, whose value is the place of one of these. A flag without them is a code, whose
    // value is not shown.
    std::span<const Words> choices{};
    // The steps that get another formula or value when it changes: a term's name, or `name.part`.
    std::vector<std::string_view> decides{};
    // The items whose whole difference it takes when it changes.
    std::vector<std::string_view> replaces{};

    bool is_flag() const { return !decides.empty() || !replaces.empty(); }
};

inline Driver flag_driver(const Term& term, std::vector<std::string_view> decides) {
    return {.term = &term, .group = DriverGroup::terms, .choices = no_or_yes, .decides = std::move(decides)};
}

// Where a driver enters a formula.
inline Quantity driven_by(const Term& driver, Quantity value) {
    return Trace(true).fact(driver, std::move(value));
}

// Begins the qualifier of each piece of a driver that formulas take piece by piece.
inline constexpr char piece_mark = '#';

// A party's bill, as formulas of its drivers.
struct DrivenBill {
    struct Line {
        std::string_view item;
        Quantity amount;
        // It is traced, and gives the amount to within its rounding.
        Quantity formula = amount;
    };
    std::vector<Line> lines{};
    // What holds for steps that the formulas do not name: the flags, and those of a branch that was not
    // taken.
    std::vector<Quantity> values{};
    // Gives what stands in for a step of the formulas, if anything does. A driver that it gives with a
    // formula is opened where both sides have one.
    std::function<std::optional<Quantity>(const Quantity& step)> restate{};
    // Its part in the averages of a party that has several bills in the month.
    Ratio weight = 1;
};

}  // namespace gridsettle
