// The empty sheet into which a factory copies its bills.
#pragma once

#include <string>

#include "words/words.h"

namespace gridsettle::loaders {

// The bytes of a csv or an xlsx file.
std::string bill_sheet_template(std::string_view format, Language language);

}  // namespace gridsettle::loaders
