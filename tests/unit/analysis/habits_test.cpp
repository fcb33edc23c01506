#include "analysis/habits.h"

#include <gtest/gtest.h>

#include "rules/fuel/finding_kinds.h"
#include "rules/plausibility/finding_kinds.h"
#include "rules/plausibility/thresholds.h"

namespace gridsettle::analysis {
namespace {

class Habits : public testing::Test {
protected:
    // The last value is the month's own. A 0 stands for a month without one.
    std::string judge(const std::vector<int>& values) {
        const auto read = [&](Month month, const Touched& /*parties*/, const Observer& observer) {
            ++months_read;
            const auto before = static_cast<std::size_t>(month.months_until(now));
            if (before < values.size() && values.rbegin()[static_cast<int>(before)] != 0) {
                observer({plant.code, "", values.rbegin()[static_cast<int>(before)]});
            }
        };
        check_habit({.party_kind = plant.kind,
                     .warning = finding::unusual_efficiency,
                     .threshold = term::warn_efficiency_pct,
                     .excuses = &finding::implausible_efficiency},
                    now, 8, everyone, read, findings);
        std::string codes;
        for (const FindingRow& row : findings.rows()) {
            codes += row.finding.kind->code;
        }
        return codes;
    }
    void find_out_of_bounds() { findings.add({&finding::implausible_efficiency, plant}); }

    const Month now{1402, 7};
    const Party plant{"plant", "A"};
    Findings findings;
    int months_read = 0;
};

TEST_F(Habits, ASteadyPlantIsJudgedByTheThreshold) {
    EXPECT_EQ(judge({50, 50, 50, 54}), "");
    EXPECT_EQ(judge({50, 49, 50, 55}), "unusual_efficiency");  // 10% above 50
}

// The median is 30, and the months are 0, 11, 10, 25 and 20% from it. Eight times 11.1% allows up to 56.7.
TEST_F(Habits, APlantThatVariesMayVaryMore) {
    EXPECT_EQ(judge({30, 27, 33, 24, 36, 56}), "");
    EXPECT_EQ(judge({30, 27, 33, 24, 36, 57}), "unusual_efficiency");
}

TEST_F(Habits, ATenthIsFoundHoweverThePlantVaries) {
    EXPECT_EQ(judge({30, 20, 45, 15, 40, 3}), "unusual_efficiency");
}

TEST_F(Habits, TheMonthAfterATypoIsQuiet) {
    EXPECT_EQ(judge({40, 4, 40}), "");
}

TEST_F(Habits, AFigureNearTheLastMonthNeedsNoOtherMonth) {
    EXPECT_EQ(judge({30, 30, 30, 40, 41}), "");
    EXPECT_EQ(months_read, 2);
}

TEST_F(Habits, AGapIsPassedOver) {
    judge({40, 0, 0, 20});
    EXPECT_EQ(
        findings.rows().at(0).finding.sentence(Language::english),
        "Plant A has an efficiency of 20%, against 40% in 1402/04 and a median of 40% in earlier months");
}

TEST_F(Habits, AFigureOutOfBoundsGivesOneWarning) {
    find_out_of_bounds();
    EXPECT_EQ(judge({40, 40, 40, 4}), "implausible_efficiency");
}

TEST_F(Habits, ThreeMonthsOutOfBoundsAreAHabit) {
    find_out_of_bounds();
    EXPECT_EQ(judge({5, 5, 5}), "implausible_efficiency");
    EXPECT_EQ(judge({5, 5, 5, 5}), "");
}

TEST_F(Habits, AWrongHourExplainsTheMonth) {
    findings.add({&finding::energy_above_capability, plant});
    EXPECT_EQ(judge({40, 40, 60}), "energy_above_capability");
}

}  // namespace
}  // namespace gridsettle::analysis
