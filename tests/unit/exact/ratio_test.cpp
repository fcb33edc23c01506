#include "exact/ratio.h"

#include <gmpxx.h>
#include <gtest/gtest.h>

#include <random>

#include "exact/micros.h"
#include "printing.h"

namespace gridsettle {

TEST(Ratio, DecimalsAreExact) {
    EXPECT_EQ(Ratio::parse("0.1") + Ratio::parse("0.2"), Ratio::parse("0.3"));
    EXPECT_EQ(Ratio(1) / 3 * 3, 1);
    EXPECT_LT(Ratio(1) / 3, Ratio::parse("0.33333333333333333333333333333333333333333333334"));
    EXPECT_EQ(Ratio(6) / -4, Ratio::parse("-1.5"));
}

TEST(Ratio, HalvesRoundAwayFromZero) {
    EXPECT_EQ(Ratio::parse("2.5").rounded(), 3);
    EXPECT_EQ(Ratio::parse("-2.5").rounded(), -3);
    EXPECT_EQ(Ratio::parse("2.499999999999999999999999999999999999999999999").rounded(), 2);
    EXPECT_EQ(Ratio::parse("-2.500000000000000000000000000000000000000000000").rounded(), -3);
    EXPECT_EQ(Ratio::parse("-2.1").floor(), -3);
    EXPECT_EQ(Ratio::parse("2.9").floor(), 2);
    EXPECT_EQ(Ratio(-2).floor(), -2);
}

TEST(Ratio, Text) {
    EXPECT_EQ((Ratio(2) / 3).text(4), "0.6667");
    EXPECT_EQ(Ratio::parse("-0.004").text(2), "0.00");
    EXPECT_EQ(Ratio::parse("-0.005").text(2), "-0.01");
    EXPECT_EQ(Ratio(1200).short_text(6), "1200");
    EXPECT_EQ(Ratio(1200).short_text(0), "1200");
    EXPECT_EQ(Ratio::parse("12.50").short_text(6), "12.5");
}

TEST(Ratio, SquareRoot) {
    EXPECT_EQ(Ratio::parse("0.000000000025").square_root(), Ratio::parse("0.000005"));
    EXPECT_EQ(Ratio(2).square_root().text(35), "1.41421356237309504880168872420969808");
    EXPECT_EQ(Ratio(0).square_root(), 0);
    EXPECT_THROW(Ratio(-1).square_root(), std::domain_error);
}

TEST(Ratio, RefusesWhatHasNoValue) {
    EXPECT_THROW(Ratio(1) / 0, std::domain_error);
    EXPECT_THROW(Ratio::parse("12a"), std::domain_error);
}

TEST(Ratio, SurvivesTheEdgesOf128Bits) {
    const Ratio largest = Ratio::parse("170141183460469231731687303715884105727");
    EXPECT_EQ((largest + 1).text(0), "170141183460469231731687303715884105728");
    const Ratio smallest = -largest - 1;
    EXPECT_EQ(smallest.rounded().text(0), "-170141183460469231731687303715884105728");
    EXPECT_EQ((-smallest).text(0), "170141183460469231731687303715884105728");
    EXPECT_EQ(smallest / smallest, 1);
}

// GMP's own rationals are the judge, over chains that cross the 128-bit limit at every length.
TEST(Ratio, AgreesWithGmpOnSeededChains) {
    std::mt19937_64 dice(1402);
    const auto ten_to = [](std::size_t exponent) { return mpz_class("1" + std::string(exponent, '0')); };
    for (int chain = 0; chain < 3000; ++chain) {
        Ratio ours = 1;
        mpq_class theirs = 1;
        for (int link = 0; link < 8; ++link) {
            const std::int64_t digits = (static_cast<std::int64_t>(dice()) >> (dice() % 63)) | 1;
            const int scale = static_cast<int>(dice() % 9);
            const Ratio operand = Ratio::decimal(digits, scale);
            const mpq_class same = mpq_class(digits) / ten_to(scale);
            ASSERT_EQ(ours < operand, theirs < same);
            switch (dice() % 4) {
                case 0:
                    ours += operand;
                    theirs += same;
                    break;
                case 1:
                    ours -= operand;
                    theirs -= same;
                    break;
                case 2:
                    ours = ours * operand;
                    theirs *= same;
                    break;
                default:
                    ours = ours / operand;
                    theirs /= same;
            }
            ASSERT_EQ(ours * Ratio::parse(theirs.get_den().get_str()),
                      Ratio::parse(theirs.get_num().get_str()));
            const mpz_class nearest(abs(theirs) + mpq_class(1, 2));
            ASSERT_EQ(ours.rounded(), Ratio::parse(nearest.get_str()) * sgn(theirs));
        }
    }
}

TEST(Micros, ABlankIsNotAZeroUntilItIsRead) {
    Micros sum;
    sum += Micros();
    EXPECT_TRUE(sum.is_blank());
    EXPECT_EQ(sum.ratio(), 0);
    sum += Micros(0);
    EXPECT_FALSE(sum.is_blank());
}

TEST(Micros, KeepsEveryDigit) {
    EXPECT_EQ(Micros(-7'000'000).ratio(), -7);
    EXPECT_EQ(Micros(7'250'000).ratio(), Ratio::parse("7.25"));
    EXPECT_EQ(Micros(7'000'001).ratio(), Ratio::parse("7.000001"));
    EXPECT_EQ(Micros(powers_of_ten[24] - 1).ratio(), Ratio::parse("999999999999999999.999999"));
}

}  // namespace gridsettle
