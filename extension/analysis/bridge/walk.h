// Follows the formulas of two sides together, and shares each difference among the drivers under it.
#pragma once

#include <set>

#include "analysis/bridge/side.h"

namespace gridsettle::analysis {

// By the name of a driver or an operand.
using Shares = std::map<std::string_view, Ratio>;

// The name of the largest, of equals the first, or nothing.
std::string_view largest_of(const Shares& shares);

// Takes what no declared driver accounts for.
inline constexpr std::string_view method_driver = "method";

enum class Depth {
    full,
    stated,  // stops at a driver that is_stated
};

// A driver, a step or a line on both sides.
struct Moved {
    Ratio from{};
    Ratio to{};
    // They add up to `to` less `from`.
    Shares shares{};
};

// Its results refer to names in its arguments.
class Walk {
public:
    Walk(const Side& from, const Side& to, const Drivers& drivers, Depth depth);

    const Moved& moved(std::string_view name);
    // The flag that takes the whole difference of this item, or nothing.
    std::string_view flag_replacing(std::string_view item) const;

private:
    Moved moved_driver(std::string_view name) const;
    Moved moved_step(std::string_view name, const Formula& of_from, const Formula& of_to);
    // Its shares are by operand: how much of that operand's difference goes into its own.
    Moved slopes_of(const Formula& formula, const std::set<std::string_view>& held_at_zero = {});
    Shares united(const Formula& of_from, const Formula& of_to);
    std::string_view flag_deciding(std::string_view name) const;
    std::string_view main_driver_of(const std::string& conditions);

    const Side& from_;
    const Side& to_;
    const Drivers& drivers_;
    Depth depth_;
    std::vector<std::pair<std::string_view, const Driver*>> changed_flags_;
    std::map<std::string_view, Moved> moved_;
};

// For the name of a driver or of a piece of one. Null for any other.
const Drivers::value_type* driver_named(const Drivers& drivers, std::string_view name);

}  // namespace gridsettle::analysis
