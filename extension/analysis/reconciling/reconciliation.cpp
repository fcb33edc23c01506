#include "analysis/reconciling/reconciliation.h"

#include <fmt/ranges.h>

#include "values/numbers.h"

namespace gridsettle::analysis {

int decimals_of(const Ratio& number, int most) {
    const std::string text = number.short_text(most);
    const std::size_t point = text.find('.');
    return point == std::string::npos ? 0 : static_cast<int>(text.size() - point - 1);
}

void Reconciling::refuse(const Words& sentence, const Origin& origin, Facts facts,
                         const std::set<std::string>& choices) const {
    facts.push_back({"line", Ratio(origin.line)});
    facts.push_back({"month", month});
    facts.push_back(
        {"choices", fmt::format("{}", fmt::join(choices, in_language(between_choices, language)))});
    throw DoubtfulStatement((origin.file.empty() ? "" : origin.file + ": ") +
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
    const auto add_rials = [&](std::string_view name, const Quantity& rials) {
        facts.push_back({name, rials.value()});
    };
    add_rials("amount", amount);
    if (!line_difference) {
        return worded(effect::without_line, facts, language);
    }
    const Quantity rest = *line_difference - amount;
    add_rials("difference", *line_difference);
    add_rials("rest", rest);
    return worded(rest.is_zero() ? effect::whole : effect::partial, facts, language);
}

}  // namespace gridsettle::analysis
