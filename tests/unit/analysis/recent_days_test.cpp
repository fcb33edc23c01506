#include "analysis/what_if/recent_days.h"

#include <gtest/gtest.h>

namespace gridsettle::analysis {
namespace {

const Period aban_days = Month{1402, 8}.days();

// It has every hour from one day of Aban to another. Day 0 is the last of Mehr.
HourlySeries series_of_aban(const std::string& party, int first, int last) {
    HourlySeries series{party, aban_days.last()};
    for (int day = first; day <= last; ++day) {
        series.stored[aban_days.first + day - 1] = hours_1_to_24;
    }
    return series;
}

std::vector<int> lenders_of(const Filling& filling, int day) {
    std::vector<int> sources;
    for (const Loan& loan : filling.loans) {
        if (loan.day == aban_days.first + day - 1) {
            sources.push_back(loan.source - aban_days.first + 1);
        }
    }
    return sources;
}

TEST(RecentDays, TheSameWeekdayLendsOrElseTheLatestDay) {
    const Filling filling = fill_from_recent_days({{"A", series_of_aban("A", 1, 3)}}, aban_days);
    EXPECT_EQ(lenders_of(filling, 9), std::vector{2});
    EXPECT_EQ(lenders_of(filling, 5), std::vector{3});
    EXPECT_EQ(filling.by_party.at("A").arrived, 3 * 24);
    EXPECT_EQ(filling.by_party.at("A").due, 30 * 24);
}

TEST(RecentDays, OnlyTheMissingHoursOfADayAreLent) {
    HourlySeries series = series_of_aban("A", 1, 30);
    series.stored[aban_days.first] &= ~only_hour(5);
    const Filling filling = fill_from_recent_days({{"A", series}}, aban_days);
    ASSERT_EQ(filling.loans.size(), 1U);
    EXPECT_EQ(lenders_of(filling, 1), std::vector{2});
    EXPECT_EQ(filling.loans.front().hours, only_hour(5));
}

TEST(RecentDays, ALoanNamesItsSeriesUnlessAllBorrow) {
    const Filling filling = fill_from_recent_days(
        {{"A", series_of_aban("A", 1, 28)}, {"B", series_of_aban("B", 1, 29)}}, aban_days);
    ASSERT_EQ(filling.loans.size(), 2U);
    EXPECT_EQ(filling.loans.front().series, std::set<std::string>{"A"});
    EXPECT_TRUE(filling.loans.back().series.empty());
}

TEST(RecentDays, ASeriesThatEndedBeforeTheMonthIsNotExpected) {
    const Filling filling = fill_from_recent_days(
        {{"gone", series_of_aban("gone", -9, -2)}, {"late", series_of_aban("late", -9, 0)}}, aban_days);
    EXPECT_FALSE(filling.by_party.contains("gone"));
    EXPECT_EQ(filling.by_party.at("late").arrived, 0);
}

}  // namespace
}  // namespace gridsettle::analysis
