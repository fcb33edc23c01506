// The values in a finding or in a step of an explanation. They stay data until they are shown, either in a
// sentence of one language or as JSON.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "calendar/clock_changes.h"
#include "exact/ratio.h"
#include "words/words.h"

namespace gridsettle {

// A word of our own, such as a fuel or a band. Programs get its key, and people its label.
struct Keyword {
    std::string_view key;
    Words label;
};

// A Day is a plain integer, so a date needs a type of its own here.
struct OneDay {
    Day day;

    auto operator<=>(const OneDay&) const = default;
};

// From one hour to another, both included.
struct When {
    Day first_day;
    int first_hour;
    Day last_day;
    int last_hour;

    bool is_whole_days() const { return first_hour == 1 && last_hour >= hours_in_day; }

    auto operator<=>(const When&) const = default;
};

struct FactValue {
    FactValue() = default;
    // A code, or the name of a dataset, a column or a parameter.
    FactValue(const char* code) : value(std::string(code)) {}
    FactValue(std::string_view code) : value(std::string(code)) {}
    FactValue(std::string code) : value(std::move(code)) {}
    FactValue(std::vector<std::string> codes) : value(std::move(codes)) {}
    FactValue(const Keyword& keyword) : value(&keyword) {}
    FactValue(Keyword&&) = delete;
    FactValue(Ratio number) : value(std::move(number)) {}
    FactValue(OneDay day) : value(day) {}
    FactValue(Month month) : value(month) {}
    FactValue(When when) : value(when) {}
    FactValue(Period days) : value(When{days.first, 1, days.last(), hours_in_day}) {}

    bool is_empty() const { return *this == FactValue(); }
    auto operator<=>(const FactValue&) const = default;

    std::variant<std::string, std::vector<std::string>, const Keyword*, Ratio, OneDay, Month, When> value;
};

struct Fact {
    std::string_view name;
    FactValue value;

    auto operator<=>(const Fact&) const = default;
};

using Facts = std::vector<Fact>;

// A number has at most this many decimals, in a sentence and in JSON.
inline constexpr int fact_decimals = 6;

std::string worded(const FactValue& value, Language language);

// Puts each fact in the place of its {name}. {name:2} rounds a number to 2 decimals. An empty fact takes the
// space before it away. A name that no fact has throws std::logic_error. Digits are grouped, except in a
// year or a serial number. Persian has the label of each dataset, column and parameter in place of its name.
std::string worded(const Words& sentence, const Facts& facts, Language language);

// Both texts must outlive every sentence.
void label_parameter(std::string_view name, std::string_view persian);

// As worded in English, except that a keyword gives its key.
std::string identifier_text(const FactValue& value);

// An object. A day is "1402/07/01" and a month 140207, as everywhere in SQL.
std::string as_json(const Facts& facts);

// Whether both languages name the same facts.
constexpr bool names_same_facts(const Words& sentence) {
    const auto all_in = [](std::string_view one, std::string_view other) {
        for (auto open = one.find('{'); open != std::string_view::npos; open = one.find('{', open + 1)) {
            if (other.find(one.substr(open, one.find('}', open) - open + 1)) == std::string_view::npos) {
                return false;
            }
        }
        return true;
    };
    return all_in(sentence.english, sentence.persian) && all_in(sentence.persian, sentence.english);
}

}  // namespace gridsettle
