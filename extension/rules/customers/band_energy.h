// The energy of each band that the network bills, net of what the customer bought (1-2, 2-2, 3-2).
#pragma once

#include "rules/customers/schedule.h"

namespace gridsettle::customers {

struct BandEnergy {
    Band band;
    Quantity read_kwh;
    Quantity bought_kwh;
    Quantity unused_kwh{};  // bought, and neither consumed nor paid back
    Quantity tariff_kwh{};
    Quantity wholesale_kwh{};
    Quantity block_kwh{};  // in the mixed regime
    Quantity tariff_rate{};
    Quantity wholesale_rate{};
};

// The quantities, without the rates. Netting is per band over the whole reading, never by the hour.
std::vector<BandEnergy> net_bands(const BillBasis& basis, const Schedule& schedule);

}  // namespace gridsettle::customers
