#include "calendar/jalali.h"

#include <gtest/gtest.h>

#include "calendar/clock_changes.h"
#include "values/dates.h"

namespace gridsettle {

TEST(Jalali, KnownDays) {
    EXPECT_EQ(iso_text(*from_jalali({1357, 11, 22})), "1979-02-11");
    EXPECT_EQ(iso_text(*from_jalali({1402, 7, 1})), "2023-09-23");
    EXPECT_EQ(iso_text(*from_jalali({1403, 12, 30})), "2025-03-20");
    EXPECT_EQ(iso_text(*from_jalali({1206, 1, 1})), "1827-03-22");
    EXPECT_TRUE(is_friday(*from_gregorian({2023, 9, 29})));
    EXPECT_TRUE(is_friday(*from_gregorian({1999, 12, 31})));
}

TEST(Jalali, LeapYearIs1403AndNot1404) {
    EXPECT_TRUE(is_leap_year(1403));
    EXPECT_FALSE(is_leap_year(1404));
    EXPECT_FALSE(from_jalali({1404, 12, 30}));
    EXPECT_FALSE(from_jalali({1402, 7, 31}));
    EXPECT_FALSE(from_jalali({1500, 1, 1}));
}

TEST(Jalali, EveryDayComesBack) {
    for (Day day = *from_jalali({first_jalali_year, 1, 1}); is_in_calendar(day); ++day) {
        ASSERT_EQ(from_jalali(to_jalali(day)), day);
        ASSERT_TRUE(Month::of(day).days().contains(day));
    }
}

TEST(Jalali, MonthsTurnTheYear) {
    EXPECT_EQ((Month{1402, 12}.plus(1).code()), 140301);
    EXPECT_EQ((Month{1403, 1}.plus(-13).code()), 140112);
}

TEST(ClockChanges, FollowTheTimeZoneDatabase) {
    EXPECT_TRUE(may_lack_hour_1(*from_gregorian({2022, 3, 22})));
    EXPECT_TRUE(may_lack_hour_1(*from_gregorian({1991, 5, 3})));
    EXPECT_FALSE(may_lack_hour_1(*from_gregorian({1991, 3, 22})));
    EXPECT_TRUE(may_have_hour_25(*from_gregorian({2022, 9, 21})));
    EXPECT_TRUE(may_have_hour_25(*from_gregorian({2020, 9, 20})));
    EXPECT_FALSE(may_have_hour_25(*from_gregorian({2023, 9, 21})));
    EXPECT_FALSE(may_have_hour_25(*from_gregorian({2006, 9, 21})));
}

TEST(Spellings, UsualWaysToWriteADate) {
    for (const char* text : {"1402/07/01", "1402-7-1", "14020701", "01/07/1402", "۱۴۰۲/۰۷/۰۱", "١٤٠٢/٧/١",
                             "1 مهر 1402", "۱ مهرماه ۱۴۰۲", "Mehr 1, 1402", " 1402.07.01 "}) {
        EXPECT_EQ(to_jalali(read_day(text, {})), (CivilDate{1402, 7, 1})) << text;
    }
    for (const char* text : {"", "02/07/01", "1402/07", "1402/07/01/02", "1 Meh 1402", "1402/007/01"}) {
        EXPECT_THROW(read_day(text, {}), BadValue) << text;
    }
}

TEST(Spellings, UsualWaysToWriteAMonth) {
    for (const char* text : {"1402/10", "140210", "10/1402", "دي 1402", "دی ماه ۱۴۰۲", "DEY 1402"}) {
        EXPECT_EQ(read_month(text, {}), (Month{1402, 10})) << text;
    }
    EXPECT_THROW(read_month("1402/13", {}), BadValue);
    EXPECT_THROW(read_month("2023-09", {}), BadValue);
}

}  // namespace gridsettle
