// The traces that a wrong encoding leaves in text.
#pragma once

#include <string_view>

namespace gridsettle {

// An encoding puts ? or U+FFFD for a letter that it lacks, as Windows-1256 does for the Persian yeh.
bool has_lost_letters(std::string_view text);

// Whether bytes of one encoding were read as another, as when کیش becomes Ú©ÛŒØ´.
bool is_in_wrong_encoding(std::string_view text);

}  // namespace gridsettle
