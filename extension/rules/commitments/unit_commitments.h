// Each unit's share of its plant's commitments, over a day.
#pragma once

#include "rules/commitments/allocation.h"
#include "rules/commitments/split.h"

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
    int hour;
    const Plant* plant;
    const Unit* unit;
    Quantity max_mw;
    std::optional<UnitAllocation> allocation;  // none where a unit lacks its row or its limit
};

// Whether allocating this hour may take a search, which is long enough to need a cancel.
bool has_falling_offer(const PlantInHour& hour, const DayOffers& offers);

// Appends the units of a plant that has commitments in the hour. `split` only lends its storage.
void allocate_hour(const PlantInHour& hour, const DayOffers& offers, Poll poll, CommitmentSplit& split,
                   std::vector<UnitCommitment>& commitments);

}  // namespace gridsettle::commitments
