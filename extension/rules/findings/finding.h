// Something about a month's inputs that its user should know.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "rules/facts/facts.h"

namespace gridsettle {

enum class Severity { blocker, warning };

// What was found and what to do about it, each without its full stop. The sentence names the finding's facts,
// and may also name its {party} and {when} its hours are.
struct FindingKind {
    consteval FindingKind(std::string_view kind_code, Severity kind_severity, Words kind_sentence,
                          Words kind_remedy)
        : code(kind_code), severity(kind_severity), sentence(kind_sentence), remedy(kind_remedy) {
        if (sentence.persian.empty() || remedy.persian.empty() || !names_same_facts(sentence)) {
            throw std::logic_error("a finding needs both languages, and they must name the same facts");
        }
    }

    // Another case with the same code and remedy.
    consteval FindingKind saying(Words other_sentence) const {
        FindingKind other{code, severity, other_sentence, remedy};
        other.holds = holds;
        return other;
    }
    consteval FindingKind holding() const {
        FindingKind held = *this;
        held.holds = true;
        return held;
    }

    std::string_view code;
    Severity severity;
    Words sentence;
    Words remedy;
    // A warning that keeps its bill from being issued until someone accepts it. It says that an input which
    // decides an amount is absent or cannot be right, or that a rate has jumped.
    bool holds = false;
};

namespace finding {

consteval FindingKind blocker(std::string_view code, Words sentence, Words remedy) {
    return {code, Severity::blocker, sentence, remedy};
}

consteval FindingKind warning(std::string_view code, Words sentence, Words remedy) {
    return {code, Severity::warning, sentence, remedy};
}

consteval FindingKind holding_warning(std::string_view code, Words sentence, Words remedy) {
    return warning(code, sentence, remedy).holding();
}

}  // namespace finding

struct Party {
    std::string_view kind;  // empty for the market as a whole
    std::string code;

    auto operator<=>(const Party&) const = default;
};

// Bit h stands for hour h.
using HourSet = std::uint32_t;

constexpr HourSet only_hour(int hour) {
    return HourSet{1} << hour;
}

inline constexpr HourSet hours_1_to_24 = only_hour(25) - only_hour(1);

// A finding that stands for many parties has no party. It has this fact, and their number in other_parties.
inline constexpr std::string_view first_of_parties = "first_party";

struct Finding {
    const FindingKind* kind = nullptr;
    Party party{};
    Facts facts{};
    // Findings that differ only in these are merged, and each run of their hours becomes the fact "when".
    Day day = 0;
    HourSet hours = 0;

    // What was found, without the remedy and without a full stop.
    std::string sentence(Language language) const;
    // What was found, and the remedy.
    std::string message(Language language) const;
};

}  // namespace gridsettle
