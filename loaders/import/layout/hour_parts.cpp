#include "import/layout/hour_parts.h"

#include <fmt/format.h>

#include <algorithm>

#include "import/cleaning/arithmetic.h"

namespace gridsettle::loaders {
namespace {

bool is_given_as_power(const Layout& layout, std::size_t column) {
    return std::ranges::any_of(layout.fields, [&](const Field& field) {
        return field.named.column == column && field.is_average_power;
    });
}

// 5.0 is 5.
bool are_equal_values(const std::string& one, const std::string& other, const Column& column) {
    return one == other || (column.kind == Kind::number && decimal_sum(one, "0") == decimal_sum(other, "0"));
}

}  // namespace

HourParts::HourParts(const Layout& layout, int minutes, Faults& faults)
    : layout_(layout), minutes_(minutes), parts_in_hour_(minutes_in_hour / minutes), faults_(faults) {
    for (const std::size_t index : layout.columns()) {
        const Column& column = layout.dataset->columns[index];
        Joining joining = Joining::same;
        if (column.is_key) {
            joining = Joining::key;
        } else if (column.unit == "MW" || column.unit == "kW" || is_given_as_power(layout, index)) {
            joining = Joining::average;
        } else if (adds_up_over_time(column)) {
            joining = Joining::sum;
        }
        values_.push_back({&column, joining});
    }
}

std::optional<Record> HourParts::add(const Record& part, std::optional<int> minute) {
    std::string key;
    for (std::size_t at = 0; at < values_.size(); ++at) {
        key += values_[at].joining == Joining::key ? part.values[at].value_or("") + '\n' : "";
    }
    const auto [open, is_first] = open_hours_.try_emplace(key, OpenHour{part, {}});
    auto& [hour, parts] = open->second;
    if (!parts.insert(minute ? *minute % minutes_in_hour / minutes_ : static_cast<int>(parts.size()))
             .second) {
        faults_.add({layout_.sheet.label, part.line,
                     fmt::format("this part of the hour that begins on line {} comes twice", hour.line)});
    } else if (!is_first) {
        join(hour, part);
    }
    if (std::ssize(parts) < parts_in_hour_) {
        return std::nullopt;
    }
    Record whole = std::move(hour);
    open_hours_.erase(open);
    for (std::size_t at = 0; at < values_.size(); ++at) {
        if (std::optional<std::string>& value = whole.values[at];
            value && values_[at].joining == Joining::average) {
            value = decimal_quotient(*value, parts_in_hour_);
        }
    }
    return whole;
}

void HourParts::join(Record& hour, const Record& part) {
    for (std::size_t at = 0; at < values_.size(); ++at) {
        const auto [column, joining] = values_[at];
        std::optional<std::string>& so_far = hour.values[at];
        const std::optional<std::string>& value = part.values[at];
        try {
            if (so_far.has_value() != value.has_value()) {
                throw BadValue(
                    fmt::format("a value in all parts of the hour or in none; see line {}", hour.line));
            }
            if (!so_far || !value) {
                continue;
            }
            if (joining == Joining::sum || joining == Joining::average) {
                so_far = decimal_sum(*so_far, *value);
            } else if (!are_equal_values(*so_far, *value, *column)) {
                throw BadValue(
                    fmt::format("{} as on line {}, since it holds for the whole hour", *so_far, hour.line));
            }
        } catch (const BadValue& bad) {
            faults_.add({layout_.sheet.label, part.line, bad_value_text(column->name, value, bad.what())});
        }
    }
}

void HourParts::report_incomplete_hours() {
    const auto hour_value =
        std::ranges::find_if(values_, [](const Value& value) { return value.column->kind == Kind::hour; }) -
        values_.begin();
    std::multimap<std::int64_t, const OpenHour*> by_line;
    for (const auto& [key, hour] : open_hours_) {
        by_line.emplace(hour.record.line, &hour);
    }
    for (auto hour = by_line.begin(); hour != by_line.end() && !faults_.are_enough(); ++hour) {
        const auto& [record, parts] = *hour->second;
        faults_.add(
            {layout_.sheet.label, record.line,
             fmt::format("hour {} has only {} of its {} parts of {} minutes; add the others, or remove these",
                         record.values[hour_value].value_or(""), parts.size(), parts_in_hour_, minutes_)});
    }
}

}  // namespace gridsettle::loaders
