// A side's text has a row for each of its parts: `line vat 900`, `value vat_pct 9`, `formula vat ...|...`.
#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "analysis/bridge/side.h"

namespace gridsettle::analysis {
namespace {

constexpr auto operation_words = std::to_array<std::pair<Operation, std::string_view>>({
    {Operation::add, "+"},
    {Operation::sum, "+"},
    {Operation::subtract, "-"},
    {Operation::multiply, "*"},
    {Operation::divide, "/"},
    {Operation::negate, "negate"},
    {Operation::max, "max"},
    {Operation::min, "min"},
    {Operation::round, "round"},
    {Operation::floor, "floor"},
    {Operation::square_root, "sqrt"},
});

}  // namespace

std::string_view take_until(std::string_view& text, char end) {
    const std::string_view taken = text.substr(0, text.find(end));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

std::string_view word_of(Operation operation) {
    const auto* found = std::ranges::find(operation_words, operation, [](auto named) { return named.first; });
    return found == operation_words.end() ? "" : found->second;
}

std::optional<Operation> operation_named(std::string_view word) {
    const auto* found = std::ranges::find(operation_words, word, [](auto named) { return named.second; });
    return found == operation_words.end() ? std::nullopt : std::optional(found->first);
}

std::optional<Ratio> number_named(std::string_view word) {
    if (word.empty() || word.back() < '0' || word.back() > '9' ||
        word.find_first_not_of("-./0123456789") != std::string_view::npos) {
        return std::nullopt;
    }
    const Ratio numerator = Ratio::parse(take_until(word, '/'));
    return word.empty() ? numerator : numerator / Ratio::parse(word);
}

std::string text_of(const Side& side) {
    std::string text = fmt::format("weight of {}\n", side.weight.exact_text());
    for (const auto& [item, amount] : side.lines) {
        text += fmt::format("line {} {}\n", item, amount ? amount->exact_text() : "unknown");
    }
    for (const auto& [name, value] : side.values) {
        text += fmt::format("value {} {}\n", name, value.exact_text());
    }
    for (const auto& [name, formula] : side.formulas) {
        text += fmt::format("formula {} {}|{}\n", name, formula.text, formula.conditions);
    }
    return text;
}

Side side_from_text(std::string_view text) {
    Side side;
    while (!text.empty()) {
        std::string_view row = take_until(text, '\n');
        const std::string_view kind = take_until(row, ' ');
        const std::string name(take_until(row, ' '));
        const std::optional<Ratio> number = number_named(row);
        if (kind == "line") {
            side.lines.emplace_back(name, number);
        } else if (kind == "formula") {
            const std::string formula(take_until(row, '|'));
            side.formulas[name] = {formula, std::string(row)};
        } else if (kind == "value" && number) {
            side.values[name] = *number;
        } else if (kind == "weight" && number > Ratio()) {
            side.weight = *number;
        } else {
            throw std::domain_error("a stored side of a bridge is damaged");
        }
    }
    return side;
}

}  // namespace gridsettle::analysis
