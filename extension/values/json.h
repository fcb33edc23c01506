#pragma once

#include <string>
#include <string_view>

namespace gridsettle {

// The text in quotes, as JSON writes it.
std::string json_string(std::string_view text);

}  // namespace gridsettle
