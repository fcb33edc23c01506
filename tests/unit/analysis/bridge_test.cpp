#include "analysis/bridge/bridge.h"

#include <gtest/gtest.h>

#include "printing.h"

namespace gridsettle::analysis {
namespace {

constexpr Term water_m3{"water_m3", "", "m3", {"Water", "آب"}};
constexpr Term water_price{"water_price", "", "Rial/m3", {"Price", "نرخ"}};
constexpr Term free_m3{"free_m3", "", "m3", {"Free water", "آب رایگان"}};

const Drivers& water_drivers() {
    static const std::vector<Driver> declared{{&water_m3, DriverGroup::quantity, {}, true},
                                              {&water_price, DriverGroup::price},
                                              {&free_m3, DriverGroup::terms}};
    static const Drivers drivers = drivers_with(declared);
    return drivers;
}

Side water_bill(const Ratio& volume, const Ratio& price, const Ratio& free = 0) {
    const Quantity billed = max(driven_by(water_m3, volume) - driven_by(free_m3, free), 0);
    return side_of({{{"water", round(billed * driven_by(water_price, price))}}}, water_drivers());
}

std::map<std::string, Ratio> water_causes(const Side& from, const Side& to) {
    std::map<std::string, Ratio> causes;
    for (const BridgeRow& row : bridge({&from, 1}, {&to, 1}, water_drivers())) {
        causes[row.driver->name()] = row.amount.value_or(0);
    }
    return causes;
}

// 100 m3 of the 300 more are still free. The other 200 cost the mean price, and a mean 100 m3 bear the rise.
TEST(Bridge, CountsOnlyThePartOfAMoveThatPassesAMaximum) {
    const std::map<std::string, Ratio> expected{{"water_m3", 200 * 15}, {"water_price", 100 * 10}};
    EXPECT_EQ(water_causes(water_bill(400, 10, 500), water_bill(700, 20, 500)), expected);
}

// The first parts are whole. The second are 1.5 and 1.5 of 3 Rials.
TEST(Bridge, GivesTheRialsOfRoundingToOneDriver) {
    const std::map<std::string, Ratio> expected{{"water_m3", 2}, {"water_price", 3}};
    EXPECT_EQ(water_causes(water_bill(1, 1), water_bill(2, 3)), expected);
    const std::map<std::string, Ratio> of_equals{{"water_m3", 1}, {"water_price", 2}};
    EXPECT_EQ(water_causes(water_bill(1, 1), water_bill(2, 2)), of_equals);
}

TEST(Bridge, ReadsASideBackExactly) {
    const Side side = water_bill(Ratio(-1) / 3, Ratio(2).square_root(), Ratio::parse("-7.25"));
    EXPECT_EQ(side_from_text(text_of(side)), side);
}

// Scenarios hold such texts, so this one must stay readable.
TEST(Bridge, ReadsTheStoredForm) {
    const Side stored = side_from_text(
        "weight of 1\nline water 200000\nvalue free_m3 0\nvalue water_m3 1000\nvalue water_price 400/2\n"
        "formula $water water_m3 free_m3 - 0 max water_price * round |\n");
    const std::map<std::string, Ratio> expected{{"water_m3", 50'000}, {"water_price", 110'000}};
    EXPECT_EQ(water_causes(stored, water_bill(1200, 300)), expected);
}

TEST(Bridge, RefusesADamagedSide) {
    EXPECT_THROW(side_from_text("value water_m3 much\n"), std::domain_error);
    const Side lacking = side_from_text("line water 1\nformula $water water_m3 * |\n");
    EXPECT_THROW(water_causes(lacking, water_bill(1, 1)), std::domain_error);
}

}  // namespace
}  // namespace gridsettle::analysis
