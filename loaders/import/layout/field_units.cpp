#include "import/layout/field_units.h"

#include <fmt/format.h>

#include <algorithm>

namespace gridsettle::loaders {
namespace {

std::optional<Unit> flagged_unit(Layout& layout, const Field& field) {
    for (const Assignment& flag : assignments("--unit", layout.options.units)) {
        const std::optional<NamedColumn> named = ColumnNames(*layout.dataset).find(flag.name);
        if (named && named->column == field.named.column) {
            layout.used_flags.insert(flag_key("--unit", flag.name));
            std::optional<Unit> unit = read_unit(words_and_units(flag.value));
            if (!unit) {
                throw WrongUsage(
                    bad_value_text("--unit " + flag.name, flag.value, "a unit such as kWh or Toman/MWh"));
            }
            return unit;
        }
    }
    return std::nullopt;
}

// A title such as "Gas in m3" is about gas_m3, so it casts no doubt on the column gasoil_l.
bool is_unit_of_a_column(const Unit& unit, const Dataset& dataset) {
    return std::ranges::any_of(dataset.columns,
                               [&](const Column& column) { return conversion(unit, column.unit) == 0; });
}

// "In thousands" multiplies even the unit that a header names.
bool is_bare_factor_for(const Unit& unit, const Field& field) {
    return unit.measure.empty() && field.power == 0;
}

bool names_bare_factor(const std::string& title) {
    const std::vector<Unit> units = units_mentioned(title);
    return std::ranges::any_of(units, [](const Unit& unit) { return unit.measure.empty(); });
}

std::optional<int> conversion_for(const Unit& unit, const Column& column, const Dataset& dataset) {
    return dataset.is_hourly ? hourly_conversion(unit, column.unit) : conversion(unit, column.unit);
}

bool casts_doubt(const Unit& unit, const Field& field, const Dataset& dataset) {
    const Column& column = dataset.columns[field.named.column];
    if (field.has_flagged_unit || column.unit.empty() || column.unit == "%" ||
        (field.named.unit && !is_bare_factor_for(unit, field)) ||
        (field.named.name_has_unit && is_unit_of_a_column(unit, dataset))) {
        return false;
    }
    return conversion_for(unit, column, dataset).value_or(0) != 0 || is_foreign(unit, column.unit);
}

std::string unit_flag(const Column& column, const std::string& unit) {
    return "--unit " + as_argument(column.name + "=" + unit);
}

// It advises --unit only for a unit that we cannot read. For a known one, that flag would store wrong
// figures.
std::string advice_for_unconverted(const Unit& unit, const Column& column, const Dataset& dataset) {
    if (unit.measure == "unknown" || column.unit.empty()) {
        return column.unit.empty() ? "remove it from the header"
                                   : fmt::format("say which unit is meant, with --unit {}=UNIT", column.name);
    }
    if (conversion_for(unit, column, dataset)) {
        return "if the figures are the average power of their hour, say " + unit_flag(column, unit.text);
    }
    if (unit.measure == "Wh" && column.unit.ends_with('W') && !dataset.is_hourly) {
        return advice_for_energy(dataset);
    }
    return "convert the figures, and name their new unit in the header";
}

std::string text_in_brackets(const std::string& header) {
    const std::size_t opening = header.find_last_of("([");
    return opening == std::string::npos
               ? ""
               : header.substr(opening + 1, header.find_first_of(")]", opening) - opening - 1);
}

}  // namespace

void refuse_other_units_in(const std::string& text, std::int64_t line, const Layout& layout) {
    for (const Unit& unit : units_mentioned(text)) {
        // Each parameter has a unit of its own, so no flag could convert their column.
        if (layout.dataset->name == "parameters" && unit.per.empty() &&
            conversion(unit, "Rial").value_or(0) != 0) {
            throw Unreadable(
                fmt::format("{} names a unit, and parameters are in Rials; convert them, and remove it",
                            in_quotes(text)),
                line);
        }
        for (const Field& field : layout.fields) {
            if (casts_doubt(unit, field, *layout.dataset)) {
                const Column& column = layout.column_of(field);
                const Voice& say = layout.options.say;
                const std::string remedy =
                    say(is_foreign(unit, column.unit) ? fault_words::convert_first : fault_words::add_flag,
                        unit_flag(column, unit.text));
                throw Unreadable(say(fault_words::unit_in_title, in_quotes(text), name_for(say, column),
                                     remedy, column.unit, unit_flag(column, column.unit)),
                                 line);
            }
        }
    }
}

std::optional<Unit> unit_in_header(const std::string& header, const Column& column) {
    const std::string bracketed = text_in_brackets(header);
    if (std::optional<Unit> unit = read_unit(words_and_units(bracketed))) {
        return unit;
    }
    const std::vector<Unit> units = units_mentioned(header);
    if (!bracketed.empty() && !column.unit.empty() &&
        (units.empty() || !units_mentioned(bracketed).empty())) {
        return Unit{"unknown", "", 0, 0, bracketed};
    }
    return units.empty() ? std::nullopt : std::optional(units.back());
}

std::string advice_for_energy(const Dataset& dataset) {
    return dataset.dataset_for_energy.empty()
               ? "it takes power, so divide the energy by the hours that it covers"
               : fmt::format("{} takes power, and energy belongs in the dataset {}", dataset.name,
                             dataset.dataset_for_energy);
}

void convert_units(Layout& layout, const Tokens& name_words) {
    std::set<std::string> titles(layout.header.titles.begin(), layout.header.titles.end());
    titles.insert(joined(name_words, " "));
    const bool has_factor = std::ranges::any_of(titles, names_bare_factor);
    for (Field& field : layout.fields) {
        const Column& column = layout.column_of(field);
        const std::optional<Unit> flagged = flagged_unit(layout, field);
        // Flags apply to every file, so a header's own unit comes first, unless a title puts it in doubt.
        const std::optional<int> by_header =
            field.named.unit ? conversion(*field.named.unit, column.unit) : std::nullopt;
        const bool is_header_sure = by_header && !(has_factor && by_header == 0);
        const bool is_header_enough = field.named.unit && (!flagged || is_header_sure);
        field.has_flagged_unit = flagged.has_value();
        const std::optional<Unit> unit = is_header_enough ? field.named.unit : flagged;
        if (unit) {
            // Power is taken for energy only when the user says so.
            const std::optional<int> power =
                is_header_enough ? by_header : conversion_for(*unit, column, *layout.dataset);
            if (!power) {
                const Voice& say = layout.options.say;
                throw Unreadable(say(fault_words::inconvertible, in_quotes(field.header),
                                     in_quotes(unit->text), name_for(say, column),
                                     column.unit.empty() ? "no unit" : column.unit,
                                     advice_for_unconverted(*unit, column, *layout.dataset)));
            }
            field.is_average_power = !conversion(*unit, column.unit);
            field.power = *power;
        }
    }
    for (const std::string& title : titles) {
        refuse_other_units_in(title, 0, layout);
    }
}

}  // namespace gridsettle::loaders
