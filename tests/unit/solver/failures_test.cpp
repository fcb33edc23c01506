#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>

#include "rules/commitments/allocation.h"
#include "solver/cases.h"
#include "solver/glpk.h"

namespace gridsettle::solver_cases {
namespace {

struct Cancelled {};

int polls_left = 0;

void cancel_in_time() {
    if (--polls_left < 0) {
        throw Cancelled();
    }
}

// One variable, which must be a half.
LinearProgram half_program() {
    return {{{3}}, {{{{0, 2}}, 1, true}}};
}

void expect_glpk_works() {
    EXPECT_EQ(solve_with_glpk(half_program(), 1, never_interrupt).values, std::vector<double>{0.5});
}

}  // namespace

TEST(Glpk, ACallThatWouldAbortIsASilentException) {
    LinearProgram repeated_index = half_program();
    repeated_index.constraints.front().coefficients.push_back({0, 1});
    for (const LinearProgram& program : {LinearProgram(), repeated_index}) {
        testing::internal::CaptureStdout();
        EXPECT_THROW(solve_with_glpk(program, 1, never_interrupt), std::runtime_error);
        EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
        expect_glpk_works();
    }
}

TEST(Glpk, ACostThatIsNoNumberIsRefused) {
    LinearProgram program = half_program();
    program.variables.front().cost = std::nan("");
    EXPECT_THROW(solve_with_glpk(program, 1, never_interrupt), std::runtime_error);
}

TEST(Glpk, AnInfeasibleProgramHasNoSolution) {
    LinearProgram program = half_program();
    program.variables.front().is_whole = true;
    EXPECT_FALSE(solve_with_glpk(program, 10, never_interrupt).values);
}

TEST(Solver, StopsAtAnyPollAndWorksAfterwards) {
    const std::vector<CostCurve> curves{{{10, 10}, {10, 1}}, {{20, 8}}, {{7, 12}, {9, 2}}};
    int cancels = 0;
    for (bool is_finished = false; !is_finished;) {
        polls_left = cancels;
        try {
            EXPECT_EQ(least_cost(curves, 12, cancel_in_time).parts, (std::vector<Ratio>{0, 0, 12}));
            is_finished = true;
        } catch (const Cancelled&) {
            ++cancels;
        }
    }
    EXPECT_GT(cancels, 3);
}

TEST(Allocation, TakesItsLimitsAndRefusesMore) {
    using namespace commitments;
    std::vector<OfferStep> offer;
    for (int step = 1; step <= 100; ++step) {
        offer.push_back({step, step});
    }
    std::vector<OfferingUnit> units(500, {100, offer});
    const UnitAllocation last = allocate(1500, units, never_interrupt).back();
    EXPECT_EQ(last.committed_mw, 3);
    EXPECT_EQ(last.offer_cost, 1 + 2 + 3);

    units.push_back(units.back());
    EXPECT_THROW(allocate(1500, units, never_interrupt), std::length_error);
    offer.push_back({101, 101});
    EXPECT_THROW(allocate(1, std::vector<OfferingUnit>{{200, offer}}, never_interrupt), std::length_error);
}

}  // namespace gridsettle::solver_cases
