// One party's bill of a month, in a form that can be stored and compared with another.
#pragma once

#include <map>

#include "rules/common/driver.h"

namespace gridsettle::analysis {

// A driver that a bill declares, or one part of it.
struct NamedDriver {
    const Driver* declared;
    const Keyword* part = nullptr;

    // As users know it, such as read_kwh_peak.
    std::string name() const;
    std::string label(Language language) const;
};

// A bill's drivers, by the names that they have in a side: `read_kwh.peak`.
using Drivers = std::map<std::string, NamedDriver, std::less<>>;

// These two texts are in postfix notation, with a space after each word: `gas_m3 gas_price * round `.
struct Formula {
    std::string text;
    // What chose this formula, among others that the step may have.
    std::string conditions{};

    bool operator==(const Formula&) const = default;
};

// Begins the name of a line's formula. The item's name follows.
inline constexpr char line_mark = '$';

struct Side {
    // In the order of the statement. An unknown line has no amount.
    std::vector<std::pair<std::string, std::optional<Ratio>>> lines{};
    // Of the drivers.
    std::map<std::string, Ratio, std::less<>> values{};
    // Of the lines and of the steps under them.
    std::map<std::string, Formula, std::less<>> formulas{};
    Ratio weight = 1;

    bool operator==(const Side&) const = default;
};

Side side_of(const DrivenBill& bill, const Drivers& drivers);

// Users' scenarios store this text, so every later release must read it.
std::string text_of(const Side& side);
// Throws std::domain_error for any other text.
Side side_from_text(std::string_view text);

// Takes the text up to the next `end` off the front, with that `end`.
std::string_view take_until(std::string_view& text, char end);

// The words of a formula.
std::string_view word_of(Operation operation);
std::optional<Operation> operation_named(std::string_view word);
std::optional<Ratio> number_named(std::string_view word);

}  // namespace gridsettle::analysis
