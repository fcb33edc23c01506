-- An entry point (see access/entry_points.sql). The work is done in access/own_plan.sql.
CREATE OR REPLACE FUNCTION gridsettle_party.plan_purchases(
    month integer, customer text, offers jsonb, scenarios jsonb DEFAULT NULL)
RETURNS TABLE (offer text, venue text, band text, price numeric, kw numeric, kwh numeric, cost numeric,
               expected_cost numeric, cost_without_plan numeric, saving numeric, is_proven boolean, gap numeric)
LANGUAGE c STABLE PARALLEL UNSAFE COST 100 ROWS 10 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';
COMMENT ON FUNCTION gridsettle_party.plan_purchases IS
    'gridsettle.plan_purchases for a customer of your own. A scenario may change what your what_if may change.';

-- In case the installing role's default privileges keep new functions from PUBLIC.
GRANT EXECUTE ON FUNCTION gridsettle_party.plan_purchases TO PUBLIC;
