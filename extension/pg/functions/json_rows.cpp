#include "pg/functions/json_rows.h"

#include "calendar/clock_changes.h"
#include "values/dates.h"
#include "values/numbers.h"
#include "values/spelling.h"

extern "C" {
#include <utils/jsonb.h>
}

namespace gridsettle::pg {
namespace {

std::string json_text(const JsonbValue& value) {
    constexpr int most_bytes = 60;
    const char* text = server([&] {
        Jsonb* whole = JsonbValueToJsonb(const_cast<JsonbValue*>(&value));
        return JsonbToCString(nullptr, &whole->root, static_cast<int>(VARSIZE(whole)));
    });
    return {text, static_cast<std::size_t>(pg_mbcliplen(text, static_cast<int>(strlen(text)), most_bytes))};
}

}  // namespace

std::string_view string_of(const JsonbValue& value) {
    return {value.val.string.val, static_cast<std::size_t>(value.val.string.len)};
}

std::vector<const JsonbValue*> members_of(const JsonbContainer* container) {
    std::vector<const JsonbValue*> members;
    JsonbIterator* position =
        server([&] { return JsonbIteratorInit(const_cast<JsonbContainer*>(container)); });
    while (position != nullptr) {
        check_interrupts();
        auto* member = server([] { return static_cast<JsonbValue*>(palloc(sizeof(JsonbValue))); });
        const JsonbIteratorToken token = server([&] { return JsonbIteratorNext(&position, member, true); });
        if (token == WJB_KEY || token == WJB_VALUE || token == WJB_ELEM) {
            members.push_back(member);
        }
    }
    return members;
}

JsonRow::JsonRow(std::string_view argument, std::string_view dataset, const JsonbContainer* object)
    : argument_(argument), dataset_(dataset) {
    const std::vector<const JsonbValue*> members = members_of(object);
    for (std::size_t key = 0; key + 1 < members.size(); key += 2) {
        cells_[string_of(*members[key])] = members[key + 1];
    }
}

JsonRow JsonRow::as_row_of(std::string_view dataset) const {
    JsonRow row = *this;
    row.dataset_ = dataset;
    return row;
}

const JsonbValue* JsonRow::cell(std::string_view column) const {
    const auto found = cells_.find(column);
    return found == cells_.end() || found->second->type == jbvNull ? nullptr : found->second;
}

std::string JsonRow::written(std::string_view column) const {
    return has(column) ? json_text(*cell(column)) : "blank";
}

std::string JsonRow::name_of(std::string_view column) const {
    return fmt::format(R"(the field "{}" of {})", column, the_argument(argument_));
}

void JsonRow::refuse(std::string_view column, std::string_view expected, std::string_view given) const {
    refuse_value(name_of(column), expected, given);
}

std::vector<std::string> JsonRow::columns() const {
    std::vector<std::string> names;
    names.reserve(cells_.size());
    for (const auto& [column, value] : cells_) {
        names.emplace_back(column);
    }
    return names;
}

void JsonRow::allow_only(std::string_view columns) const {
    const std::vector<std::string_view> known = split(columns, ' ');
    for (const auto& [column, value] : cells_) {
        // The last two come with a row of our own tables.
        if (std::ranges::count(known, column) == 0 && column != "change" && column != "source_line") {
            refuse_value("a field of " + the_argument(argument_),
                         fmt::format("one of {}", fmt::join(known, ", ")), column);
        }
    }
}

void JsonRow::require(std::string_view columns) const {
    if (columns.empty()) {
        return;
    }
    for (const std::string_view column : split(columns, ' ')) {
        const JsonbValue* value = cell(column);
        if (value == nullptr || (value->type == jbvString && normal_code(string_of(*value)).empty())) {
            throw SqlError(ERRCODE_NULL_VALUE_NOT_ALLOWED, name_of(column) + " must have a value");
        }
    }
}

bool JsonRow::says(std::string_view column, std::string_view word) const {
    const JsonbValue* value = cell(column);
    return value != nullptr && value->type == jbvString && string_of(*value) == word;
}

std::string JsonRow::text(const char* column) const {
    const JsonbValue* value = cell(column);
    if (value == nullptr) {
        return "";
    }
    if (value->type != jbvString && value->type != jbvNumeric) {
        refuse(column, "a string", written(column));
    }
    return value->type == jbvString ? std::string(string_of(*value)) : written(column);
}

std::string JsonRow::code(const char* column) const {
    std::string code = normal_code(text(column));
    const std::vector<ValueRule::Choice>& choices = column_rule(dataset_, column).choices;
    if (choices.empty() || code.empty()) {
        return code;
    }
    std::vector<std::string_view> words;
    for (const auto& [word, persian] : choices) {
        if (code == word || code == persian) {
            return word;
        }
        words.push_back(word);
    }
    refuse(column, fmt::format("one of {}", fmt::join(words, ", ")), written(column));
}

Micros JsonRow::micros(const char* column) const {
    static constexpr Domain of_inputs{"a number of at most 18 whole digits", [](const Ratio& value) {
                                          return value * value.sign() < Ratio::decimal(powers_of_ten[18], 0);
                                      }};
    const JsonbValue* value = cell(column);
    if (value == nullptr) {
        return {};
    }
    const std::optional<std::string> decimal =
        value->type == jbvString ? try_number(string_of(*value)) : std::nullopt;
    if (value->type != jbvNumeric && !decimal) {
        refuse(column, "a number", written(column));
    }
    const Ratio exact = decimal ? Ratio::parse(*decimal)
                                : written_number(PointerGetDatum(value->val.numeric), of_inputs,
                                                 [&] { return name_of(column); });
    const Micros stored(exact.digits(Micros::decimals).value_or(0));
    if (const auto expected = column_rule(dataset_, column).expected_instead_of(stored.ratio())) {
        refuse(column, *expected, written(column));
    }
    return stored;
}

std::optional<Ratio> JsonRow::optional_number(const char* column) const {
    return has(column) ? std::optional(number(column)) : std::nullopt;
}

std::optional<int> JsonRow::optional_integer(const char* column) const {
    return has(column) ? std::optional(static_cast<int>(number(column).digits(0).value_or(0))) : std::nullopt;
}

bool JsonRow::truth(const char* column, bool fallback) const {
    const JsonbValue* value = cell(column);
    if (value != nullptr && value->type != jbvBool) {
        refuse(column, "true or false", written(column));
    }
    return value == nullptr ? fallback : value->val.boolean;
}

Day JsonRow::day(const char* column) const {
    return optional_day(column).value_or(Month{first_jalali_year, 1}.days().first);
}

std::optional<Day> JsonRow::optional_day(const char* column) const {
    if (!has(column)) {
        return std::nullopt;
    }
    try {
        return read_day(text(column), {});
    } catch (const BadValue&) {
        refuse(column, "a day such as 1402/07/01 or 2023-09-23", written(column));
    }
}

Month JsonRow::month(const char* column) const {
    try {
        return read_month(text(column), {});
    } catch (const BadValue&) {
        refuse(column, "a Jalali month such as 140207", written(column));
    }
}

int JsonRow::hour() const {
    const Ratio hour = number("hour");
    if (hour < 1 || hour > hours_in_longest_day || hour != hour.rounded()) {
        refuse("hour", "an hour from 1 to 25", written("hour"));
    }
    return static_cast<int>(hour.digits(0).value_or(0));
}

std::vector<JsonRow> json_rows(const NullableDatum& value, std::string_view argument,
                               std::string_view dataset, std::optional<std::size_t> most_rows) {
    if (value.isnull) {
        return {};
    }
    const JsonbContainer* root = server([&] { return &DatumGetJsonbP(value.value)->root; });
    if (JsonContainerIsObject(root)) {
        return {JsonRow(argument, dataset, root)};
    }
    if (most_rows && JsonContainerSize(root) > *most_rows) {
        throw std::length_error(fmt::format("{} must have at most {} rows, not {}", the_argument(argument),
                                            *most_rows, JsonContainerSize(root)));
    }
    std::vector<JsonRow> rows;
    for (const JsonbValue* element : members_of(root)) {
        if (element->type == jbvBinary && JsonContainerIsObject(element->val.binary.data)) {
            rows.emplace_back(argument, dataset, element->val.binary.data);
        } else if (element->type != jbvNull) {
            refuse_argument(argument, "a JSON object or an array of objects", json_text(*element));
        }
    }
    return rows;
}

}  // namespace gridsettle::pg
