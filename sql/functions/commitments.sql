-- The equations of out-of-market commitments (MI35 rev. 3).

CREATE FUNCTION gridsettle.x_main(
    day date, first_day date, last_day date, from_time time DEFAULT '00:00')
RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_x_main';
COMMENT ON FUNCTION gridsettle.x_main IS
    'X_Main: 1 on the first day of a maintenance, and on its second if it began after 13:00; otherwise 0. MI35 (1).';

CREATE FUNCTION gridsettle.is_set_aside(
    day date, hour integer, first_day date, last_day date, from_time time DEFAULT '00:00',
    planned boolean DEFAULT true)
RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_is_set_aside';
COMMENT ON FUNCTION gridsettle.is_set_aside IS
    'Whether a maintenance keeps its unit from carrying commitments in an hour. MI35 note 2.';

CREATE FUNCTION gridsettle.max_commitment(
    capacity_mw numeric, internal_use_pct numeric, loss_pct numeric)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_max_commitment';
COMMENT ON FUNCTION gridsettle.max_commitment IS
    'E_Co_Max, in MW, from the declared capability or a guaranteed unit''s practical capacity. MI35 5-4 (2), note 1.';

CREATE FUNCTION gridsettle.commitment_part(
    commitment_mwh numeric, declared_mw numeric, all_declared_mw numeric)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_commitment_part';
COMMENT ON FUNCTION gridsettle.commitment_part IS
    'The part of E_Co_Total that falls to one contract type, in MWh. MI35 notes 3, 4.';

CREATE FUNCTION gridsettle.support_run(commitment_mwh numeric, max_mw numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_support_run';
COMMENT ON FUNCTION gridsettle.support_run(numeric, numeric) IS
    'E_Support_Run, in MWh, from a contract type''s part and the sum of its units'' E_Co_Max. It needs no offers. '
    'MI35 5-5 (3).';

CREATE FUNCTION gridsettle.shortfall(allocated_mwh numeric, capability_mw numeric, loss_pct numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_shortfall';
COMMENT ON FUNCTION gridsettle.shortfall IS
    'A, in MWh, from the sum of E_Co. The capability is the plant''s sum of actual_mw + dev2 + dev3 + dev5 + (1 - '
    'X_Main) dev6 + dev8. MI35 6-1 (5).';

CREATE FUNCTION gridsettle.sold_in_market(energy_mwh numeric, loss_pct numeric, committed_mwh numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_sold_in_market';
COMMENT ON FUNCTION gridsettle.sold_in_market IS
    'F, given the sum of E_Co, or a plant''s part of D, given its commitments; in MWh. MI35 6-1 (6, 7).';

CREATE FUNCTION gridsettle.average_price(payment numeric, sold_mwh numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_average_price';
COMMENT ON FUNCTION gridsettle.average_price IS
    'C/D or E/F, in Rial/MWh; NULL where 0 or less was sold. MI35 6-1 (6, 7).';

CREATE FUNCTION gridsettle.support_price(
    plant_payment numeric, plant_sold_mwh numeric, market_payment numeric, market_sold_mwh numeric)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_support_price';
COMMENT ON FUNCTION gridsettle.support_price(numeric, numeric, numeric, numeric) IS
    'max(E/F, C/D), in Rial/MWh. A ratio drops out where 0 or less was sold; NULL if both do. MI35 6-1 (4).';

CREATE FUNCTION gridsettle.support_price(
    plant_payment numeric, plant_sold_mwh numeric, published_price numeric)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_support_price_published';
COMMENT ON FUNCTION gridsettle.support_price(numeric, numeric, numeric) IS
    'max(E/F, C/D) with a published price for C/D, in Rial/MWh. MI35 6-1 (4).';

CREATE FUNCTION gridsettle.support_cost(
    support_mwh numeric, price numeric, support_run_mwh numeric, cpf numeric, capacity_base_rate numeric,
    loss_pct numeric)
RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_support_cost';
COMMENT ON FUNCTION gridsettle.support_cost IS
    'Cost_Support_Fin of an hour, paid by the plant, in Rials. support_mwh is A + E_Support_Run. MI35 6-1 (4).';

CREATE FUNCTION gridsettle.market_purchase(reference_mwh numeric, committed_mwh numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_market_purchase';
COMMENT ON FUNCTION gridsettle.market_purchase IS
    'What a buyer takes from the market beyond its commitments, in MWh. MI35 6-2-1.';

CREATE FUNCTION gridsettle.unused_commitment(reference_mwh numeric, committed_mwh numeric) RETURNS numeric
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gridsettle_unused_commitment';
COMMENT ON FUNCTION gridsettle.unused_commitment IS
    'What a buyer is committed to and does not consume, in MWh. It is not paid for. MI35 6-2-2.';
