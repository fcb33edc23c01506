// Dates and hours that do not come as one column each.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "loaders/sheet_reading.h"

namespace gridsettle::loaders {
namespace {

using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

// 1402/07/01 is 2023-09-23, and the clocks last went back at the end of 1401/06/30, which is 2022-09-21.
const std::string timed_header = "plant,date,hour,energy\n";
const std::string stamped_header = "plant,timestamp,energy\n";

// Rows of one plant and one date, whose figures count from 1.
std::string rows_at(const std::string& date, const std::vector<std::string>& times) {
    std::string rows = timed_header;
    for (int figure = 0; const std::string& time : times) {
        rows += fmt::format("P,{},{},{}\n", date, time, ++figure);
    }
    return rows;
}

// A header of these times, over one row whose figures count from 1.
std::string times_across(const std::vector<std::string>& times, const std::string& date = "1402/07/01") {
    std::string row = "\nP," + date;
    for (std::size_t figure = 1; figure <= times.size(); ++figure) {
        row += fmt::format(",{}", figure);
    }
    return fmt::format("plant,date,{}{}", fmt::join(times, ","), row);
}

std::vector<std::string> clock_times(int first_minute, int step, int count) {
    std::vector<std::string> times;
    for (int minute = first_minute; std::ssize(times) < count; minute += step) {
        times.push_back(fmt::format("{:02}:{:02}", minute / 60 % 24, minute % 60));
    }
    return times;
}

TEST(DateParts, AreJoined) {
    const std::string record = "P 2023-09-23 1 5\n";
    EXPECT_EQ(records_of("plant,سال,ماه,روز,روز هفته,hour,energy\nP,۱۴۰۲,مهر,۱,شنبه,1,5"), record);
    EXPECT_EQ(records_of("day,month,year,plant,hour,energy\n23,9.0,2023,P,1,5", flags("--date-order mdy")),
              record);
    EXPECT_EQ(records_of("plant,Y,M,D,hour,energy\nP,1402,7,1,1,5",
                         flags("--map Y=year --map M=month --map D=day")),
              record);
    EXPECT_EQ(records_of("plant,روز,hour,energy\nP,1,1,5", flags("--set month=1402/07")),
              "P 2023-09-23 1 5 140207\n");
    EXPECT_EQ(records_of("plant,date,year,month,day,hour,energy\nP,1402/07/01,1402,7,1,1,5"), record);
    EXPECT_EQ(records_of("plant,year,month,day,hour,energy\nP,1402,7,1,1,5\n,جمع,,,,5"), record);
    EXPECT_THAT(records_of("plant,year,month,day,hour\nP,1402,7,31,1"),
                HasSubstr("\"1402/7/31\", expected a day that exists"));

    const Dataset monthly{"fuel", {{"month", Kind::month, true, true}, {"gas", Kind::number}}};
    EXPECT_EQ(result_of(text_sheet("year,month,gas\n1402,7,5"), monthly).records, "140207 5\n");
}

TEST(DateParts, WithTwoDigitYearsNeedTheCentury) {
    const std::string sheet = "plant,سال,ماه,روز,hour\nP,99,12,30,1\nP,0,1,1,1";
    EXPECT_THAT(records_of(sheet), HasSubstr("--century 1400"));
    for (const char* century : {"--century 1300", "--century 1400"}) {
        EXPECT_EQ(records_of(sheet, flags(century)), "P 2021-03-20 1\nP 2021-03-21 1\n");
    }
}

TEST(Timestamps, GiveTheDateAndTheHour) {
    for (const char* stamp :
         {"1402/07/01 13:00", "1402/07/01 - 13:00:00", "۱۴۰۲/۰۷/۰۱ ۱:۰۰ ب.ظ", "13:00 1402/07/01",
          "9/23/2023 1:00:00 PM", "2023-09-23T13:00:00.000", "2023-09-23T13:00:00+03:30",
          "2023-09-23T09:30:00Z", "2023-09-23 04:30:00-05:00", "1402/07/01 13:00-14:00"}) {
        EXPECT_EQ(records_of(stamped_header + "P," + stamp + ",5", flags("--first-hour 0")),
                  "P 2023-09-23 14 5\n")
            << stamp;
    }
    EXPECT_EQ(records_of("plant,time,energy\nP,1402/07/01 23:00,5\nP,1402/07/02,6", flags("--first-hour 1")),
              "P 2023-09-23 23 5\nP 2023-09-23 24 6\n");
    EXPECT_THAT(records_of(stamped_header + "P,1402/07/01 13:00,5"), HasSubstr("--first-hour 0"));
    EXPECT_THAT(records_of(stamped_header + "P,2023-09-23T13:00:00Z,5", flags("--first-hour 0")),
                HasSubstr("a whole hour by Iran's clocks"));
}

TEST(Timestamps, OfDaysAloneAreNotTheFirstHour) {
    EXPECT_THAT(
        records_of(stamped_header + "P,1402/07/01 00:00,5\nP,1402/07/02 00:00,6", flags("--first-hour 0")),
        HasSubstr("the column hour is missing"));
}

TEST(Timestamps, InUtcFollowSummerTime) {
    // Iran was 4:30 ahead from 20:30 UTC on 2022-03-21 to 19:30 UTC on 2022-09-21, and 3:30 around that.
    EXPECT_EQ(
        records_of(stamped_header + "P,2022-03-21T19:30Z,1\nP,2022-03-21T20:30Z,2\nP,2022-09-21T18:30Z,3\n"
                                    "P,2022-09-21T19:30Z,4\nP,2022-09-21T20:30Z,5",
                   flags("--first-hour 0")),
        "P 2022-03-21 24 1\nP 2022-03-22 2 2\nP 2022-09-21 24 3\nP 2022-09-21 25 4\nP 2022-09-22 1 5\n");
}

TEST(Midnight, EndsTheDayThatItFollows) {
    const ReadingOptions ends = flags("--first-hour 1");
    const std::string last_hours = "P 2023-09-23 23 1\nP 2023-09-23 24 2\n";
    EXPECT_EQ(records_of(rows_at("1402/07/01", {"23:00", "00:00"}), ends), last_hours);
    EXPECT_EQ(records_of(rows_at("1402/07/01", {"11:00 PM", "12:00 AM"}), ends), last_hours);
    EXPECT_EQ(records_of(rows_at("1402/07/01", {"23", "0"}), ends), last_hours);
    EXPECT_EQ(records_of(timed_header + "P,1402/07/01,23:00,1\nP,1402/07/02,00:00,2", ends), last_hours);
    EXPECT_EQ(records_of(timed_header + "P,1402/07/01,23:00,1\nQ,1402/07/01,00:00,2", ends),
              "P 2023-09-23 23 1\nQ 2023-09-22 24 2\n");
    EXPECT_EQ(
        records_of("plant,hour,energy\nP,00:00,1\nP,01:00,2", flags("--first-hour 1 --set date=1402/07/02")),
        "P 2023-09-23 24 1\nP 2023-09-24 1 2\n");
    EXPECT_THAT(records_of(rows_at("1402/07/01", {"00:00", "23:00"}), ends),
                HasSubstr("write that as 24:00"));
    EXPECT_THAT(records_of(rows_at("1402/07/01", {"0", "1"}), ends), HasSubstr("say --first-hour 0"));
    EXPECT_THAT(notes_on(rows_at("1402/07/01", {"23:00", "00:00"}), flags("--first-hour 0")),
                HasSubstr("say --first-hour 1"));
}

TEST(Midnight, AcrossThePageIsPlacedByItsColumn) {
    const std::string starts =
        records_of(times_across(clock_times(0, 60, 24)), flags("--first-hour 0"), "energy");
    EXPECT_THAT(starts, testing::AllOf(StartsWith("P 2023-09-23 1 1\n"), HasSubstr(" 11 11\n"),
                                       EndsWith(" 24 24\n")));
    EXPECT_EQ(records_of(times_across(clock_times(60, 60, 24)), {}, "energy"), starts);
    EXPECT_THAT(records_of(times_across(clock_times(60, 60, 24)), flags("--first-hour 0"), "energy"),
                HasSubstr("say --first-hour 1"));
    EXPECT_EQ(records_of(times_across({"10:00 (kWh)", "energy 11:00"}), flags("--first-hour 1"), "energy"),
              "P 2023-09-23 10 0.001\nP 2023-09-23 11 2\n");
    EXPECT_THAT(records_of(times_across({"H1", "2x", "H3"}), flags("--ignore-others"), "energy"),
                HasSubstr("an hour like those beside it"));
}

TEST(Times, MayFallShortOfTheHourOrPassIt) {
    const std::string last_hours = "P 2023-09-23 23 1\nP 2023-09-23 24 2\n";
    for (const std::vector<std::string>& ends : {std::vector<std::string>{"23:00", "23:59"},
                                                 {"22:59:59", "23:59:59"},
                                                 {"23:00:02", "00:00:41"},
                                                 {"10:59 PM", "11:59 PM"}}) {
        EXPECT_EQ(records_of(rows_at("1402/07/01", ends), flags("--first-hour 1")), last_hours) << ends[1];
    }
    for (const std::vector<std::string>& spans : {std::vector<std::string>{"22:00-22:59", "23:00-23:59"},
                                                  {"22:01-23:00", "23:01-00:00"},
                                                  {"22:00:00 - 22:59:59", "23:00:00-23:59:59"}}) {
        EXPECT_EQ(records_of(rows_at("1402/07/01", spans)), last_hours) << spans[1];
        EXPECT_EQ(records_of(times_across(spans), {}, "energy"), last_hours) << spans[1];
    }
    EXPECT_EQ(records_of(times_across({"23:00", "23:59"}), {}, "energy"), last_hours);

    const ReadingOptions starts = flags("--first-hour 0");
    EXPECT_EQ(records_of(stamped_header + "P,1402/07/01 23:00:03,1\nP,1402/07/01 23:59:58,2", starts),
              "P 2023-09-23 24 1\nP 2023-09-24 1 2\n");
    EXPECT_THAT(records_of(rows_at("1402/07/01", {"23:59"}), starts), HasSubstr("say --first-hour 1"));
    EXPECT_THAT(records_of(stamped_header + "P,1402/07/01 13:02:10,1", starts),
                HasSubstr("less than a minute"));
}

TEST(DaysAcrossThePage, EachRunThroughTheHours) {
    const std::string figures = "\nP,23:00,1,3,4\nP,00:00,2,4,6\nTotal,,3,7,10";
    const std::string records =
        "P 2023-09-23 23 1\nP 2023-09-24 23 3\nP 2023-09-23 24 2\nP 2023-09-24 24 4\n";
    for (const char* days : {"1402/07/01,1402/07/02", "2023-09-23,2023-09-24", "۱ مهر ۱۴۰۲,۲ مهر ۱۴۰۲"}) {
        EXPECT_EQ(records_of(fmt::format("plant,hour,{},Total{}", days, figures), flags("--first-hour 1"),
                             "energy"),
                  records)
            << days;
    }
    const std::string numbered = "plant,hour,1,2,Total" + figures;
    EXPECT_THAT(records_of(numbered, flags("--first-hour 1"), "energy"), HasSubstr("--set month=1402/07"));
    EXPECT_THAT(records_of(numbered, flags("--first-hour 1 --set month=1402/07"), "energy"),
                HasSubstr("P 2023-09-24 24 4"));
    EXPECT_THAT(records_of("plant,hour,1402/07/31\nP,1,1", {}, "energy"), HasSubstr("1402/07 has 30 days"));
    EXPECT_THAT(records_of("plant,hour,01/10/2023\nP,1,1", {}, "energy"), HasSubstr("--date-order"));
    EXPECT_THAT(records_of("plant,hour,1402/07/01,1402/7/1\nP,1,1,1", {}, "energy"), HasSubstr("both give"));
}

TEST(TheHourThatCameTwice, IsHour25) {
    const std::string long_evening = "P 2022-09-21 23 1\nP 2022-09-21 24 2\nP 2022-09-21 25 3\n";
    EXPECT_EQ(records_of(rows_at("1401/06/30", {"22:00", "23:00", "23:00"}), flags("--first-hour 0")),
              long_evening);
    EXPECT_EQ(records_of(rows_at("1401/06/30", {"23:00", "23:00", "00:00"}), flags("--first-hour 1")),
              long_evening);
    EXPECT_EQ(records_of(rows_at("1401/06/30", {"23:00", "24:00", "24:00"}), flags("--first-hour 1")),
              long_evening);
    EXPECT_EQ(records_of(times_across({"22:00", "23:00", "23:00"}, "1401/06/30"), flags("--first-hour 0"),
                         "energy"),
              long_evening);
    EXPECT_EQ(records_of(rows_at("1402/06/30", {"23:00", "23:00"}), flags("--first-hour 0")),
              "P 2023-09-21 24 1\nP 2023-09-21 24 2\n");
}

TEST(PartsOfHours, AreSummedOrAveraged) {
    const std::string quarters = rows_at("1402/07/01", {"00:15", "00:30", "00:45", "01:00"});
    EXPECT_THAT(records_of(quarters), HasSubstr("--minutes 15"));
    EXPECT_EQ(records_of(quarters, flags("--first-hour 1 --minutes 15")), "P 2023-09-23 1 10\n");
    EXPECT_EQ(records_of(quarters, flags("--first-hour 1 --minutes 15 --unit energy=kW")),
              "P 2023-09-23 1 0.0025\n");
    EXPECT_EQ(records_of(rows_at("1402/07/01", {"23:30-00:00", "23:00-23:30"}), flags("--minutes 30")),
              "P 2023-09-23 24 3\n");
    EXPECT_EQ(records_of(rows_at("1402/07/01", {"7", "7"}), flags("--minutes 30")), "P 2023-09-23 7 3\n");
    EXPECT_EQ(records_of(rows_at("1401/06/30", {"23:00", "23:30", "23:00", "23:30"}),
                         flags("--first-hour 0 --minutes 30")),
              "P 2022-09-21 24 3\nP 2022-09-21 25 7\n");
    // 93 + 94 + 95 + 96
    EXPECT_THAT(records_of(times_across(clock_times(15, 15, 96)), flags("--minutes 15"), "energy"),
                EndsWith(" 24 378\n"));

    Dataset with_power = hourly_dataset;
    with_power.columns.push_back({"actual_mw", Kind::number, false, false, "MW"});
    EXPECT_EQ(
        result_of(
            text_sheet(
                "plant,date,hour,price,actual_mw\nP,1402/07/01,00:00,7,0.1\nP,1402/07/01,00:30,7.0,0.2"),
            with_power, flags("--first-hour 0 --minutes 30"))
            .records,
        "P 2023-09-23 1 7 0.15\n");
}

TEST(PartsOfHours, ThatDoNotMakeAWholeAreFaults) {
    const ReadingOptions halves = flags("--first-hour 0 --minutes 30");
    EXPECT_THAT(records_of(rows_at("1402/07/01", {"00:00", "00:30", "01:00"}), halves),
                HasSubstr("line 4: hour 2 has only 1 of its 2 parts"));
    EXPECT_THAT(records_of(rows_at("1402/07/01", {"00:00", "00:00"}), halves), HasSubstr("comes twice"));
    EXPECT_THAT(records_of(rows_at("1402/07/01", {"00:00", "00:15"}), halves),
                HasSubstr("in steps of 30 minutes"));
    EXPECT_THAT(records_of(timed_header + "P,1402/07/01,00:00,1\nP,1402/07/01,00:30,", halves),
                HasSubstr("in all parts of the hour or in none"));
    EXPECT_THAT(records_of("plant,date,hour,price\nP,1402/07/01,00:00,1\nP,1402/07/01,00:30,2", halves),
                HasSubstr("1 as on line 2"));
}

}  // namespace
}  // namespace gridsettle::loaders
