#include "analysis/reconciling/reconciliation.h"

#include <fmt/ranges.h>

namespace gridsettle::analysis {

void Reconciling::refuse(const Words& sentence, const Origin& origin, Facts facts,
                         const std::set<std::string>& choices) const {
    facts.push_back({"line", Ratio(origin.line)});
    facts.push_back({"month", month});
    facts.push_back(
        {"choices", fmt::format("{}", fmt::join(choices, in_language(between_choices, language)))});
    throw std::domain_error((origin.file.empty() ? "" : origin.file + ": ") +
                            worded(sentence, facts, language));
}

std::string_view name_of(Status status) {
    constexpr std::array names{"agrees",      "rounded",   "not_checked", "not_a_charge", "differs",
                               "only_theirs", "only_ours", "implied",     "doubt",        "unknown"};
    return names.at(static_cast<std::size_t>(status));
}

std::string Cause::note(Language language) const {
    if (kind->advice.english.empty()) {
        return finding(language);
    }
    return finding(language).append(in_language(before_advice, language)) +
           worded(kind->advice, facts, language);
}

std::string_view ReconciledLine::label(Language language) const {
    if (term != nullptr) {
        return in_language(term->label, language);
    }
    return role == Role::charge ? key.part : stated->item;
}

std::optional<Quantity> Effect::unexplained() const {
    return line_difference ? std::optional(*line_difference - amount) : std::nullopt;
}

std::string Effect::note(Language language) const {
    Facts facts{{"source", source}};
    if (!amount.is_known()) {
        return worded(effect::unpriced, facts, language);
    }
    facts.push_back({"amount", amount.value()});
    if (!line_difference) {
        return worded(effect::without_line, facts, language);
    }
    const Ratio rest = line_difference->value() - amount.value();
    facts.insert(facts.end(), {{"difference", line_difference->value()}, {"rest", rest}});
    return worded(rest.is_zero() ? effect::whole : effect::partial, facts, language);
}

}  // namespace gridsettle::analysis
