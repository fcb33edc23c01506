// Reconciling on a made-up bill, which shows that it needs to know nothing of ours.
#include <gtest/gtest.h>

#include "analysis/reconciling/claims.h"
#include "analysis/reconciling/figures.h"
#include "analysis/reconciling/lines.h"
#include "printing.h"

namespace gridsettle::analysis {
namespace {

constexpr Term water{"water", "", "Rial", {"Water drawn (W)", "آب‌بها"}};
constexpr Term sewage{"sewage", "", "Rial", {"Sewage", "فاضلاب"}};
constexpr Figure drawn_m3{"drawn_m3", "m3", {"Volume", "حجم"}};

Key of_farm(std::string_view name) {
    return {{"farm", "F"}, "", "water", std::string(name)};
}

// The farm drew 100.4 m3 at 50 Rials, and its sewage costs a tenth of that.
class ReconcilingTest : public testing::Test {
protected:
    std::vector<ReconciledLine> lines_of(
        std::vector<StatedLine> lines, const std::function<void(CauseSearch&)>& test = [](CauseSearch&) {}) {
        stated = std::move(lines);
        return reconcile_lines(stated, ours, {}, reconciling, test);
    }

    std::vector<ReconciledFigure> figures_of(const char* volume, int decimals) const {
        const std::set<Party> parties{{"farm", "F"}};
        return TheirFigures({{{"", 1}, "F", "drawn_m3", Ratio::parse(volume), decimals}}, parties,
                            reconciling)
            .compare_with({{of_farm("drawn_m3"), Ratio::parse("100.4")}});
    }

    const std::vector<BillForm> forms{{.bill = "water",
                                       .items = {{"farm", {&water, &sewage}}},
                                       .figures = {{"farm", {&drawn_m3}}},
                                       .is_cumulative = true}};
    const Vocabulary vocabulary{forms};
    const Reconciling reconciling{vocabulary, Month{1402, 7}};
    const Values ours{{of_farm("water"), 5020}, {of_farm("sewage"), 502}};
    std::vector<StatedLine> stated;
};

TEST_F(ReconcilingTest, KnowsALineByEitherHalfOfItsLabel) {
    for (const char* name : {"Water drawn", "w", "آب بها"}) {
        const std::vector<ReconciledLine> lines = lines_of({{1, "F", name, 5020}});
        ASSERT_EQ(lines.size(), 2) << name;
        EXPECT_EQ(lines[0].item(), "sewage");
        EXPECT_EQ(lines[0].status, Status::only_ours);
        EXPECT_EQ(lines[1].status, Status::agrees);
    }
}

TEST_F(ReconcilingTest, PrefersTheSuspectThatExplainsMostLines) {
    const auto lines = lines_of({{1, "F", "water", 6000}, {2, "F", "sewage", 600}}, [](CauseSearch& search) {
        search.test("water", {&cause::earlier_transit_rate}, {{{of_farm("water"), 6000}}});
        EXPECT_EQ(search.open_bills("water").size(), 1);
        search.test("water", {&cause::rounded_prices},
                    {{{of_farm("water"), 6000}, {of_farm("sewage"), 600}}});
        EXPECT_TRUE(search.open_bills("water").empty());
    });
    for (const ReconciledLine& line : lines) {
        EXPECT_EQ(line.cause.value_or(Cause{}).kind, &cause::rounded_prices);
    }
}

TEST_F(ReconcilingTest, KeepsAdviceOutOfAFinding) {
    const Cause reversed = lines_of({{1, "F", "water", -5020}}).front().cause.value_or(Cause{&cause::toman});
    EXPECT_EQ(reversed.finding(Language::english), "has the opposite sign");
    EXPECT_EQ(reversed.note(Language::english),
              "has the opposite sign; here a positive amount is one that the party pays");
}

TEST_F(ReconcilingTest, ClaimsALineAndItsTotalOnce) {
    const auto lines = lines_of({{1, "F", "water", 5120}, {2, "F", "sewage", 512}, {3, "F", "total", 5632}});
    EXPECT_EQ(verdicts_of(lines, {}, {}, {}).at({{"farm", "F"}, ""}).claim.value(), 110);
}

TEST_F(ReconcilingTest, RefusesALineThatIsGivenTwice) {
    EXPECT_THROW(lines_of({{1, "F", "water", 1}, {2, "F", "W", 1}}), std::domain_error);
}

TEST_F(ReconcilingTest, JudgesAFigureByItsPrintedDecimals) {
    EXPECT_EQ(figures_of("100", 0).front().status, Status::rounded);
    EXPECT_EQ(figures_of("100", 1).front().status, Status::differs);
    EXPECT_EQ(figures_of("100.4", 1).front().status, Status::agrees);
}

TEST_F(ReconcilingTest, SaysWhatTheirQuantityLeavesUnexplained) {
    const auto at_50_rials = [&](const BillForm&, const Values& theirs) {
        return compare(ours, Values{{of_farm("water"), theirs.at(of_farm("drawn_m3")) * 50}});
    };
    const std::vector<Effect> effects =
        effects_of(figures_of("130.4", 1), lines_of({{1, "F", "water", 6527}}), reconciling, at_50_rials);
    ASSERT_EQ(effects.size(), 1);
    EXPECT_EQ(effects[0].note(Language::english),
              "differs by 1,507 Rials: 1,500 because of drawn_m3, and 7 that is not explained");
}

}  // namespace
}  // namespace gridsettle::analysis
