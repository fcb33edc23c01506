#include "exact/apportion.h"

#include <gtest/gtest.h>

#include <random>

#include "printing.h"

namespace gridsettle {

using Ratios = std::vector<Ratio>;

TEST(Apportion, LeftoverGoesToTheLargestRemainders) {
    // Exactly 14.29, 28.57 and 57.14.
    EXPECT_EQ(apportion(100, Ratios{1, 2, 4}), (Ratios{14, 29, 57}));
    EXPECT_EQ(apportion(-100, Ratios{1, 2, 4}), (Ratios{-14, -29, -57}));
}

TEST(Apportion, TiesGoToTheEarlier) {
    EXPECT_EQ(apportion(5, Ratios{0, 1, 1, 1}), (Ratios{0, 2, 2, 1}));
}

TEST(Apportion, RefusesWhatCannotBeShared) {
    EXPECT_THROW(apportion(Ratio::parse("1.5"), Ratios{1}), std::domain_error);
    EXPECT_THROW(apportion(1, Ratios{2, -1}), std::domain_error);
    EXPECT_THROW(apportion(1, Ratios{0, 0}), std::domain_error);
    EXPECT_EQ(apportion(0, Ratios{0, 0}), (Ratios{0, 0}));
}

TEST(Apportion, SeededSharesAddUpAndAreWithinARial) {
    std::mt19937_64 dice(36);
    for (int pool = 0; pool < 300; ++pool) {
        const Ratio total = static_cast<std::int64_t>(dice()) >> (dice() % 63);
        Ratios weights(1 + dice() % 40);
        Ratio all_weight;
        for (Ratio& weight : weights) {
            weight = Ratio::decimal(1 + dice() % 1'000'000'000, 3);
            all_weight += weight;
        }
        const Ratios shares = apportion(total, weights);
        Ratio sum;
        for (std::size_t party = 0; party < shares.size(); ++party) {
            const Ratio error = shares[party] - total * weights[party] / all_weight;
            ASSERT_TRUE(error > -1 && error < 1);
            sum += shares[party];
        }
        ASSERT_EQ(sum, total);
    }
}

}  // namespace gridsettle
