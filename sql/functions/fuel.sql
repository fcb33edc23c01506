-- The equations of the fuel bill (MI36 rev. 5).

CREATE FUNCTION gridsettle.fuel_heat(
    gas_m3 numeric, fhv_gas numeric, gasoil_l numeric DEFAULT 0, fhv_gasoil numeric DEFAULT 0,
    mazut_l numeric DEFAULT 0, fhv_mazut numeric DEFAULT 0)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_fuel_heat';
COMMENT ON FUNCTION gridsettle.fuel_heat IS
    'The heat of the fuel burnt, in kcal, from heating values in kcal per m3 or litre. MI36 6-1-1 (1).';

CREATE FUNCTION gridsettle.efficiency(
    energy_mwh numeric, gas_m3 numeric, fhv_gas numeric, gasoil_l numeric DEFAULT 0, fhv_gasoil numeric DEFAULT 0,
    mazut_l numeric DEFAULT 0, fhv_mazut numeric DEFAULT 0)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_efficiency';
COMMENT ON FUNCTION gridsettle.efficiency IS
    'η, a fraction, from heating values in kcal per m3 or litre. Some fuel must have been burnt. MI36 6-1-1 (1).';

CREATE FUNCTION gridsettle.gas_volume(energy_mwh numeric, efficiency numeric, fhv_gas numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_gas_volume';
COMMENT ON FUNCTION gridsettle.gas_volume IS
    'The gas that an energy takes at an efficiency (a fraction), in m3, for a plant that declares no fuel. MI36 6-1-2 '
    '(2).';

CREATE FUNCTION gridsettle.fuel_compensation(volume numeric, fsp_gas numeric, market_gas_price numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_fuel_compensation';
COMMENT ON FUNCTION gridsettle.fuel_compensation IS
    'Cost_Fuel_Comp of one fuel, paid to the plant, in Rials. The volume is in m3 or litres. MI36 6-2 (3).';

CREATE FUNCTION gridsettle.delta_payment_fuel(
    volume numeric, price numeric, fhv numeric, fhv_gas_n numeric, fsp_gas numeric, market_gas_price numeric)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_delta_payment_fuel';
COMMENT ON FUNCTION gridsettle.delta_payment_fuel IS
    'ΔPayment_Fuel of one fuel, paid to the plant, in Rials, from its delivered price and its heating value in kcal. '
    'MI36 6-3 (4).';

CREATE FUNCTION gridsettle.delta_payment_efficiency(
    energy_mwh numeric, efficiency numeric, eta_ave numeric, fhv_gas_n numeric, ffp_gas numeric, fsp_gas numeric)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_delta_payment_efficiency';
COMMENT ON FUNCTION gridsettle.delta_payment_efficiency IS
    'ΔPayment_Efficiency, a reward when positive, in Rials. The energy is that of the plant''s units, and both '
    'efficiencies are fractions. MI36 6-4 (6).';

CREATE FUNCTION gridsettle.fuel_cost(
    gas_m3 numeric, gas_price numeric, gasoil_l numeric DEFAULT 0, gasoil_price numeric DEFAULT NULL,
    mazut_l numeric DEFAULT 0, mazut_price numeric DEFAULT NULL)
RETURNS numeric
LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_fuel_cost';
COMMENT ON FUNCTION gridsettle.fuel_cost IS
    'Cost_Fuel, in Rials, at the delivered prices. NULL if a fuel that was burnt has no price. MI36 6-5-1 (8).';

CREATE FUNCTION gridsettle.cash_cost(volume numeric, fuel_cash_price numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_cash_cost';
COMMENT ON FUNCTION gridsettle.cash_cost IS
    'Cost_Fuel_Cash, in Rials. The volume is the m3 and litres of all fuels together. MI36 6-5-1 (9).';

CREATE FUNCTION gridsettle.noncash_cost(fuel_cost numeric, cash_cost numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_noncash_cost';
COMMENT ON FUNCTION gridsettle.noncash_cost IS
    'Cost_Fuel_NCash, in Rials. MI36 6-5-1 (9).';

CREATE FUNCTION gridsettle.gas_equivalent_m3(heat_kcal numeric, fhv_gas_n numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_gas_equivalent_m3';
COMMENT ON FUNCTION gridsettle.gas_equivalent_m3 IS
    'Fuel_Gas_Eq, the network''s gas that holds the same heat, in m3. MI36 6-5-1 (12).';

CREATE FUNCTION gridsettle.gas_equivalent_cost(gas_equivalent_m3 numeric, market_gas_price numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_gas_equivalent_cost';
COMMENT ON FUNCTION gridsettle.gas_equivalent_cost IS
    'Cost_Gas_Eq, in Rials. MI36 6-5-1 (11).';

CREATE FUNCTION gridsettle.fuel_return(
    fuel_cost numeric, noncash_cost numeric, cash_paid boolean DEFAULT true, return_applies boolean DEFAULT true)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_fuel_return';
COMMENT ON FUNCTION gridsettle.fuel_return IS
    'Cost_Fuel_Return, paid by the plant, in Rials. MI36 5-5, 6-5-2 (13, 14).';

CREATE FUNCTION gridsettle.revenue_net_of_fuel(total_payment numeric, fuel_return numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_revenue_net_of_fuel';
COMMENT ON FUNCTION gridsettle.revenue_net_of_fuel IS
    'Revenue_NF, in Rials. MI36 6-5-3 (15).';
