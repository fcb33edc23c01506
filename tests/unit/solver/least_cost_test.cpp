#include "solver/least_cost.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "solver/cases.h"
#include "solver/exact_search.h"
#include "solver/glpk.h"
#include "solver/glpk_proposal.h"

namespace gridsettle::solver_cases {
namespace {

using Curves = std::vector<CostCurve>;

Curves rising_curves(Dice& dice) {
    Curves curves(dice.between(1, 8));
    for (CostCurve& curve : curves) {
        int price = dice.between(-2, 6);
        for (int steps = dice.between(1, 6); steps > 0; --steps) {
            price += dice.between(0, 3);  // so that equal prices are common
            curve.push_back({Ratio::decimal(dice.between(1, 90'000), 3), price * 50'000});
        }
    }
    return curves;
}

double least_by_simplex(const Curves& curves, const Ratio& amount) {
    LinearProgram program{{}, {{{}, amount.approximate(), true}}};
    for (const CostCurve& curve : curves) {
        for (const Segment& segment : curve) {
            program.constraints.front().coefficients.push_back(
                {program.variables.size(), segment.width.approximate()});
            program.variables.push_back({(segment.width * segment.price).approximate()});
        }
    }
    double cost = 0;
    const std::vector<double> filled = solve_with_glpk(program, 1, never_interrupt).values.value();
    for (std::size_t segment = 0; segment < filled.size(); ++segment) {
        cost += filled[segment] * program.variables[segment].cost;
    }
    return cost;
}

Curves small_curves(Dice& dice, const std::function<Ratio()>& next_price) {
    Curves curves(dice.between(2, 4));
    for (CostCurve& curve : curves) {
        for (int steps = dice.between(0, 4); steps > 0; --steps) {
            curve.push_back({dice.between(1, 3), next_price()});
        }
    }
    return curves;
}

int some_whole_amount(Dice& dice, const Curves& curves) {
    return dice.between(0, static_cast<int>(width_of(curves).digits(0).value()));
}

// With GLPK's proposal, and without one.
void expect_true_minimum(const Curves& curves, int amount) {
    const Ratio least = least_by_trying_all(curves, amount).value();
    for (const std::vector<Ratio>& parts :
         {least_cost(curves, amount, never_interrupt).parts,
          search_exactly(curves, amount, std::nullopt, never_interrupt, unlimited_work).parts}) {
        EXPECT_TRUE(is_division(curves, parts, amount));
        EXPECT_EQ(total_cost(curves, parts).text(20), least.text(20));
    }
}

}  // namespace

TEST(MeritOrder, CostsWhatTheSimplexFinds) {
    for (unsigned seed = 1; seed <= 400; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Curves curves = rising_curves(dice);
        const Ratio amount = width_of(curves) * dice.between(0, 99) / 100;
        const std::vector<Ratio> parts = least_cost(curves, amount, never_interrupt).parts;
        EXPECT_TRUE(is_division(curves, parts, amount));
        EXPECT_NEAR(total_cost(curves, parts).approximate(), least_by_simplex(curves, amount), 0.01);
    }
}

TEST(MeritOrder, EqualPricesShareByWidth) {
    const Curves curves{{{10, 5}, {30, 7}}, {{10, 7}}, {{50, 9}}};
    EXPECT_EQ(least_cost(curves, 30, never_interrupt).parts, (std::vector<Ratio>{25, 5, 0}));
}

TEST(FallingPrices, TheCheapStepComesOnlyAfterTheDearOne) {
    // 15 from the first costs 100 + 5, and from the second 120; 12 costs 102 against 96.
    const Curves curves{{{10, 10}, {10, 1}}, {{20, 8}}};
    EXPECT_EQ(least_cost(curves, 15, never_interrupt).parts, (std::vector<Ratio>{15, 0}));
    EXPECT_EQ(least_cost(curves, 12, never_interrupt).parts, (std::vector<Ratio>{0, 12}));
}

TEST(FallingPrices, CostWhatTryingAllFinds) {
    for (unsigned seed = 1; seed <= 600; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Curves curves = small_curves(dice, [&] { return dice.between(-3, 20); });
        expect_true_minimum(curves, some_whole_amount(dice, curves));
    }
}

TEST(FallingPrices, NearTiesAreToldApart) {
    for (unsigned seed = 1; seed <= 600; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        // The last digits are beyond a double.
        const Curves curves = small_curves(dice, [&] {
            const Ratio coarse = 900'000 + 100'000 * dice.between(0, 1);
            return coarse + Ratio::decimal(dice.between(0, 5), 14);
        });
        expect_true_minimum(curves, some_whole_amount(dice, curves));
    }
}

TEST(FallingPrices, EqualCurvesLoseNoDivision) {
    for (unsigned seed = 1; seed <= 400; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Curves kinds = small_curves(dice, [&] { return dice.between(1, 9); });
        Curves curves(4);
        std::ranges::generate(curves, [&] { return kinds[dice.between(0, 1)]; });
        expect_true_minimum(curves, some_whole_amount(dice, curves));
    }
}

TEST(FallingPrices, GlpkAloneProposesTheRegionOfTheMinimum) {
    for (unsigned seed = 1; seed <= 300; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Curves curves = small_curves(dice, [&] { return dice.between(1, 20); });
        const int amount = some_whole_amount(dice, curves);
        if (amount == 0) {
            continue;
        }
        const Region region = propose_with_glpk(curves, amount, never_interrupt).value();
        Curves within;
        Ratio cost_before;
        Ratio left = amount;
        for (std::size_t curve = 0; curve < curves.size(); ++curve) {
            const std::span<const Segment> segments = curves[curve];
            for (const Segment& segment : segments.first(region[curve].low)) {
                cost_before += segment.width * segment.price;
                left -= segment.width;
            }
            const auto stretch = segments.first(region[curve].high).subspan(region[curve].low);
            within.emplace_back(stretch.begin(), stretch.end());
        }
        EXPECT_EQ(cost_before + least_by_trying_all(within, static_cast<int>(left.digits(0).value())).value(),
                  least_by_trying_all(curves, amount));
    }
}

TEST(LeastCost, ASearchThatReachesItsLimitGivesADivisionAndSaysSo) {
    Dice dice(5);
    int missed = 0;
    for (int round = 0; round < 200; ++round) {
        const Curves curves = small_curves(dice, [&] { return dice.between(1, 9); });
        const int amount = static_cast<int>(width_of(curves).digits(0).value() / 2);
        const Division division = search_exactly(curves, amount, std::nullopt, never_interrupt, round % 20);
        ASSERT_TRUE(is_division(curves, division.parts, amount));
        if (total_cost(curves, division.parts) != least_by_trying_all(curves, amount)) {
            EXPECT_TRUE(division.is_unproven);
            ++missed;
        }
        EXPECT_FALSE(least_cost(curves, amount, never_interrupt).is_unproven);
    }
    EXPECT_GT(missed, 0);
}

}  // namespace gridsettle::solver_cases
