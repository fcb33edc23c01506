// The sizes of arguments that the server refuses. The command stops reading a file at the same limits.
#pragma once

#include <cstddef>

namespace gridsettle {

inline constexpr std::size_t most_offers = 100;
inline constexpr std::size_t most_scenarios = 200;
inline constexpr std::size_t most_changed_rows = 20'000;
// As require_overlay_size() has it, in sql/api/what_if.
inline constexpr std::size_t most_changed_bytes = 1000 * most_changed_rows;

}  // namespace gridsettle
