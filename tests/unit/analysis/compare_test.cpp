#include "analysis/compare.h"

#include <gtest/gtest.h>

#include "printing.h"
#include "rules/fuel/finding_kinds.h"

namespace gridsettle::analysis {
namespace {

Key plant_line(const std::string& plant, const std::string& item = "fuel_return") {
    return {{party_kind::plant, plant}, "", "fuel", item};
}

BillFinding lacks_efficiency(const std::string& plant, const std::string& unit) {
    return {
        "fuel", {&finding::missing_unit_efficiency, {party_kind::plant, plant}, {{"unit", unit}}}, everyone};
}

TEST(Compare, PairsValuesByKeyAndCountsALackAsZero) {
    const std::vector<Compared> compared = compare(Values{{plant_line("A"), 100}, {plant_line("B"), 70}},
                                                   Values{{plant_line("B"), 75}, {plant_line("C"), 9}});
    ASSERT_EQ(compared.size(), 3);
    EXPECT_EQ(compared[0].key, plant_line("A"));
    EXPECT_FALSE(compared[0].to.has_value());
    EXPECT_EQ(compared[0].difference().value(), -100);
    EXPECT_EQ(compared[1].difference().value(), 5);
    EXPECT_FALSE(compared[2].from.has_value());
    EXPECT_EQ(compared[2].difference().value(), 9);
}

TEST(Compare, KeepsApartTheBandsAndHoursOfOneFigure) {
    Key peak = plant_line("A", "read_kwh");
    peak.part = "peak";
    Key at_noon = plant_line("A", "read_kwh");
    at_noon.hour = {8000, 12};
    EXPECT_EQ(compare(Values{{peak, 1}, {at_noon, 1}}, Values{{plant_line("A", "read_kwh"), 1}}).size(), 3);
}

TEST(Compare, AnUnknownSideIsNotZero) {
    const Quantity unknown = Quantity::unknown({});
    const Compared lost{plant_line("A"), 100, unknown};
    const Compared never_known{plant_line("A"), unknown, unknown};
    EXPECT_FALSE(lost.difference().is_known());
    EXPECT_TRUE(lost.has_moved());
    EXPECT_FALSE(never_known.difference().is_known());
    EXPECT_FALSE(never_known.has_moved());
    EXPECT_FALSE((Compared{plant_line("A"), std::nullopt, 0}).has_moved());
}

TEST(Compare, ASumIsUnknownOnlyOnTheSideThatLacksAnInput) {
    ComparedSum sum;
    sum.add({plant_line("A"), 100, Quantity::unknown({})});
    sum.add({plant_line("B"), 70, std::nullopt});
    EXPECT_EQ(sum.from.value(), 170);
    EXPECT_FALSE(sum.to.is_known());
    EXPECT_FALSE(sum.difference().is_known());
}

TEST(Compare, TellsFindingsApartByTheirFacts) {
    const MonthResult before{.findings = {lacks_efficiency("A", "G1"), lacks_efficiency("A", "G2")}};
    const MonthResult after{.findings = {lacks_efficiency("A", "G2"), lacks_efficiency("B", "G1")}};
    const ComparedFindings findings = compare(before.findings, after.findings);
    ASSERT_EQ(findings.added.size(), 1);
    EXPECT_EQ(findings.added[0].finding.party.code, "B");
    ASSERT_EQ(findings.kept.size(), 1);
    EXPECT_EQ(findings.kept[0].finding.facts, (Facts{{"unit", "G2"}}));
    ASSERT_EQ(findings.removed.size(), 1);
    EXPECT_EQ(findings.removed[0].finding.facts, (Facts{{"unit", "G1"}}));
}

}  // namespace
}  // namespace gridsettle::analysis
