// What the market supplies for a plant in one hour, and what that costs it (MI35 rev. 3, 6-1).
#pragma once

#include "rules/commitments/split.h"
#include "rules/common/parameters.h"

namespace gridsettle::commitments {

// What all plants have in common in an hour.
struct HourRates {
    std::optional<Quantity> market_price;
    Quantity cpf;
    Quantity capacity_base_rate;
};

// A plant-hour with commitments. No amount depends on how they are divided among the units, only on their
// sum.
class SupportHour {
public:
    SupportHour(const PlantInHour& hour, const HourRates& rates, CommitmentSplit& split);

    const PlantInHour& where;
    Quantity committed_mwh;
    Quantity support_run_mwh;
    Quantity shortfall_mwh;
    Quantity support_mwh;

    // Computed on request, since an hour without support has no need of a price.
    Quantity price() const;
    Quantity cost() const;
    // The part of the cost that is for capacity, before rounding.
    Quantity capacity_cost() const;
    // The cost that these figures give at the hour's rates.
    Quantity cost_of(const Quantity& mwh, const Quantity& price, const Quantity& run_mwh) const;

    const std::vector<CommittedUnit>& units() const { return split_.units(); }

private:
    Quantity capability() const;
    InputSum energy_payment() const;
    // The price with the plant's ratio as it was, unless its payment has changed. See MarketDay::priced_as.
    std::optional<Quantity> former_price() const;

    const HourRates& rates_;
    const CommitmentSplit& split_;
    Quantity after_loss_;
    Quantity allocated_mwh_;
};

}  // namespace gridsettle::commitments
