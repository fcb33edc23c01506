// What a plan of purchases is made from.
#pragma once

#include "rules/customers/inputs.h"

namespace gridsettle::planning {

// Power that a seller offers for every day of the reading. It is bought in whole lots.
struct Offer {
    customers::EnergySource venue;
    std::optional<customers::Band> band;  // none for all hours
    Ratio price;
    Ratio lot_kw;
    std::int64_t least_lots = 0;  // unless none is bought
    std::int64_t most_lots = 0;
    // These two are only shown, as they were given.
    std::string name{};
    Ratio min_kw{};

    bool is_green() const { return venue == customers::EnergySource::green; }
    bool allows(std::int64_t lots) const { return lots == 0 || (least_lots <= lots && lots <= most_lots); }
};

// The lots that are bought of each offer.
using Lots = std::vector<std::int64_t>;

// The customer's own generation has no seller, and no plan takes its place.
inline bool is_own(const customers::ReadingPurchase& printed) {
    return printed.origin == customers::EnergySource::own;
}

// One way in which the month may turn out. The customer is in the regime market on each reading's last day.
struct Scenario {
    Ratio weight;
    customers::PriceBook prices;
    customers::Customer customer;
    std::vector<customers::Reading> readings;  // those that end in the month; nearly always one

    // A bill in the regime market needs no hourly use.
    customers::BillInputs inputs_of(const customers::Reading& reading) const {
        return {prices, customer, reading, [] { return std::vector<customers::HourlyUse>(); }, Trace()};
    }
};

}  // namespace gridsettle::planning
