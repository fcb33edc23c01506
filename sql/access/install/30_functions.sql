-- These are entry points (see entry_points.sql). The work is done in own_explanation.sql, own_bridge.sql, own_what_if.sql
-- and own_plan.sql.
CREATE OR REPLACE FUNCTION gridsettle_party.explain(
    month integer, party text, item text, party_kind text DEFAULT NULL, reference text DEFAULT NULL,
    run integer DEFAULT NULL, day date DEFAULT NULL, hour integer DEFAULT NULL, lang text DEFAULT 'en')
RETURNS TABLE (depth integer, quantity text, clause text, formula text, value numeric, source text,
               label text, unit text, calculation text, step integer)
LANGUAGE c STABLE PARALLEL UNSAFE COST 100 ROWS 50 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';
COMMENT ON FUNCTION gridsettle_party.explain IS
    'gridsettle.explain for your own amounts. Other parties appear only within totals, and a source names its dataset '
    'but no file or writer.';

CREATE OR REPLACE FUNCTION gridsettle_party.bridge(
    month integer, from_month integer DEFAULT NULL, run integer DEFAULT NULL, from_run integer DEFAULT NULL,
    bill text DEFAULT NULL, party text DEFAULT NULL, party_kind text DEFAULT NULL, scenario text DEFAULT NULL,
    from_scenario text DEFAULT NULL)
RETURNS TABLE (bill text, party_kind text, party text, item text, driver text, driver_group text, from_value numeric,
               to_value numeric, unit text, amount numeric)
LANGUAGE c STABLE PARALLEL UNSAFE COST 100 ROWS 50 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';
COMMENT ON FUNCTION gridsettle_party.bridge IS
    'gridsettle.bridge for the parties that are granted to you in both months. Other parties appear only within totals, '
    'and a scenario is refused.';

CREATE OR REPLACE FUNCTION gridsettle_party.what_if(month integer, changes jsonb, bill text DEFAULT NULL)
RETURNS SETOF gridsettle_internal.supposed_line
LANGUAGE c STABLE PARALLEL UNSAFE COST 100 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';
COMMENT ON FUNCTION gridsettle_party.what_if IS
    'gridsettle.what_if for your own lines. The changes are rows and rules of your own parties, or of rates that are public.';

CREATE OR REPLACE FUNCTION gridsettle_party.plan_purchases(
    month integer, customer text, offers jsonb, scenarios jsonb DEFAULT NULL)
RETURNS TABLE (offer text, venue text, band text, price numeric, kw numeric, kwh numeric, cost numeric,
               expected_cost numeric, cost_without_plan numeric, saving numeric, is_proven boolean, gap numeric)
LANGUAGE c STABLE PARALLEL UNSAFE COST 100 ROWS 10 AS 'MODULE_PATHNAME', 'gridsettle_enter_as_caller';
COMMENT ON FUNCTION gridsettle_party.plan_purchases IS
    'gridsettle.plan_purchases for a customer of your own. A scenario may change what your what_if may change.';

-- It has the caller's own rights, and reads the caller's own views.
DO $$
BEGIN
    EXECUTE replace(pg_get_functiondef('gridsettle.owner_of'::regproc), 'gridsettle.', 'gridsettle_party.');
END
$$;
ALTER FUNCTION gridsettle_party.owner_of PARALLEL UNSAFE;
COMMENT ON FUNCTION gridsettle_party.owner_of IS 'gridsettle.owner_of for your own parties and months.';

-- In case the installing role's default privileges keep new functions from PUBLIC.
GRANT EXECUTE ON FUNCTION gridsettle_party.explain, gridsettle_party.bridge, gridsettle_party.what_if, gridsettle_party.plan_purchases,
    gridsettle_party.owner_of TO PUBLIC;
