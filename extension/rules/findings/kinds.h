// Every kind of finding, with its remedy.
#pragma once

#include "rules/findings/finding.h"

namespace gridsettle::finding {

constexpr FindingKind blocker(std::string_view code, std::string_view remedy) {
    return {code, Severity::blocker, remedy};
}

constexpr FindingKind warning(std::string_view code, std::string_view remedy) {
    return {code, Severity::warning, remedy};
}

// Any procedure
inline constexpr auto missing_parameter =
    blocker("missing_parameter", "Add it to parameters, with an early enough valid_from");
inline constexpr auto missing_hours =
    blocker("missing_hours", "Load those hours, as zeros if nothing happened in them");
inline constexpr auto yearly_rate_carried =
    warning("yearly_rate_carried", "Add this year's value to parameters");
inline constexpr auto percent_as_fraction =
    warning("percent_as_fraction", "Percent columns hold percent: write 3.5 for 3.5%");
inline constexpr auto single_owner =
    warning("single_owner",
            "If this is one company's data, set the parameter own_data to 1 and load the published values");

// Plants' hours
inline constexpr auto missing_unit_hours =
    blocker("missing_hours",
            "Load those hours, as zeros if the unit stood still, or set units.last_day if it has retired");
inline constexpr auto missing_energy = blocker(
    "missing_energy", "Supply energy_mwh in unit_hours or plant_hours, or for a whole month in fuel_use");
inline constexpr auto missing_loss = blocker("missing_loss", "Supply loss_pct in plant_hours");

// Fuel bill
inline constexpr auto missing_fuel_use =
    blocker("missing_fuel_use", "Load its fuel_use row; a row of zeros says that none is meant");
inline constexpr auto mixed_fuel_groups =
    blocker("mixed_fuel_groups", "Keep either the blank row or the named ones in fuel_use");
inline constexpr auto missing_heating_value = blocker("missing_heating_value", "Add it to heating_values");
inline constexpr auto missing_efficiency =
    blocker("missing_efficiency", "Add it to efficiencies, or declare the fuel in fuel_use");
inline constexpr auto missing_published_value =
    blocker("missing_published_value", "Add it to published_months");
inline constexpr auto plants_left_out = blocker(
    "plants_left_out", "Supply what their own findings ask for, or add the month to published_months");
inline constexpr auto missing_buyers = blocker(
    "missing_buyers", "Load buyer_hours, or set the parameter own_data to 1 if this is one company's data");
inline constexpr auto fallback_heating_value =
    warning("fallback_heating_value", "Add the plant's own value to heating_values");
inline constexpr auto default_efficiency =
    warning("default_efficiency", "Add its approved efficiency to efficiencies");
inline constexpr auto derived_volume = warning("derived_volume", "Load its fuel_use if it has declared fuel");
inline constexpr auto idle_with_fuel =
    warning("idle_with_fuel", "Check its energy; an idle plant's fuel is not billed");
inline constexpr auto return_left_open = warning("return_left_open", "Set return_applies in fuel_terms");
inline constexpr auto unit_without_fuel_group =
    warning("unit_without_fuel_group", "Set fuel_group in unit_terms");
inline constexpr auto no_previous_efficiency =
    warning("no_previous_efficiency", "Load the previous month if it had one");
inline constexpr auto implausible_efficiency =
    warning("implausible_efficiency", "Check the units: MWh, m3, litres, kcal and percent");
inline constexpr auto implausible_heating_value =
    warning("implausible_heating_value", "Give it in kcal per m3 or litre");

// Out-of-market commitments
inline constexpr auto missing_unit_terms = blocker("missing_unit_terms", "Supply it in unit_terms");
inline constexpr auto missing_declared =
    blocker("missing_declared", "Supply declared_mw in unit_hours; it counts as 0 until then");
inline constexpr auto missing_actual =
    blocker("missing_actual", "Supply actual_mw in unit_hours; it counts as 0 until then");
inline constexpr auto missing_market_hours = blocker("missing_hours", "Load those hours with their cpf");
inline constexpr auto missing_cpf = blocker("missing_cpf", "Supply cpf in market_hours");
inline constexpr auto missing_price = blocker(
    "missing_price", "Supply published_price in market_hours, or every plant's energy, loss and payments");
inline constexpr auto missing_published_price =
    blocker("missing_published_value", "Supply published_price in market_hours");
inline constexpr auto missing_energy_payments =
    blocker("missing_energy_payments", "Supply energy_payment in unit_hours");
inline constexpr auto day_without_commitments =
    warning("day_without_commitments", "Load that day's commitments if it had any");
inline constexpr auto missing_reference = warning(
    "missing_reference", "Supply reference_mwh in buyer_hours to see its position; no bill depends on it");
inline constexpr auto implausible_loss = warning("implausible_loss", "Check loss_pct in plant_hours");

// Industrial plants
inline constexpr auto default_declared =
    warning("default_declared", "Supply declared_mw in unit_hours if it declared any");
inline constexpr auto negative_availability_return =
    warning("negative_availability_return", "Check declared_mw, actual_mw, dev5 and dev7");
inline constexpr auto several_representative_units =
    warning("several_representative_units", "Enter the plant as one unit; until then its units are added up");

// Cross-border compensation
inline constexpr auto missing_shares = blocker("missing_shares", "Add the year to transmission_shares");

// Customers' bills
inline constexpr auto missing_customer_terms =
    blocker("missing_customer_terms", "Supply it in customer_terms");
inline constexpr auto missing_tariff =
    blocker("missing_tariff", "Supply it in tariffs, with an early enough valid_from");
inline constexpr auto missing_time_bands =
    blocker("missing_time_bands", "Add them to time_bands, with an early enough valid_from");
inline constexpr auto missing_transit_rate = blocker("missing_transit_rate", "Supply it in transit_rates");
inline constexpr auto missing_wholesale_price =
    blocker("missing_wholesale_price", "Add the month to wholesale_prices");
inline constexpr auto missing_reading =
    warning("missing_reading", "Load its meter_readings row if one is due");
inline constexpr auto gap_between_readings =
    warning("gap_between_readings", "Load the reading of those days, or correct the dates");
inline constexpr auto terms_changed =
    warning("terms_changed", "Split the reading on that day to bill each part by its own terms");
inline constexpr auto small_contract =
    warning("small_contract", "Check that contract_kw is in kW and that this procedure applies");
inline constexpr auto blank_reactive =
    warning("blank_reactive", "Supply reactive_kvarh in meter_readings if it was read");
inline constexpr auto block_above_meter =
    warning("block_above_meter",
            "Set the parameter connection_energy_capped_by_meter to 1 to bill no more than was read");
inline constexpr auto outdated_defaults =
    warning("outdated_defaults", "Add the values in force to parameters");
inline constexpr auto later_market_rules =
    warning("later_market_rules", "Compare it with the distributor's bill");

}  // namespace gridsettle::finding
