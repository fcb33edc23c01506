// The usual shape of market exports: a row for each day and a column for each hour, or the other way round.
#pragma once

#include "import/layout/layout.h"

namespace gridsettle::loaders {

// H7, "7 (kWh)" or "energy_mwh H7".
struct HourHeader {
    WrittenHour hour;
    std::optional<NamedColumn> quantity = {};
    std::optional<Unit> unit = {};
};

std::optional<HourHeader> hour_header(const std::string& text, const ColumnNames& names);

// Adds a field for each of these places, once it is clear which quantity they hold. Throws Unreadable.
void add_fields_across(Layout& layout, const std::vector<std::size_t>& places, const Tokens& name_words);

}  // namespace gridsettle::loaders
