#include "pg/reconciling/their_statement.h"

#include <utility>

#include "pg/bills/catalog.h"
#include "pg/functions/json_rows.h"
#include "pg/functions/numbers.h"
#include "values/bad_value.h"
#include "values/dates.h"
#include "values/spelling.h"

extern "C" {
#include <utils/jsonb.h>
}

namespace gridsettle::pg {
namespace {

// The members of an object, as text. A null is empty.
using StatedObject = std::map<std::string, std::string, std::less<>>;

std::string stated_text(const JsonbValue& value) {
    if (value.type == jbvString) {
        return std::string(string_of(value));
    }
    return server([&] {
        return JsonbToCString(nullptr, &JsonbValueToJsonb(const_cast<JsonbValue*>(&value))->root, 0);
    });
}

// `visit` also gets the object's place in the array, from 1.
void visit_objects(const NullableDatum& array, std::string_view example,
                   const std::function<void(StatedObject&, int)>& visit) {
    if (array.isnull) {
        return;
    }
    JsonbContainer* root = server([&] { return &DatumGetJsonbP(array.value)->root; });
    const std::vector<const JsonbValue*> elements = members_of(root);
    const auto is_object = [](const JsonbValue* value) {
        return value->type == jbvBinary && JsonContainerIsObject(value->val.binary.data);
    };
    if (!JsonContainerIsArray(root) || !std::ranges::all_of(elements, is_object)) {
        const char* text = server([&] { return JsonbToCString(nullptr, root, 0); });
        const std::string start(text, pg_mbcliplen(text, static_cast<int>(strlen(text)), 100));
        throw std::domain_error(fmt::format("expected {}, not {}", example, start));
    }
    int place = 0;
    for (const JsonbValue* element : elements) {
        const std::vector<const JsonbValue*> members = members_of(element->val.binary.data);
        StatedObject object;
        for (std::size_t key = 0; key + 1 < members.size(); key += 2) {
            const JsonbValue& value = *members[key + 1];
            object.emplace(string_of(*members[key]), value.type == jbvNull ? "" : stated_text(value));
        }
        visit(object, ++place);
    }
}

// Empty if the object lacks it.
std::string take(StatedObject& object, const std::string& name) {
    const auto member = object.extract(name);
    return member.empty() ? "" : member.mapped();
}

std::optional<int> take_integer(StatedObject& object, const std::string& name) {
    const std::string text = take(object, name);
    return text.empty() ? std::nullopt : std::optional(server([&] { return pg_strtoint32(text.c_str()); }));
}

std::optional<Day> take_day(StatedObject& object, const std::string& name) {
    const std::string text = take(object, name);
    try {
        return text.empty() ? std::nullopt : std::optional(gridsettle::read_day(text, {}));
    } catch (const BadValue& expected) {
        throw SqlError(ERRCODE_INVALID_DATETIME_FORMAT,
                       fmt::format(R"(the {} is "{}"; expected {})", name, text, expected.what()));
    }
}

std::string take_reference(StatedObject& object) {
    const std::optional<Day> first_day = take_day(object, "reference");
    return first_day ? jalali_text(*first_day) : "";
}

void require_month(StatedObject& object, const analysis::Origin& origin,
                   const analysis::Reconciling& reconciling) {
    const std::string month = take(object, "month");
    if (!month.empty() && month != std::to_string(reconciling.month.code()) &&
        month != reconciling.month.text()) {
        reconciling.refuse(analysis::refusal::of_other_month, origin, {{"given", month}});
    }
}

// The number, and the decimals that it is written with.
std::pair<Ratio, int> stated_number(const std::string& name, const std::string& text,
                                    const analysis::Origin& origin,
                                    const analysis::Reconciling& reconciling) {
    const Datum numeric = server([&] {
        return DirectFunctionCall3(numeric_in, CStringGetDatum(text.c_str()), ObjectIdGetDatum(InvalidOid),
                                   Int32GetDatum(-1));
    });
    const StoredNumeric number(numeric);
    if (!number.is_finite() || !number.has_at_most_whole_digits(18)) {
        reconciling.refuse(analysis::refusal::no_number, origin, {{"quantity", name}});
    }
    return {written_number(numeric, any_number, [&] { return name; }),
            std::min(number.scale(), DigitLimits().decimals)};
}

}  // namespace

std::string NamedParties::code_of(std::string_view written) {
    constexpr std::size_t most_looked_up = 50;
    const std::string code = normal_code(written);
    if (!has_read_all_ && !known_codes_.contains(code) && codes_.size() < most_looked_up) {
        read(sql_text(code));
    }
    if (known_codes_.contains(code)) {
        return *codes_.insert(code).first;
    }
    if (!std::exchange(has_read_all_, true)) {
        read("NULL");
        return code_of(written);
    }
    const std::set<std::string>& named = codes_by_name_[folded(written)];
    return *codes_.insert(named.size() == 1 ? *named.begin() : code).first;
}

void NamedParties::read(const std::string& code_sql) {
    const std::string sql = fmt::format("SELECT * FROM gridsettle_internal.party_names({})", code_sql);
    Inputs::query("party_names", sql, [&](Row& row) {
        const Party party = party_in(row);
        known_.insert(party);
        known_codes_.insert(party.code);
        if (const std::string name = folded(row.text("name")); !name.empty()) {
            codes_by_name_[name].insert(party.code);
        }
    });
}

std::vector<analysis::StatedLine> stated_lines(const NullableDatum& lines, NamedParties& parties,
                                               const analysis::Reconciling& reconciling) {
    constexpr std::string_view example =
        R"(lines such as [{"party": "0101", "item": "fuel_return", "amount": 90000}])";
    std::vector<analysis::StatedLine> stated;
    visit_objects(lines, example, [&](StatedObject& line, int place) {
        const analysis::Origin origin{"", take_integer(line, "line").value_or(place)};
        if (line["party"].empty() || line["item"].empty() || !line.contains("amount")) {
            reconciling.refuse(analysis::refusal::incomplete_line, origin);
        }
        require_month(line, origin, reconciling);
        // A bill prints a line that it does not charge without an amount, or with a dash.
        if (const std::string amount = normal_code(line["amount"]); amount.empty() || amount == "-") {
            return;
        }
        stated.push_back({origin.line, parties.code_of(line["party"]), line["item"],
                          stated_number("amount", line["amount"], origin, reconciling).first,
                          line["party_kind"], take_reference(line), line["bill"],
                          line["as_printed"] == "true"});
    });
    return stated;
}

std::vector<analysis::StatedFigure> stated_figures(const NullableDatum& figures, NamedParties& parties,
                                                   const analysis::Reconciling& reconciling) {
    constexpr std::string_view example = R"(figures such as [{"party": "0101", "gas_m3": 1000}])";
    std::vector<analysis::StatedFigure> stated;
    visit_objects(figures, example, [&](StatedObject& object, int place) {
        const analysis::Origin origin{take(object, "file"), take_integer(object, "line").value_or(place)};
        const std::string party = parties.code_of(take(object, "party"));
        const std::string reference = take_reference(object);
        const std::string part = take(object, "part");
        const std::optional<Day> day = take_day(object, "date");
        const std::optional<int> hour = take_integer(object, "hour");
        require_month(object, origin, reconciling);
        std::erase_if(object, [](const auto& member) { return member.second.empty(); });
        for (const auto& [quantity, text] : object) {
            if (party.empty() || day.has_value() != hour.has_value()) {
                reconciling.refuse(analysis::refusal::incomplete_figure, origin);
            }
            const auto [value, decimals] = stated_number(quantity, text, origin, reconciling);
            stated.push_back({origin, party, quantity, value, decimals, reference, part,
                              day && hour ? std::optional(MarketHourId{*day, *hour}) : std::nullopt});
        }
    });
    return stated;
}

}  // namespace gridsettle::pg
