#include "import/loading/profile.h"

#include <gmock/gmock.h>

namespace gridsettle::loaders {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string profile_error(const std::string& text) {
    try {
        parse_profile(text, "p.ini");
    } catch (const WrongUsage& wrong) {
        return wrong.what();
    }
    return "";
}

TEST(Profile, MatchesFilesAndSheetsByPattern) {
    const Profile profile =
        parse_profile("# Monthly\r\n[meters-*.CSV]\r\n[north/*]\nsheet = کنتور *\n", "p.ini");
    EXPECT_TRUE(profile[0].matches_file("in/Meters-07.csv"));
    EXPECT_FALSE(profile[0].matches_file("meters-07/old.csv"));
    EXPECT_TRUE(profile[1].matches_file("in/north/a.xlsx"));
    EXPECT_FALSE(profile[1].matches_file("in/south/a.xlsx"));
    EXPECT_TRUE(profile[1].matches_sheet("كنتور ۱"));
    EXPECT_FALSE(profile[1].matches_sheet("جلد"));
}

TEST(Profile, ComesBeforeTheFlags) {
    ReadingOptions given;
    given.first_hour = "0";
    given.century = "1400";
    given.constants = {"plant=A", "unit=G1"};
    const ReadingOptions options =
        parse_profile("[*]\nfirst-hour = 1\n--set \"plant=B\"\nignore-others", "p.ini")
            .front()
            .options_over(given);
    EXPECT_EQ(options.first_hour, "1");
    EXPECT_EQ(options.century, "1400");
    EXPECT_THAT(options.constants, ElementsAre("plant=B", "unit=G1"));
    EXPECT_TRUE(options.ignores_others);
}

TEST(Profile, LeavesQuotesAndCommentsOutOfValues) {
    for (const std::string line :
         {"set = border=west   # the old line", "set = border=\"west\" ; old", "set = 'border=west'",
          "set = \"border\" = 'west' # it's old", "set = border = west"}) {
        EXPECT_THAT(parse_profile("[*] # all\n" + line, "p.ini").front().options.constants,
                    ElementsAre("border=west"))
            << line;
    }
    const ReadingOptions options =
        parse_profile("[*]\nset = unit=\"G # 2\"\nmap = Meter #=plant", "p.ini").front().options;
    EXPECT_THAT(options.constants, ElementsAre("unit=G # 2"));
    EXPECT_THAT(options.mappings, ElementsAre("Meter #=plant"));
    EXPECT_THAT(profile_error("[*]\nset = unit=G #2"), HasSubstr("may be a comment"));
    EXPECT_THAT(profile_error("[*]\nset = unit=\"G"), HasSubstr("never closed"));
    EXPECT_THAT(profile_error("[*]\nunit = kwh=MWh\nunit = KWH=kWh"),
                HasSubstr("line 3: unit KWH is given twice"));
}

TEST(Profile, NamesTheLineOfAMistake) {
    EXPECT_THAT(profile_error("as = plants"), HasSubstr("p.ini, line 1: expected a pattern"));
    EXPECT_THAT(profile_error("[*]\n\nmpa = a=b"),
                HasSubstr("line 3: the option is \"mpa\", expected one of as, sheet"));
    EXPECT_THAT(profile_error("[*]\nfirst-hour = 2"), HasSubstr("expected one of 0, 1"));
    EXPECT_THAT(profile_error("[*]\nmap = a"), HasSubstr("expected HEADER=COLUMN"));
    EXPECT_THAT(profile_error("[*]\nas = a\nas = b"), HasSubstr("given twice"));
    EXPECT_THAT(profile_error("[*]\nskip = no"), HasSubstr("takes no value"));
}

}  // namespace
}  // namespace gridsettle::loaders
