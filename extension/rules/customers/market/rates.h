// The rates of one reading. Each is its average over the reading's days, and none depends on what was bought.
// A rate that was not given is unknown, which blocks the bill only if a line multiplies it by more than 0.
#pragma once

#include "rules/customers/basis.h"

namespace gridsettle::customers::market {

struct BandRates {
    Quantity tariff;           // T
    Quantity price;            // of the energy that the company supplies
    Quantity regulation_rate;  // the gap; 0 where the tariff is the price
    Quantity board_price;
};

struct Rates {
    NetworkTerms practice;       // of the customer's company, on the last day
    Quantity market_priced;      // 1 or 0
    Quantity licence_surcharge;  // as a fraction, in proportion to the days without a licence
    PerBand<BandRates> of_band;  // filled for the bands of the bill
    Quantity article16_share;    // p
    Quantity renewable_rate;     // V
    Quantity markup;
    Quantity green_max;
    Quantity fuel_levy;
    Quantity transit_rate;  // TR
};

NetworkTerms practice_of(const BillBasis& basis);
Rates rates_of(const BillBasis& basis);

// p alone, which is 0 for a customer to whom article 16 does not apply.
Quantity article16_share(const BillBasis& basis);

}  // namespace gridsettle::customers::market
