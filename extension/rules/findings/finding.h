// Something about a month's inputs that its user should know.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "calendar/jalali.h"

namespace gridsettle {

enum class Severity { blocker, warning };

struct FindingKind {
    std::string_view code;
    Severity severity;
    std::string_view remedy;
};

struct Party {
    std::string_view kind;  // empty for the market as a whole
    std::string code;

    auto operator<=>(const Party&) const = default;
};

// Bit h stands for hour h.
using HourSet = std::uint32_t;

constexpr HourSet only_hour(int hour) {
    return HourSet{1} << hour;
}

inline constexpr HourSet hours_1_to_24 = only_hour(25) - only_hour(1);

struct Finding {
    const FindingKind* kind = nullptr;
    Party party;
    std::string fact;  // a sentence without its full stop, to which the hours are added
    Day day = 0;
    HourSet hours = 0;
};

}  // namespace gridsettle
