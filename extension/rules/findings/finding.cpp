#include "rules/findings/finding.h"

#include <fmt/core.h>

#include <algorithm>

namespace gridsettle {
namespace {

// clang-format off
constexpr Words likewise{". The same holds for {other_parties} other parties",
                         ". برای {other_parties} طرف حساب دیگر نیز چنین است"};
// clang-format on

}  // namespace

std::string Finding::sentence(Language language) const {
    Facts named = facts;
    const auto first_party = std::ranges::find(facts, first_of_parties, &Fact::name);
    named.push_back({"party", first_party == facts.end() ? FactValue(party.code) : first_party->value});
    named.emplace_back().name = "when";  // counts only if the facts have none
    const std::string found = worded(kind->sentence, named, language);
    return first_party == facts.end() ? found : found + worded(likewise, named, language);
}

std::string Finding::message(Language language) const {
    return fmt::format("{}. {}.", sentence(language), worded(kind->remedy, {}, language));
}

}  // namespace gridsettle
