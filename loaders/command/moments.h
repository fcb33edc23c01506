#pragma once

#include <fmt/core.h>

namespace gridsettle::loaders {

// SQL for a column of moments as Tehran's people write them, such as 1402/08/03 14:05.
inline std::string tehran_time_sql(std::string_view column) {
    return fmt::format("gridsettle.jalali(({0})::date) || to_char({0}, ' HH24:MI')",
                       fmt::format("{} AT TIME ZONE 'Asia/Tehran'", column));
}

}  // namespace gridsettle::loaders
