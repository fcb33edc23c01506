// Each unit's share of its plant's commitments, over a day.
#pragma once

#include <functional>

#include "rules/commitments/allocation.h"
#include "rules/fleet/market_day.h"

namespace gridsettle::commitments {

class DayOffers {
public:
    explicit DayOffers(const Fleet& fleet)
        : unit_count_(fleet.unit_count), offers_(hours_in_longest_day * unit_count_) {}

    // Steps may come in any order.
    void add(int hour, const Unit& unit, OfferStep step);
    std::span<const OfferStep> of(int hour, const Unit& unit) const {
        return offers_[(hour - 1) * unit_count_ + unit.index];
    }

private:
    std::size_t unit_count_;
    std::vector<std::vector<OfferStep>> offers_;
};

struct UnitCommitment {
    const PlantInHour& where;
    const Unit& unit;
    const Quantity& max_mw;
    const UnitAllocation* allocation;  // none where a limit in its group is unknown
};

void allocate_day(const MarketDay& day, const DayOffers& offers, Poll poll,
                  const std::function<void(const UnitCommitment&)>& visit);

}  // namespace gridsettle::commitments
