// A unit that is not ours is converted or refused, never ignored.
#pragma once

#include "import/layout/layout.h"

namespace gridsettle::loaders {

// Sets each field's power from its header or from --unit. A title or a file's name does not say which columns
// its unit is for, so another unit there is refused. Throws Unreadable.
void convert_units(Layout& layout, const Tokens& name_words);

// The same refusal for a text under the header.
void refuse_other_units_in(const std::string& text, std::int64_t line, const Layout& layout);

// Where a file of energy belongs, when it is given to a dataset of power.
std::string advice_for_energy(const Dataset& dataset);

// The unit of a header that --map gives to the column. Brackets that cannot be read give one that nothing
// converts.
std::optional<Unit> unit_in_header(const std::string& header, const Column& column);

}  // namespace gridsettle::loaders
