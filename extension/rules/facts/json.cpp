// Facts as programs read them.
#include <fmt/ranges.h>

#include "rules/facts/facts.h"
#include "values/json.h"

namespace gridsettle {
namespace {

struct ValueJson {
    std::string operator()(const std::string& code) const { return json_string(code); }
    std::string operator()(const std::vector<std::string>& codes) const {
        std::vector<std::string> elements;
        elements.reserve(codes.size());
        for (const std::string& code : codes) {
            elements.push_back(json_string(code));
        }
        return fmt::format("[{}]", fmt::join(elements, ", "));
    }
    std::string operator()(const Keyword* keyword) const { return json_string(keyword->key); }
    std::string operator()(const Ratio& number) const { return number.short_text(fact_decimals); }
    std::string operator()(OneDay date) const { return json_string(jalali_text(date.day)); }
    std::string operator()(Month month) const { return std::to_string(month.code()); }
    std::string operator()(const When& when) const {
        Facts ends{{"first_day", OneDay{when.first_day}}, {"last_day", OneDay{when.last_day}}};
        if (!when.is_whole_days()) {
            ends.push_back({"first_hour", Ratio(when.first_hour)});
            ends.push_back({"last_hour", Ratio(when.last_hour)});
        }
        return as_json(ends);
    }
};

}  // namespace

std::string as_json(const Facts& facts) {
    std::vector<std::string> members;
    for (const Fact& fact : facts) {
        members.push_back(json_string(fact.name) + ": " + std::visit(ValueJson(), fact.value.value));
    }
    return fmt::format("{{{}}}", fmt::join(members, ", "));
}

}  // namespace gridsettle
