#include "analysis/rate_jumps.h"

#include <gtest/gtest.h>

#include "rules/findings/kinds.h"

namespace gridsettle::analysis {
namespace {

class RateJumps : public testing::Test {
protected:
    RateRow row(int months_before, int value) const {
        return {now.plus(-months_before).days().first, {{"rate", value}}};
    }
    std::string jumps(const RateSeries& series, bool was_billed = true) const {
        Findings findings = known;
        check_rates(
            series, now, 40, [&](const RateRow& /*row*/) { return was_billed; }, findings);
        std::string sentences;
        for (const FindingRow& found : findings.rows()) {
            sentences +=
                found.finding.kind->code == "rate_jump" ? found.finding.sentence(Language::english) : "";
        }
        return sentences;
    }

    const Month now{1404, 7};
    Findings known;
};

TEST_F(RateJumps, ARateMayMoveByTheThreshold) {
    EXPECT_EQ(jumps({{row(30, 3500), row(0, 4900)}}), "");
    EXPECT_EQ(jumps({{row(30, 3500), row(0, 5300)}}), "The rate goes from 3,500 to 5,300 on 1404/07/01");
    EXPECT_EQ(jumps({{row(30, 3500), row(0, 0)}}), "The rate goes from 3,500 to 0 on 1404/07/01");
    EXPECT_EQ(jumps({{row(30, 0), row(0, 3500)}}), "");
}

TEST_F(RateJumps, AMonthlyRateMayMoveThatMuchEachMonth) {
    EXPECT_EQ(jumps({.rows = {row(3, 100), row(0, 220)}, .is_monthly = true}), "");
    EXPECT_NE(jumps({.rows = {row(3, 100), row(0, 221)}, .is_monthly = true}), "");
}

TEST_F(RateJumps, TheReturnFromATypoIsNoJump) {
    EXPECT_EQ(jumps({{row(2, 3000), row(1, 300), row(0, 3100)}}), "");
}

TEST_F(RateJumps, AnEarlierRowIsJudgedByTheFirstBillThatMeetsIt) {
    EXPECT_EQ(jumps({{row(9, 100), row(4, 10)}}), "");
    EXPECT_EQ(jumps({{row(9, 100), row(4, 10)}}, false), "The rate goes from 100 to 10 on 1404/03/01");
    EXPECT_EQ(jumps({{row(20, 100), row(13, 10)}}, false), "");
}

TEST_F(RateJumps, DefaultsComeBeforeTheFirstRow) {
    const std::vector<RateRow> defaults{row(99, 1), row(20, 9)};
    EXPECT_EQ(jumps({.rows = {row(0, 90)}, .defaults = defaults}),
              "The rate goes from 9 to 90 on 1404/07/01");
    EXPECT_EQ(jumps({.rows = {row(30, 1), row(0, 9)}, .defaults = defaults}), "");
    EXPECT_EQ(jumps({.rows = {row(0, 0)}, .defaults = defaults}), "");
}

TEST_F(RateJumps, ARowInTomansGivesOneWarning) {
    const RateRow before{now.plus(-1).days().first, {{"mid", 3000}, {"peak", 4000}, {"low", 2000}}};
    const RateRow in_tomans{now.days().first, {{"mid", 300}, {"peak", 400}, {"low", 200}}};
    EXPECT_EQ(jumps({{before, in_tomans}}),
              "The mid goes from 3,000 to 300 on 1404/07/01, and these jump too: peak, low");
}

TEST_F(RateJumps, AValueThatAnotherWarningNamesIsLeftToIt) {
    known.add({&finding::percent_as_fraction, {}, {{"value", Ratio(7)}}});
    EXPECT_EQ(jumps({{row(1, 700), row(0, 7)}}), "");
}

}  // namespace
}  // namespace gridsettle::analysis
