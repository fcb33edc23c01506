// The sizes of arguments that the server refuses. The command stops reading a file at the same limits.
#pragma once

#include <cstddef>

namespace gridsettle {

inline constexpr std::size_t most_offers = 100;
inline constexpr std::size_t most_scenarios = 200;
// These two are also in checked_changes(), in sql/api/what_if.
inline constexpr std::size_t most_changed_rows = 20'000;
inline constexpr std::size_t most_changed_bytes = 20'000'000;

}  // namespace gridsettle
