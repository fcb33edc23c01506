// The parts of the sample, each written by the file of its subject.
#pragma once

#include "sample/fleet.h"

namespace gridsettle::sample {

// The month's kWh of each of a plant's units.
using UnitEnergies = std::vector<std::int64_t>;

void write_buyers(Folder& folder, const Plan& plan);

// Returns what each plant of the fleet has generated.
std::vector<UnitEnergies> write_market_month(Folder& folder, const Plan& plan,
                                             const std::vector<Plant>& fleet, Month month);

// fuel_use and fuel_terms
void write_fuel_month(Folder& folder, const Plan& plan, const Plant& plant, Month month,
                      const UnitEnergies& energies);

// border_hours and transmission_shares of a whole year, since the compensation is posted only at its end.
void write_border_year(Folder& folder, const Plan& plan, int year);

// customers and customer_terms, and each month's meter_readings, purchases, extra_charges and customer_hours
void write_customers(Folder& folder, const Plan& plan);

// They are other customers than those of earlier months, so no reading runs from one set of rules into the
// other.
void write_market_customers(Folder& folder, const Plan& plan);

}  // namespace gridsettle::sample
