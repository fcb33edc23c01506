#include "import/cleaning/shown_units.h"

#include <fmt/format.h>

#include "import/cleaning/units.h"

namespace gridsettle::loaders {
namespace {

std::optional<Unit> unit_of_caption(const std::string& caption) {
    const Tokens words = words_and_units(caption);
    // K, M and B stand for thousands, millions and billions.
    const std::size_t factor = words.size() == 1 && words[0].size() == 1
                                   ? std::string_view("kmb").find(words[0])
                                   : std::string_view::npos;
    if (factor != std::string_view::npos) {
        const int power = 3 * static_cast<int>(factor + 1);
        return Unit{"", "", power, power, caption};
    }
    if (std::optional<Unit> unit = read_unit(words)) {
        return unit;
    }
    const std::vector<Unit> units = units_mentioned(caption);
    return units.empty() ? std::nullopt : std::optional(units.back());
}

}  // namespace

bool confirm_shown_unit(const FormatSection& format, const Column& column, int power) {
    const std::optional<Unit> shown = unit_of_caption(format.caption);
    // A parameter's column has no unit, and its amounts are in Rials.
    const std::string ours = column.name == "value" ? "Rial" : column.unit;
    const std::optional<int> shown_power = shown ? hourly_conversion(*shown, ours) : std::nullopt;
    if (shown_power && *shown_power - format.hidden_digits == power) {
        return true;
    }
    if (format.hidden_digits > 0) {
        throw BadValue(fmt::format(
            "a number that the sheet shows as it is, but the cell's format hides its last {} digits; give the "
            "cells a plain format, and put the unit of what they then show in the header",
            format.hidden_digits));
    }
    if (shown_power) {
        throw BadValue(fmt::format(
            "a number in the column's unit, but the cell's format shows {0}; if that is so, put ({0}) in the header",
            format.caption));
    }
    if (shown && (!column.unit.empty() || is_foreign(*shown, ours))) {
        throw BadValue(
            fmt::format("a number in {}, but the cell's format shows {}, which cannot be converted", ours,
                        format.caption));
    }
    return shown || folded(format.caption).empty();
}

}  // namespace gridsettle::loaders
