#include "analysis/bridge/walk.h"

#include <algorithm>
#include <stdexcept>

#include "rules/trace/operations.h"

namespace gridsettle::analysis {
namespace {

template <class Map>
const typename Map::mapped_type* found_in(const Map& map, std::string_view name) {
    const auto found = map.find(name);
    return found == map.end() ? nullptr : &found->second;
}

const Ratio half = Ratio::decimal(5, 1);

Ratio midpoint(const Ratio& a, const Ratio& b) {
    return (a + b) * half;
}

void add_scaled(Shares& sum, const Shares& added, const Ratio& factor) {
    for (const auto& [name, share] : added) {
        sum[name] += share * factor;
    }
}

bool has_one_operand(Operation operation) {
    return operation == Operation::negate || operation == Operation::round || operation == Operation::floor ||
           operation == Operation::square_root;
}

// One side's formula may meet values of the other side for which it was not meant.
Ratio result_of(Operation operation, const Ratio& a, const Ratio& b) {
    const bool has_none = (operation == Operation::divide && b.is_zero()) ||
                          (operation == Operation::square_root && a.sign() < 0);
    return has_none ? Ratio() : evaluate(operation, {a, b});
}

// The part of the straight way from one side to the other on which `a` is above `b`.
Ratio part_above(const Moved& a, const Moved& b) {
    const Ratio first = a.from - b.from;
    const Ratio last = a.to - b.to;
    if (first.sign() * last.sign() >= 0) {
        return midpoint(1, (first + last).sign());
    }
    return std::max(first, last) / (std::max(first, last) - std::min(first, last));
}

// The factors of the differences of `a` and `b` in that of the result. They are the same in both directions,
// and exact except for rounding.
std::pair<Ratio, Ratio> factors_of(Operation operation, const Moved& a, const Moved& b, const Moved& result) {
    switch (operation) {
        case Operation::subtract:
            return {1, -1};
        case Operation::multiply:
            return {midpoint(b.from, b.to), midpoint(a.from, a.to)};
        case Operation::divide:
            if (b.from.is_zero() || b.to.is_zero()) {
                return {0, 0};
            }
            return {midpoint(1 / b.from, 1 / b.to), -midpoint(a.from, a.to) / (b.from * b.to)};
        case Operation::max:
            return {part_above(a, b), part_above(b, a)};
        case Operation::min:
            return {part_above(b, a), part_above(a, b)};
        case Operation::negate:
            return {-1, 0};
        case Operation::square_root:
            return {result_of(Operation::divide, 1, result.from + result.to), 0};
        default:
            return {1, 1};
    }
}

void apply(Operation operation, std::vector<Moved>& stack) {
    const std::size_t count = has_one_operand(operation) ? 1 : 2;
    if (stack.size() < count) {
        throw std::domain_error("a stored formula of a bridge lacks an operand");
    }
    const Moved& a = stack[stack.size() - count];
    const Moved& b = stack.back();
    Moved result{result_of(operation, a.from, b.from), result_of(operation, a.to, b.to)};
    if (!a.shares.empty() || !b.shares.empty()) {
        const auto [of_a, of_b] = factors_of(operation, a, b, result);
        add_scaled(result.shares, a.shares, of_a);
        add_scaled(result.shares, count == 2 ? b.shares : Shares(), of_b);
    }
    stack.resize(stack.size() - count);
    stack.push_back(std::move(result));
}

}  // namespace

std::string_view largest_of(const Shares& shares) {
    const auto largest = std::ranges::max_element(
        shares, {}, [](const auto& share) { return share.second * share.second.sign(); });
    return largest == shares.end() ? "" : largest->first;
}

const Drivers::value_type* driver_named(const Drivers& drivers, std::string_view name) {
    const auto found = drivers.find(take_until(name, piece_mark));
    return found == drivers.end() ? nullptr : &*found;
}

Walk::Walk(const Side& from, const Side& to, const Drivers& drivers, Depth depth)
    : from_(from), to_(to), drivers_(drivers), depth_(depth) {
    for (const auto& [name, value] : from.values) {
        const Ratio* other = found_in(to.values, name);
        const NamedDriver* driver = found_in(drivers, name);
        if (other != nullptr && *other != value && driver != nullptr) {
            changed_flags_.emplace_back(name, driver->declared);
        }
    }
}

std::string_view Walk::flag_replacing(std::string_view item) const {
    const auto found = std::ranges::find_if(changed_flags_, [&](const auto& flag) {
        return std::ranges::count(flag.second->replaces, item) > 0;
    });
    return found == changed_flags_.end() ? "" : found->first;
}

std::string_view Walk::flag_deciding(std::string_view name) const {
    const auto is_it = [&](std::string_view step) {
        return step == name || step == name.substr(0, name.find('.'));
    };
    const auto found = std::ranges::find_if(
        changed_flags_, [&](const auto& flag) { return std::ranges::any_of(flag.second->decides, is_it); });
    return found == changed_flags_.end() ? "" : found->first;
}

const Moved& Walk::moved(std::string_view name) {
    // The entry stands while its operands are opened, so that no formulas can go round in a circle.
    const auto [entry, is_new] = moved_.try_emplace(name);
    if (!is_new) {
        return entry->second;
    }
    const Formula* of_from = found_in(from_.formulas, name);
    const Formula* of_to = found_in(to_.formulas, name);
    const Drivers::value_type* driver = driver_named(drivers_, name);
    const bool is_closed = depth_ == Depth::stated && driver != nullptr && driver->second.declared->is_stated;
    const auto ends_in = [&](const Side& side, const Formula* formula) {
        return side.values.contains(name) && (formula == nullptr || is_closed);
    };
    if (ends_in(from_, of_from) || ends_in(to_, of_to)) {
        entry->second = moved_driver(name);
    } else if (of_from != nullptr || of_to != nullptr) {
        entry->second =
            moved_step(name, of_from != nullptr ? *of_from : *of_to, of_to != nullptr ? *of_to : *of_from);
    }
    return entry->second;
}

Moved Walk::moved_driver(std::string_view name) const {
    const Drivers::value_type* driver = driver_named(drivers_, name);
    const Ratio* from = found_in(from_.values, name);
    const Ratio* to = found_in(to_.values, name);
    const bool adds_up = driver != nullptr && driver->second.declared->adds_up;
    const Ratio if_absent = adds_up ? Ratio() : *(from != nullptr ? from : to);
    Moved result{from != nullptr ? *from : if_absent, to != nullptr ? *to : if_absent};
    if (result.from != result.to) {
        const std::string_view flag = flag_deciding(name);
        const std::string_view own = driver != nullptr ? std::string_view(driver->first) : method_driver;
        result.shares[flag.empty() ? own : flag] = result.to - result.from;
    }
    return result;
}

Moved Walk::slopes_of(const Formula& formula, const std::set<std::string_view>& held_at_zero) {
    std::vector<Moved> stack;
    for (std::string_view rest = formula.text; !rest.empty();) {
        const std::string_view word = take_until(rest, ' ');
        if (const std::optional<Operation> operation = operation_named(word)) {
            apply(*operation, stack);
        } else if (const std::optional<Ratio> number = number_named(word)) {
            stack.push_back({*number, *number});
        } else if (held_at_zero.contains(word)) {
            stack.emplace_back();
        } else {
            const Moved& operand = moved(word);
            stack.push_back(
                {operand.from, operand.to, operand.shares.empty() ? Shares() : Shares{{word, 1}}});
        }
    }
    return stack.empty() ? Moved() : std::move(stack.back());
}

std::string_view Walk::main_driver_of(const std::string& conditions) {
    Shares tested;
    for (std::string_view rest = conditions; !rest.empty();) {
        for (const auto& [driver, share] : moved(take_until(rest, ' ')).shares) {
            tested[driver] = std::max(tested[driver], share * share.sign());
        }
    }
    return largest_of(tested);
}

// Gas and gasoil on one side, and gas and mazut on the other, have the slopes of a formula with all three
// fuels. Those are the slopes of both formulas, less those of the operands that they share. An operand that
// is 0 on its own side is left out, since only the other side's formula can say what it does there.
Shares Walk::united(const Formula& of_from, const Formula& of_to) {
    Shares slopes;
    for (const bool is_from : {true, false}) {
        const Formula& own = is_from ? of_from : of_to;
        const Shares others = slopes_of(is_from ? of_to : of_from).shares;
        std::set<std::string_view> left_out;
        std::set<std::string_view> not_common;
        for (const auto& [name, slope] : slopes_of(own).shares) {
            const Moved& operand = moved(name);
            if (others.contains(name) || (!operand.from.is_zero() && !operand.to.is_zero())) {
                continue;
            }
            not_common.insert(name);
            if ((is_from ? operand.from : operand.to).is_zero()) {
                left_out.insert(name);
            }
        }
        add_scaled(slopes, slopes_of(own, left_out).shares, 1);
        add_scaled(slopes, slopes_of(own, not_common).shares, -half);
    }
    return slopes;
}

// A formula fits if it gives the other side's value too, as one for two fuels does for a month with one.
Moved Walk::moved_step(std::string_view name, const Formula& of_from, const Formula& of_to) {
    const Moved by_from = slopes_of(of_from);
    const Moved by_to = of_from.text == of_to.text ? by_from : slopes_of(of_to);
    const bool from_fits = by_from.to == by_to.to;
    const bool to_fits = by_to.from == by_from.from;
    const std::string_view flag = from_fits && to_fits ? "" : flag_deciding(name);
    const bool is_switched = !from_fits && !to_fits && (of_from.text == "0 " || of_to.text == "0 ");

    Shares slopes;
    if (of_from.text == of_to.text || (from_fits != to_fits && flag.empty())) {
        slopes = from_fits ? by_from.shares : by_to.shares;
    } else if (!is_switched && (from_fits || !flag.empty())) {
        add_scaled(slopes, by_from.shares, half);
        add_scaled(slopes, by_to.shares, half);
    } else if (!is_switched) {
        slopes = united(of_from, of_to);
    }
    Moved result{by_from.from, by_to.to};
    for (const auto& [operand, slope] : slopes) {
        add_scaled(result.shares, moved(operand).shares, slope);
    }
    std::erase_if(result.shares, [](const auto& share) { return share.second.is_zero(); });

    Ratio rest = result.to - result.from;
    for (const auto& [driver, share] : result.shares) {
        rest -= share;
    }
    if (rest.is_zero()) {
        return result;
    }
    // The rest is rounding where a formula fits, or where a line shares out a pool in whole Rials. Otherwise
    // it belongs to what chose the formulas.
    const bool is_rounding = from_fits || to_fits || name.starts_with(line_mark);
    std::string_view taker = flag.empty() && is_rounding ? largest_of(result.shares) : flag;
    if (taker.empty()) {
        taker = main_driver_of(of_from.conditions);
        const std::string_view other = main_driver_of(of_to.conditions);
        taker = taker.empty() || (!other.empty() && other < taker) ? other : taker;
    }
    result.shares[taker.empty() ? method_driver : taker] += rest;
    return result;
}

}  // namespace gridsettle::analysis
