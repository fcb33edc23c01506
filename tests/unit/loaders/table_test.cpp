#include "base/output/table.h"

#include <gtest/gtest.h>

namespace gridsettle::loaders {
namespace {

const Table awkward_table{
    {{"name"}, {"amount", true}},
    {{"=1+2", "-1234567"}, {"آب‌ها", std::nullopt}, {"a,\"b\"\x1B", "123456789012345678901"}}};

TEST(Tables, StayAlignedWithPersianText) {
    EXPECT_EQ(as_text(awkward_table),
              "name                         amount\n"
              "=1+2                     -1,234,567\n"
              "\u2068آب‌ها\u2069                        unknown\n"
              "a,\"b\"   123,456,789,012,345,678,901\n");
}

TEST(Tables, ShowNoEmptyColumnAndSayYesOrNo) {
    const Table table{{{"note"}, {"rows", true}, {"late", false, true}},
                      {{std::nullopt, "", "t"}, {"", "", "f"}}};
    EXPECT_EQ(as_text(table), "late\nyes\nno\n");
}

TEST(Tables, AsCsvHoldNoFormula) {
    EXPECT_EQ(as_csv(awkward_table),
              "name,amount\n'=1+2,-1234567\nآب‌ها,\n\"a,\"\"b\"\"\x1B\",123456789012345678901\n");
}

TEST(Tables, AsJsonKeepEveryDigit) {
    EXPECT_EQ(
        as_json(awkward_table),
        "[\n  {\"name\": \"=1+2\", \"amount\": -1234567},\n  {\"name\": \"آب‌ها\", \"amount\": null},\n"
        "  {\"name\": \"a,\\\"b\\\"\\u001b\", \"amount\": 123456789012345678901}\n]\n");
    EXPECT_EQ(as_json({{{"name"}}, {}}), "[]\n");
}

}  // namespace
}  // namespace gridsettle::loaders
