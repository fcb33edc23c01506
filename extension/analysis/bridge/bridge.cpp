#include "analysis/bridge/bridge.h"

#include <algorithm>

namespace gridsettle::analysis {
namespace {

// The formatter miscounts the width of Persian text.
// clang-format off
constexpr Term count_of_bills{"bills", "", "", {"Number of bills in the month", "تعداد صورتحساب‌های ماه"}};
constexpr Term other_method{method_driver, "", "",
    {"Another rule of the bill applies", "تغییر در شیوهٔ محاسبه"}};
// clang-format on

// A formula may miss its line by this much through rounding alone.
bool is_rounding(const Ratio& rials) {
    return rials >= -10 && rials <= 10;
}

using Amount = std::optional<Ratio>;

// A line that the side lacks is 0.
Amount amount_in(const Side& side, const std::string& item) {
    const auto found = std::ranges::find(side.lines, item, [](const auto& line) { return line.first; });
    return found == side.lines.end() ? Ratio() : found->second;
}

void add_lines(Side& sum, const Side& bill) {
    for (const auto& [item, amount] : bill.lines) {
        auto line = std::ranges::find(sum.lines, item, [](const auto& other) { return other.first; });
        if (line == sum.lines.end()) {
            sum.lines.emplace_back(item, amount);
        } else {
            line->second = line->second && amount ? Amount(*line->second + *amount) : std::nullopt;
        }
    }
}

// The longer formula, which also adds those pieces of a driver that only the shorter one has.
Formula merged(Formula longer, Formula shorter) {
    if (longer.text.size() < shorter.text.size()) {
        std::swap(longer, shorter);
    }
    const std::size_t after_piece = longer.text.find(' ', longer.text.find(piece_mark));
    for (std::string_view rest = shorter.text; !rest.empty() && after_piece != std::string::npos;) {
        const std::string word(take_until(rest, ' '));
        if (word.find(piece_mark) != std::string::npos && longer.text.find(word) == std::string::npos) {
            longer.text.insert(after_piece, ' ' + word + " +");
        }
    }
    return longer;
}

// Several bills as one. It has the last one's flags, and for each step the formula that leaves out the least.
Side summed(std::span<const Side> bills, const Drivers& drivers) {
    Side sum;
    std::map<std::string_view, Ratio> weights;
    for (const Side& bill : bills) {
        add_lines(sum, bill);
        for (const auto& [name, value] : bill.values) {
            const Drivers::value_type* driver = driver_named(drivers, name);
            Ratio& so_far = sum.values[name];
            if (driver == nullptr || driver->second.declared->is_flag()) {
                so_far = value;
            } else if (driver->second.declared->adds_up) {
                so_far += value;
            } else {
                so_far += (value - so_far) * bill.weight / (weights[name] += bill.weight);
            }
        }
        for (const auto& [name, formula] : bill.formulas) {
            sum.formulas[name] = merged(formula, sum.formulas[name]);
        }
    }
    sum.values[std::string(count_of_bills.name)] = bills.size();
    return sum;
}

// The sum of its pieces, if it has any.
Amount value_in(const Side& side, const Drivers::value_type& driver) {
    Amount sum = driver.second.declared->adds_up ? Amount(0) : std::nullopt;
    for (auto value = side.values.lower_bound(driver.first);
         value != side.values.end() && value->first.substr(0, value->first.find(piece_mark)) == driver.first;
         ++value) {
        sum = sum.value_or(0) + value->second;
    }
    return sum;
}

class Bridge {
public:
    Bridge(std::span<const Side> from, std::span<const Side> to, const Drivers& drivers, Depth depth)
        : drivers_(drivers), depth_(depth), from_(summed(from, drivers)), to_(summed(to, drivers)) {
        add_lines(items_, to_);
        add_lines(items_, from_);
        if (from.size() == to.size()) {
            for (std::size_t place = 0; place < from.size(); ++place) {
                share_out(from[place], to[place], false);
            }
        } else if (!from.empty() && !to.empty()) {
            share_out(from_, to_, true);
        }
    }

    std::vector<BridgeRow> rows() {
        std::vector<BridgeRow> rows;
        for (const auto& [item, if_known] : items_.lines) {
            if (!if_known) {
                rows.push_back({item});
                continue;
            }
            const Ratio difference = amount_in(to_, item).value() - amount_in(from_, item).value();
            for (const auto& [name, amount] : in_whole_rials(shares_[item], difference)) {
                const Drivers::value_type& driver = *drivers_.find(name);
                const bool is_code =
                    driver.second.declared->is_flag() && driver.second.declared->choices.empty();
                if (!amount.is_zero()) {
                    rows.push_back({item, &driver.second, is_code ? Amount() : value_in(from_, driver),
                                    is_code ? Amount() : value_in(to_, driver), amount});
                }
            }
        }
        return rows;
    }

private:
    void share_out(const Side& from, const Side& to, bool are_sums) {
        Walk walk(from, to, drivers_, depth_);
        std::vector<std::string> names;
        names.reserve(items_.lines.size());
        for (const auto& [item, if_known] : items_.lines) {
            if (!if_known) {
                continue;
            }
            Shares& shares = shares_[item];
            const auto add = [&](std::string_view driver, const Ratio& share) {
                shares[drivers_.find(driver)->first] += share;
            };
            Ratio rest = amount_in(to, item).value() - amount_in(from, item).value();
            if (const std::string_view flag = walk.flag_replacing(item); !flag.empty()) {
                add(flag, rest);
                continue;
            }
            for (const auto& [driver, share] : walk.moved(names.emplace_back(line_mark + item)).shares) {
                add(driver, share);
                rest -= share;
            }
            if (are_sums && !is_rounding(rest)) {
                add(count_of_bills.name, rest);
            }
        }
    }

    bool is_equal(std::string_view name) const {
        const Drivers::value_type& driver = *drivers_.find(name);
        return value_in(from_, driver) == value_in(to_, driver);
    }

    // A driver that moves between two readings may keep its value for the month. It can then have no row, so
    // `method` takes its share.
    Shares in_whole_rials(const Shares& exact, Ratio difference) const {
        Shares shares;
        for (const auto& [name, share] : exact) {
            shares[is_equal(name) ? method_driver : name] += share;
        }
        std::erase_if(shares, [](const auto& share) {
            return share.second.is_zero() || (share.first == method_driver && is_rounding(share.second));
        });
        const std::string_view if_none = is_equal(count_of_bills.name) ? method_driver : count_of_bills.name;
        const std::string_view largest = shares.empty() ? if_none : largest_of(shares);
        for (auto& [name, share] : shares) {
            share = share.rounded();
            difference -= share;
        }
        shares[largest] += difference;
        return shares;
    }

    const Drivers& drivers_;
    Depth depth_;
    Side from_;
    Side to_;
    // The lines of either side. One that a side does not know has no amount.
    Side items_;
    std::map<std::string, Shares> shares_;
};

}  // namespace

Drivers drivers_with(const std::vector<Driver>& declared) {
    static const std::vector<Driver> of_every_bill{{&count_of_bills, DriverGroup::terms},
                                                   {&other_method, DriverGroup::terms}};
    Drivers drivers;
    for (const std::vector<Driver>* list : {&declared, &of_every_bill}) {
        for (const Driver& driver : *list) {
            const std::string name(driver.term->name);
            for (const Keyword& part : driver.parts) {
                drivers.try_emplace(name + '.' + std::string(part.key), NamedDriver{&driver, &part});
            }
            if (driver.parts.empty()) {
                drivers.try_emplace(name, NamedDriver{&driver});
            }
        }
    }
    return drivers;
}

std::vector<BridgeRow> bridge(std::span<const Side> from, std::span<const Side> to, const Drivers& drivers,
                              Depth depth) {
    return Bridge(from, to, drivers, depth).rows();
}

}  // namespace gridsettle::analysis
