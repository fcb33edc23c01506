-- The fuel bill (MI36 rev. 5).

CREATE OR REPLACE VIEW gridsettle.fuel_network AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months('fuel') AS month,
     gridsettle_internal.live_rows(month, NULL, 'fuel_network') AS computed (
         fhv_gas_n numeric, eta_ave numeric);
CALL gridsettle_internal.describe('gridsettle.fuel_network',
    'The network''s two averages, as the bills use them: published, or else computed. MI36 6-3, 6-4.', $${
    "fhv_gas_n": "FHV_Gas_N, the average heating value of gas, in kcal/m3. MI36 6-3 (5).",
    "eta_ave": "η_Ave, the average efficiency, a fraction. MI36 6-4 (7)."
}$$);

CREATE OR REPLACE VIEW gridsettle.fuel_bills AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months('fuel') AS month,
     gridsettle_internal.live_rows(month, NULL, 'fuel_bills') AS computed (
         plant text, basis text, energy_mwh numeric, gas_m3 numeric, gasoil_l numeric, mazut_l numeric,
         efficiency numeric, fuel_compensation numeric, delta_payment_fuel numeric, delta_payment_efficiency numeric,
         fuel_cost numeric, cash_cost numeric, noncash_cost numeric, gas_equivalent_m3 numeric,
         gas_equivalent_cost numeric, fuel_return numeric, revenue_net_of_fuel numeric, fuel_compensation_gas numeric,
         fuel_compensation_gasoil numeric, fuel_compensation_mazut numeric, delta_payment_fuel_gas numeric,
         delta_payment_fuel_gasoil numeric, delta_payment_fuel_mazut numeric);
CALL gridsettle_internal.describe('gridsettle.fuel_bills',
    'Each thermal plant''s fuel bill for a month. MI36 6-1 to 6-5.', $${
    "basis": "declared, derived (no fuel was declared) or idle (nothing was generated). MI36 6-1, 5-11.",
    "energy_mwh": "E_TG, net energy, in MWh. MI36 6-1-1.",
    "gas_m3": "Gas, declared or derived, in m3. MI36 6-1-2 (2).",
    "gasoil_l": "Gasoil, in litres. MI36 5-2.",
    "mazut_l": "Mazut, in litres. MI36 5-2.",
    "efficiency": "η, a fraction. MI36 6-1-1 (1).",
    "fuel_compensation": "Cost_Fuel_Comp, paid to the plant, in Rials. MI36 6-2 (3).",
    "delta_payment_fuel": "ΔPayment_Fuel, paid to the plant, in Rials. MI36 6-3 (4).",
    "delta_payment_efficiency": "ΔPayment_Efficiency, a reward when positive, in Rials. MI36 6-4 (6).",
    "fuel_cost": "Cost_Fuel, in Rials. MI36 6-5-1 (8).",
    "cash_cost": "Cost_Fuel_Cash, in Rials. MI36 6-5-1 (9).",
    "noncash_cost": "Cost_Fuel_NCash, in Rials. MI36 6-5-1 (9).",
    "gas_equivalent_m3": "Fuel_Gas_Eq, in m3. MI36 6-5-1 (12).",
    "gas_equivalent_cost": "Cost_Gas_Eq, in Rials. MI36 6-5-1 (11).",
    "fuel_return": "Cost_Fuel_Return, paid by the plant, in Rials. MI36 6-5-2 (13, 14).",
    "revenue_net_of_fuel": "Revenue_NF, in Rials; NULL without total_payment. MI36 6-5-3 (15).",
    "fuel_compensation_gas": "The part of fuel_compensation for gas, in Rials. MI36 6-2 (3).",
    "fuel_compensation_gasoil": "The part of fuel_compensation for gasoil, in Rials. MI36 6-2 (3).",
    "fuel_compensation_mazut": "The part of fuel_compensation for mazut, in Rials. MI36 6-2 (3).",
    "delta_payment_fuel_gas": "The part of delta_payment_fuel for gas, in Rials. MI36 6-3 (4).",
    "delta_payment_fuel_gasoil": "The part of delta_payment_fuel for gasoil, in Rials. MI36 6-3 (4).",
    "delta_payment_fuel_mazut": "The part of delta_payment_fuel for mazut, in Rials. MI36 6-3 (4)."
}$$);

CREATE OR REPLACE VIEW gridsettle.unit_efficiencies AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months('fuel') AS month,
     gridsettle_internal.live_rows(month, NULL, 'unit_efficiencies') AS computed (
         plant text, unit text, efficiency numeric, source text, assigned_month integer);
CALL gridsettle_internal.describe('gridsettle.unit_efficiencies',
    'The efficiency that a month gives each unit of a billed plant. MI36 6-1, notes 5 and 6.', $${
    "unit": "The unit.",
    "efficiency": "η, a fraction; NULL for an idle plant. MI36 6-1.",
    "source": "plant_fuel or group_fuel, by (1); approved_for_unit, approved_for_plant or default, for (2).",
    "assigned_month": "The next month, to which the efficiency is assigned. MI36 note 5."
}$$);

CREATE OR REPLACE VIEW gridsettle.buyer_fuel_shares AS
SELECT month, computed.*
FROM gridsettle_internal.settled_months('fuel') AS month,
     gridsettle_internal.live_rows(month, NULL, 'buyer_fuel_shares') AS computed (
         buyer text, consumption_mwh numeric, fuel_compensation numeric, delta_payment_fuel numeric);
CALL gridsettle_internal.describe('gridsettle.buyer_fuel_shares',
    'Each buyer''s share of what the plants are paid for fuel. MI36 6-5-4, 6-5-5.', $${
    "buyer": "The buyer.",
    "consumption_mwh": "E_Act_Bu, the month's consumption, in MWh. MI36 6-5-4.",
    "fuel_compensation": "Its share of Cost_Fuel_Comp, in Rials. MI36 6-5-4 (16).",
    "delta_payment_fuel": "Its share of ΔPayment_Fuel, in Rials. MI36 6-5-5 (17)."
}$$);
