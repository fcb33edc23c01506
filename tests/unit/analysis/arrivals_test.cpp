#include "analysis/arrivals.h"

#include <gtest/gtest.h>

#include "analysis/stray_dates.h"

namespace gridsettle::analysis {
namespace {

TEST(Arrivals, TheClocksWentForwardInFarvardin1401AndBackInShahrivar) {
    EXPECT_EQ(hours_due(Month{1401, 1}.days()), 743);
    EXPECT_EQ(hours_due(Month{1401, 6}.days()), 744);
}

TEST(Arrivals, APartyIsLateIfItLacksAnyOfItsRows) {
    const Coverage coverage = coverage_of({{"A", 1440}, {"B", 0}}, {{"A", 1439}, {"C", 720}}, 720);
    EXPECT_EQ(coverage.arrival(), "partial");
    EXPECT_EQ(coverage.late, (std::vector<std::string>{"A", "B"}));
    EXPECT_EQ(coverage.expected_rows, 2880);
    EXPECT_EQ(coverage.received_parties, 2);
}

TEST(Arrivals, AnyPartyWillDoForAFileThatIsDueAsAWhole) {
    EXPECT_EQ(coverage_of({{"", 0}}, {}, 0).arrival(), "absent");
    EXPECT_EQ(coverage_of({{"", 0}}, {{"A", 1}}, 0).arrival(), "complete");
}

// A row on the first day of each of these months.
class FirstDays : public DatedRows {
public:
    FirstDays(std::initializer_list<Month> months) {
        for (const Month month : months) {
            days_.insert(month.days().first);
        }
    }
    Period span(Period days) const override {
        return count(days) == 0
                   ? Period()
                   : Period{*days_.lower_bound(days.first), *std::prev(days_.lower_bound(days.end)) + 1};
    }
    int count(Period days) const override {
        return static_cast<int>(std::distance(days_.lower_bound(days.first), days_.lower_bound(days.end)));
    }

private:
    std::multiset<Day> days_;
};

TEST(StrayDates, AMistypedYearIsFoundAtEitherEnd) {
    const StrayDates found =
        find_stray_dates(FirstDays{{1302, 9}, {1402, 6}, {1402, 7}, {1402, 8}, {1420, 7}}, 180);
    ASSERT_EQ(found.strays.size(), 2);
    EXPECT_EQ(jalali_text(found.strays[0].first), "1420/07/01");
    EXPECT_EQ(jalali_text(found.strays[1].first), "1302/09/01");
    EXPECT_EQ(found.intended_month({1420, 7}).code(), 140207);
    EXPECT_EQ(found.intended_month({1302, 9}).code(), 140208);
}

TEST(StrayDates, TwoEqualPartsAreNoStrays) {
    EXPECT_TRUE(find_stray_dates(FirstDays{{1400, 1}, {1402, 1}}, 180).strays.empty());
    EXPECT_TRUE(find_stray_dates(FirstDays{}, 180).strays.empty());
}

}  // namespace
}  // namespace gridsettle::analysis
