#include "values/json.h"

#include <nlohmann/json.hpp>

namespace gridsettle {

std::string json_string(std::string_view text) {
    return nlohmann::json(text).dump();
}

}  // namespace gridsettle
