// Facts as people read them.
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <stdexcept>

#include "rules/facts/facts.h"
#include "values/numbers.h"

namespace gridsettle {
namespace {

// clang-format off
constexpr Words on_one_day{"on {first_day}", "در {first_day}"};
constexpr Words on_days{"from {first_day} to {last_day}", "از {first_day} تا {last_day}"};
constexpr Words in_one_hour{"on {first_day}, hour {first_hour}", "در ساعت {first_hour} روز {first_day}"};
constexpr Words in_hours_of_one_day{
    "on {first_day}, hours {first_hour} to {last_hour}",
    "در ساعت‌های {first_hour} تا {last_hour} روز {first_day}"};
constexpr Words in_hours_of_days{
    "from {first_day} hour {first_hour} to {last_day} hour {last_hour}",
    "از ساعت {first_hour} روز {first_day} تا ساعت {last_hour} روز {last_day}"};
constexpr Words list_separator{", ", "، "};

// Where two datasets have a column of one name, the first label holds.
const std::map<std::string_view, std::string_view> input_labels{
#include "input_labels.inc"
    {"supply", "تأمین"}, {"connection", "اتصال"}, {"mixed", "ترکیبی"}, {"market", "بازار"}};
std::map<std::string_view, std::string_view> parameter_labels;

// Any other text is a user's code, which stays as it is even if it is spelt like a column.
constexpr std::string_view facts_of_names[]{
    "dataset", "implied_by", "column", "columns", "rate", "other_rates", "quantity", "regime",
    "parameter", "parameters", "switch"};
constexpr std::string_view ungrouped_facts[]{"year", "line", "first_line", "load", "run"};
// clang-format on

// A parameter keeps its name beside its label, since users enter it by that name.
std::string labelled(std::string_view name, bool prefers_parameter) {
    const auto input = input_labels.find(name);
    const auto parameter = parameter_labels.find(name);
    if (parameter != parameter_labels.end() && (prefers_parameter || input == input_labels.end())) {
        return fmt::format("«{}» ({})", parameter->second, name);
    }
    return input == input_labels.end() ? std::string(name) : fmt::format("«{}»", input->second);
}

std::string with_labels(std::string_view text, Language language, bool prefers_parameters = false) {
    constexpr std::string_view of_names = "abcdefghijklmnopqrstuvwxyz0123456789_";
    std::string persian;
    for (std::size_t start = text.find_first_of(of_names);
         language == Language::persian && start != std::string_view::npos;
         start = text.find_first_of(of_names)) {
        const std::size_t end = std::min(text.find_first_not_of(of_names, start), text.size());
        persian += text.substr(0, start);
        persian += labelled(text.substr(start, end - start), prefers_parameters);
        text.remove_prefix(end);
    }
    return persian.append(text);
}

const Words& phrase_for(const When& when) {
    if (when.first_day != when.last_day) {
        return when.is_whole_days() ? on_days : in_hours_of_days;
    }
    if (when.is_whole_days()) {
        return on_one_day;
    }
    return when.first_hour == when.last_hour ? in_one_hour : in_hours_of_one_day;
}

struct ValueWording {
    Language language;
    int decimals;
    bool groups_digits = false;

    std::string operator()(const std::string& code) const { return code; }
    std::string operator()(const std::vector<std::string>& codes) const {
        return fmt::format("{}", fmt::join(codes, in_language(list_separator, language)));
    }
    std::string operator()(const Keyword* keyword) const {
        return std::string(in_language(keyword->label, language));
    }
    std::string operator()(const Ratio& number) const {
        const std::string text = number.short_text(decimals);
        return number_in(language, groups_digits ? with_thousands(text) : text);
    }
    std::string operator()(OneDay date) const { return in_digits_of(language, jalali_text(date.day)); }
    std::string operator()(Month month) const { return in_digits_of(language, month.text()); }
    std::string operator()(const When& when) const {
        return worded(phrase_for(when),
                      {{"first_day", OneDay{when.first_day}},
                       {"first_hour", Ratio(when.first_hour)},
                       {"last_day", OneDay{when.last_day}},
                       {"last_hour", Ratio(when.last_hour)}},
                      language);
    }
};

// `place` is what stands between the braces.
std::string text_for_place(std::string_view place, const Facts& facts, Language language) {
    const std::size_t colon = place.find(':');
    const auto fact = std::ranges::find(facts, place.substr(0, colon), &Fact::name);
    if (fact == facts.end()) {
        throw std::logic_error(fmt::format("a sentence needs the fact {}, which was not given", place));
    }
    const int decimals =
        colon == std::string_view::npos ? fact_decimals : std::stoi(std::string(place.substr(colon + 1)));
    const bool groups_digits = std::ranges::count(ungrouped_facts, fact->name) == 0;
    const std::string text = std::visit(ValueWording{language, decimals, groups_digits}, fact->value.value);
    return std::ranges::count(facts_of_names, fact->name) == 0
               ? text
               : with_labels(text, language, fact->name.starts_with("parameter"));
}

}  // namespace

std::string worded(const FactValue& value, Language language) {
    return std::visit(ValueWording{language, fact_decimals}, value.value);
}

std::string worded(const Words& sentence, const Facts& facts, Language language) {
    std::string text;
    std::string_view rest = in_language(sentence, language);
    for (std::size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
        const std::size_t close = rest.find('}', open);
        const std::string value = text_for_place(rest.substr(open + 1, close - open - 1), facts, language);
        text += with_labels(rest.substr(0, open), language);
        if (value.empty() && text.ends_with(' ')) {
            text.pop_back();
        }
        text += value;
        rest.remove_prefix(close + 1);
    }
    return text + with_labels(rest, language);
}

void label_parameter(std::string_view name, std::string_view persian) {
    parameter_labels.emplace(name, persian);
}

std::string identifier_text(const FactValue& value) {
    const auto* keyword = std::get_if<const Keyword*>(&value.value);
    return keyword != nullptr ? std::string((*keyword)->key) : worded(value, Language::english);
}

}  // namespace gridsettle
