// Which party's amounts are traced.
#pragma once

#include <optional>
#include <string>

#include "calendar/jalali.h"
#include "rules/trace/trace.h"

namespace gridsettle {

namespace party_kind {
inline constexpr std::string_view plant = "plant";
inline constexpr std::string_view buyer = "buyer";
inline constexpr std::string_view tavanir = "tavanir";
inline constexpr std::string_view transmission = "transmission";
inline constexpr std::string_view customer = "customer";
// These two have findings or explanations, and no lines.
inline constexpr std::string_view border = "border";
inline constexpr std::string_view network = "network";
}  // namespace party_kind

struct MarketHourId {
    Day day = 0;
    int hour = 0;

    auto operator<=>(const MarketHourId&) const = default;
};

// By default nobody's; without a code, every party of the kind. The network's focus traces every plant, since
// its totals are made of them.
struct Focus {
    Party party;
    std::optional<MarketHourId> hour;

    bool is_network() const { return party.kind == party_kind::network; }

    Trace trace(std::string_view kind, std::string_view code) const {
        return Trace((party.kind == kind && (party.code.empty() || party.code == code)) ||
                     (is_network() && kind == party_kind::plant));
    }
    // Hourly amounts are traced in the one hour that is opened.
    Trace trace(std::string_view kind, std::string_view code, MarketHourId when) const {
        return hour == when ? trace(kind, code) : Trace();
    }
};

}  // namespace gridsettle
