// The parts of the sample, each written by the file of its subject.
#pragma once

#include "sample/fleet.h"

namespace gridsettle::sample {

inline constexpr std::string_view sample_network = "N1";
inline constexpr std::string_view sample_time_bands = "LLLLLLLMMMMMMMMMMMMPPPPL";
inline constexpr std::string_view market_tariff = "industry-3";

// The code of the party with that index, counted from 0: ("P", 0) is P001.
std::string party_code(std::string_view prefix, int index);

// The trade, such as "cement", and a name that no other index has.
std::string party_name(std::string_view trade, int index);

// The month's kWh of each of a plant's units.
using UnitEnergies = std::vector<std::int64_t>;

// parameters, tariffs, time_bands, transit_rates, wholesale_prices and market_rates
void write_rates(Folder& folder, const Plan& plan);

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

// The regime market has customers of its own, so that no reading runs from one set of rules into the other.
void write_market_customers(Folder& folder, const Plan& plan);

}  // namespace gridsettle::sample
