// Words from a short list, in English or Persian. Those that read throw BadValue.
#pragma once

#include <string_view>

#include "import/cleaning/column.h"

namespace gridsettle::loaders {

bool read_truth(std::string_view text);

// One of the column's choices, by its own word, its Persian one, or another that is in common use.
std::string read_choice(std::string_view text, const Column& column);

// "All hours", as a plan prints a blank band.
bool means_no_choice(std::string_view text, const Column& column);

// Any word is a contract type, but "guaranteed" changes a bill. So its other spellings become that word.
std::string contract_type_of(const std::string& code);

}  // namespace gridsettle::loaders
