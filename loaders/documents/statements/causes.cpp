#include "documents/statements/causes.h"

#include <algorithm>

namespace gridsettle::loaders {
namespace {

// clang-format off
constexpr Phrase cause_heading{"Cause", "علت"};
constexpr Phrase amount_heading{"Amount (Rial)", "مبلغ (ریال)"};
constexpr Phrase with_net{"Largest cause — {}; {} Rials.", "علت اصلی — {}؛ {} ریال."};
constexpr Phrase against_net{"Largest cause — {}; {} Rials the other way.", "علت اصلی — {}؛ {} ریال در جهت عکس."};
// clang-format on

}  // namespace

std::vector<Entry> Cause::entries(const Wording& say) const {
    return {{label}, first_value, second_value, {say.word(unit)}, as_number(amount)};
}

Section causes_table(const std::string& title, const std::string& first, const std::string& second,
                     const Wording& say) {
    return {Part::summary,
            title,
            {{say(cause_heading)},
             as_number(first),
             as_number(second),
             {say(phrase::unit)},
             say.numbers(amount_heading)}};
}

std::string main_cause_sentence(const std::vector<Cause>& causes, const Value& net_amount,
                                const Phrase& values, const Wording& say) {
    const auto largest = std::ranges::max_element(causes, {}, [](const Cause& cause) {
        const std::string digits = magnitude_of(cause.amount);
        return std::pair(digits.size(), digits);
    });
    if (largest == causes.end() || largest->amount == "0" || !net_amount) {
        return "";
    }
    // A label keeps its own digits.
    const Voice& voice = say;
    const auto worded = [&](const Entry& value) {
        return value.kind == EntryKind::number ? say.number(value.text) : value.text;
    };
    std::string text = largest->label;
    if (!largest->first_value.text.empty()) {
        const std::string unit = largest->unit.empty() ? "" : ' ' + say.word(largest->unit);
        text += ": " + voice(values, worded(largest->first_value), worded(largest->second_value), unit);
    }
    const bool is_with_net =
        net_amount == "0" || net_amount->starts_with('-') == largest->amount.starts_with('-');
    return voice(is_with_net ? with_net : against_net, text, say.number(magnitude_of(largest->amount)));
}

}  // namespace gridsettle::loaders
