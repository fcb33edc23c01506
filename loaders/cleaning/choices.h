// Words from a short list, in English or Persian. Each function throws BadValue.
#pragma once

#include <string_view>

#include "cleaning/column.h"

namespace gridsettle::loaders {

bool read_truth(std::string_view text);

// One of the column's choices, by its own word, its Persian one, or another that is in common use.
std::string read_choice(std::string_view text, const Column& column);

}  // namespace gridsettle::loaders
