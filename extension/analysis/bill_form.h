// What the comparisons know of a bill: what it holds, and how other parties print it.
#pragma once

#include <algorithm>
#include <functional>
#include <span>

#include "rules/common/figure.h"
#include "rules/trace/quantity.h"

namespace gridsettle::analysis {

// Terms that one kind of party has.
struct PartyTerms {
    std::string_view party_kind;
    std::vector<const Term*> terms;
};

// Figures that one kind of party has.
struct PartyFigures {
    std::string_view party_kind;
    std::vector<const Figure*> figures;
};

// What statements call a line, besides its name and its labels. Bars separate the spellings.
struct Spellings {
    std::string_view name;
    std::string_view spellings;
    // Whether a label need only contain one of them.
    bool are_keywords = false;
};

// One printed line for several items. It stands for those of them that are not printed apart.
struct SharedName {
    Term term;
    std::vector<std::string_view> items;
};

// An edition that is printed as two bills, a main one and an annex, each with its own total.
struct Layout {
    // All of its lines, each after those that it depends on.
    std::vector<const Term*> lines;
    // The first of them tells where the annex begins.
    std::vector<const Term*> annex;
    Term main_total;
    Term annex_total;
    // A line of the main bill, and the line of the annex that is printed under the same name.
    std::string_view main_twin;
    std::string_view annex_twin;
    // Unless a tolerance is given, a line agrees within these Rials, or within this share of it.
    Ratio usual_rials;
    Ratio usual_share;

    const Term& total_of(std::string_view item) const {
        return std::ranges::count(annex, item, &Term::name) > 0 ? annex_total : main_total;
    }
};

// An item that is the sum of its hours' costs.
struct HourlyCost {
    const Term* item = nullptr;
    const Figure* cost = nullptr;
    std::vector<const Figure*> operands{};
    // Unknown for operands that no hour can have.
    Quantity (*formula)(const std::function<Quantity(const Figure&)>& operand) = nullptr;
};

struct BillForm {
    // These three are those of the bill's declaration.
    std::string_view bill{};
    std::vector<PartyTerms> items{};
    std::vector<PartyFigures> figures{};

    std::vector<PartyFigures> hourly_figures{};
    HourlyCost hourly_cost{};
    // The parts of its monthly figures that are divided.
    std::span<const Keyword> parts{};

    std::vector<Spellings> spellings{};
    std::vector<SharedName> shared_names{};
    std::vector<Layout> layouts{};
    // The item that adds up charges with names of their own.
    std::string_view sum_of_charges{};

    // Whether a party has a bill for each reference.
    bool has_references = false;
    // Whether its later lines are percentages of the earlier ones.
    bool is_cumulative = false;
    // Whether each issuer prints it in its own way. It may then leave out its lines of 0, put one charge on
    // two lines, and have charges for which we know no rule.
    bool is_printed_freely = false;
};

}  // namespace gridsettle::analysis
