// The bill of one meter reading. Each line is rounded and enters later lines rounded, so that a customer can
// check the bill with a calculator.
#pragma once

#include "rules/customers/band_energy.h"

namespace gridsettle::customers {

struct Bill {
    std::optional<Regime> regime;  // none without terms
    std::optional<Quantity> power_factor;
    std::vector<BandEnergy> bands;

    Quantity tariff_energy, wholesale_energy, demand, subscription;
    Quantity free_connection, overrun, non_industrial, licence_expiry;
    Quantity reactive, season, transit, extra, duty, vat;
    Quantity total;
};

struct BillLine {
    const Term& term;
    Quantity Bill::*amount;
};

// In the bill's order, without the total.
inline constexpr std::array<BillLine, 14> bill_lines{{
    {term::tariff_energy, &Bill::tariff_energy},
    {term::wholesale_energy, &Bill::wholesale_energy},
    {term::demand, &Bill::demand},
    {term::subscription, &Bill::subscription},
    {term::free_connection, &Bill::free_connection},
    {term::overrun, &Bill::overrun},
    {term::non_industrial, &Bill::non_industrial},
    {term::licence_expiry, &Bill::licence_expiry},
    {term::reactive, &Bill::reactive},
    {term::season, &Bill::season},
    {term::transit, &Bill::transit},
    {term::extra, &Bill::extra},
    {term::duty, &Bill::duty},
    {term::vat, &Bill::vat},
}};

Bill bill_reading(const BillInputs& inputs);

}  // namespace gridsettle::customers
