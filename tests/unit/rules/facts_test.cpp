#include "rules/facts/facts.h"

#include <gtest/gtest.h>

namespace gridsettle {
namespace {

constexpr Keyword low_band{"low_band", {"low band", "کم‌باری"}};

Facts one_of_each() {
    const Day first = *from_jalali({1402, 7, 1});
    return {{"code", "G\"1{x}"},
            {"codes", std::vector<std::string>{"A1", "B2"}},
            {"band", low_band},
            {"number", Ratio(2) / 3},
            {"day", OneDay{first}},
            {"month", Month{1402, 7}},
            {"days", Period{first, first + 10}},
            {"hours", When{first, 24, first + 1, 2}}};
}

std::string both_ways(std::string_view pattern, Language language) {
    return worded(Words{pattern, pattern}, one_of_each(), language);
}

}  // namespace

TEST(Facts, FiguresAndKeywordsFollowTheLanguageAndCodesDoNot) {
    constexpr std::string_view pattern = "{code}|{codes}|{band}|{number}|{number:2}|{day}|{month}|{days}";
    EXPECT_EQ(both_ways(pattern, Language::english),
              "G\"1{x}|A1, B2|low band|0.666667|0.67|1402/07/01|1402/07|from 1402/07/01 to 1402/07/10");
    // clang-format off
    EXPECT_EQ(both_ways(pattern, Language::persian),
              "G\"1{x}|A1، B2|کم‌باری|۰/۶۶۶۶۶۷|۰/۶۷|۱۴۰۲/۰۷/۰۱|۱۴۰۲/۰۷|از ۱۴۰۲/۰۷/۰۱ تا ۱۴۰۲/۰۷/۱۰");
    // clang-format on
}

TEST(Facts, DigitsAreGroupedExceptInAYearOrASerialNumber) {
    constexpr Words pattern{"{kw} {year} {line}", "{kw} {year} {line}"};
    const Facts facts{{"kw", Ratio(-24691) / 2}, {"year", Ratio(1402)}, {"line", Ratio(5000)}};
    EXPECT_EQ(worded(pattern, facts, Language::english), "-12,345.5 1402 5000");
    EXPECT_EQ(worded(pattern, facts, Language::persian), "-۱۲,۳۴۵/۵ ۱۴۰۲ ۵۰۰۰");
    EXPECT_EQ(as_json(facts), R"({"kw": -12345.5, "year": 1402, "line": 5000})");
}

TEST(Facts, PersianLabelsAColumnButNotACodeThatIsSpeltLikeOne) {
    constexpr Words pattern{"fuel_use {column} {party}", "fuel_use {column} {party}"};
    const Facts facts{{"column", "gas_m3"}, {"party", "gas_m3"}};
    EXPECT_EQ(worded(pattern, facts, Language::english), "fuel_use gas_m3 gas_m3");
    EXPECT_EQ(worded(pattern, facts, Language::persian), "«مصرف سوخت» «گاز» gas_m3");
}

TEST(Facts, JsonKeepsEachValueAsData) {
    EXPECT_EQ(
        as_json(one_of_each()),
        R"({"code": "G\"1{x}", "codes": ["A1", "B2"], "band": "low_band", "number": 0.666667, )"
        R"("day": "1402/07/01", "month": 140207, "days": {"first_day": "1402/07/01", "last_day": "1402/07/10"}, )"
        R"("hours": {"first_day": "1402/07/01", "last_day": "1402/07/02", "first_hour": 24, "last_hour": 2}})");
}

TEST(Facts, AnOmissionIsNoticed) {
    EXPECT_THROW(both_ways("{unit}", Language::english), std::logic_error);
    EXPECT_TRUE(names_same_facts({"{a} {b}", "{b} {a}"}));
    EXPECT_FALSE(names_same_facts({"{a} {b}", "{a}"}));
    EXPECT_FALSE(names_same_facts({"{a}", "{a} {b}"}));
}

}  // namespace gridsettle
