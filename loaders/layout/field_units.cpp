#include "layout/field_units.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace gridsettle::loaders {
namespace {

std::optional<Unit> flagged_unit(Layout& layout, const Field& field, const ReadingOptions& options) {
    for (const Assignment& flag : assignments("--unit", options.units)) {
        const std::optional<NamedColumn> named = ColumnNames(*layout.dataset).find(flag.name);
        if (named && named->column == field.named.column) {
            layout.used_flags.insert(flag_key("--unit", flag.name));
            std::optional<Unit> unit = read_unit(words_of(flag.value));
            if (!unit) {
                throw WrongUsage(
                    bad_value_text("--unit " + flag.name, flag.value, "a unit such as kWh or Toman/MWh"));
            }
            return unit;
        }
    }
    return std::nullopt;
}

// "Gas in m3" is no reason to doubt gasoil_l.
bool is_unit_of_a_column(const Unit& unit, const Dataset& dataset) {
    return std::any_of(dataset.columns.begin(), dataset.columns.end(),
                       [&](const Column& column) { return conversion(unit, column.unit) == 0; });
}

void refuse_other_unit_in(const std::string& title, const Field& field, const Dataset& dataset) {
    const Column& column = dataset.columns[field.named.column];
    for (const Unit& unit : units_mentioned(title)) {
        if (field.named.name_has_unit && is_unit_of_a_column(unit, dataset)) {
            continue;
        }
        const std::optional<int> power = conversion(unit, column.unit);
        const bool is_foreign_money =
            column.unit.starts_with("Rial") && (unit.measure == "USD" || unit.measure == "EUR");
        // An hour's kW are its kWh, and exports use either.
        const bool is_small_power = column.unit == "MWh" && conversion(unit, "MW").value_or(0) != 0;
        if ((power.value_or(0) != 0 && column.unit != "%") || is_foreign_money || is_small_power) {
            throw Unreadable(fmt::format(
                "{0} names a unit, and {1} is in {2}; say which the figures are in, as with --unit {1}={2}",
                in_quotes(title), column.name, column.unit));
        }
    }
}

}  // namespace

void convert_units(Layout& layout, const Words& name_words, const ReadingOptions& options) {
    std::set<std::string> titles(layout.header.titles.begin(), layout.header.titles.end());
    titles.insert(fmt::format("{}", fmt::join(name_words, " ")));
    for (Field& field : layout.fields) {
        const Column& column = layout.dataset->columns[field.named.column];
        const std::optional<Unit> flagged = flagged_unit(layout, field, options);
        const bool is_header_enough =
            field.named.unit && (!flagged || conversion(*field.named.unit, column.unit));
        const std::optional<Unit> unit = is_header_enough ? field.named.unit : flagged;
        if (unit) {
            const std::optional<int> power = conversion(*unit, column.unit);
            if (!power) {
                throw Unreadable(fmt::format(
                    "{} is in {}, which cannot be converted for {}; expected {}", in_quotes(field.header),
                    in_quotes(unit->text), column.name,
                    column.unit.empty() ? "no unit"
                                        : fmt::format("{0} (if that is what it holds, say --unit {1}={0})",
                                                      column.unit, column.name)));
            }
            field.power = *power;
        } else if (!column.unit.empty()) {
            for (const std::string& title : titles) {
                refuse_other_unit_in(title, field, *layout.dataset);
            }
        }
    }
}

}  // namespace gridsettle::loaders
